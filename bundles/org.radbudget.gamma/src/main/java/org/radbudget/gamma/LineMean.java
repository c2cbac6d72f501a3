package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.rounded;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;

/**
 * The weighted mean of what a nuclide's lines give.
 *
 * <p>A line that counts low by chance also shows a low uncertainty, and weights made from it would
 * pull the mean down (Peelle's puzzle). So the covariance is the one that the lines would have if
 * all gave the mean.
 */
final class LineMean {
  /** What one line gives: its net area times the factor. */
  record Estimate(String line, Peak peak, Quantity factor, Quantity value) {
    Estimate(String line, Peak peak, Quantity factor) {
      this(line, peak, factor, peak.net().times(factor));
    }
  }

  private LineMean() {}

  static Quantity of(Model model, String nuclide, List<Estimate> estimates, String unit) {
    List<Quantity> values = new ArrayList<>();
    for (Estimate estimate : estimates) {
      values.add(estimate.value());
    }
    if (values.size() == 1) {
      return values.get(0);
    }
    double[][] relative = relativeCovariance(model, estimates);
    WeightedMean weights = new WeightedMean(covariance(estimates, relative, 0));
    for (int round = 0; round < 3; round++) {
      weights = new WeightedMean(covariance(estimates, relative, weights.of(values).value()));
    }
    Quantity mean = weights.of(values);
    double spread = 0;
    for (int i = 0; i < values.size(); i++) {
      Quantity value = values.get(i);
      String line = estimates.get(i).line();
      spread += Math.pow(value.in(unit) - mean.in(unit), 2) / values.size();
      model.detail(
          "line-result(" + line + ")",
          text("detail.line", line),
          text(
              "detail.line.value",
              rounded(value.in(unit), 4),
              rounded(value.standardUncertaintyIn(unit), 2),
              unit,
              Math.round(100 * weights.weight(i))));
    }
    double departure = weights.largestDeparture(values);
    boolean agree = departure <= WeightedMean.MOST_DEPARTURE;
    model.check("lines-agree", agree, nuclide, rounded(departure, 2), WeightedMean.MOST_DEPARTURE);
    if (agree) {
      return mean;
    }
    model.warn(text("lines.disagree", nuclide));
    return mean.plus(
        model
            .row("δ_lines(" + nuclide + ")")
            .label(text("lines.spread", nuclide))
            .inGroup(Texts.SAMPLE)
            .note(text("note.spread"))
            .normal(0, Math.sqrt(spread), unit));
  }

  private static double[][] relativeCovariance(Model model, List<Estimate> estimates) {
    double[][] relative = new double[estimates.size()][estimates.size()];
    for (int i = 0; i < relative.length; i++) {
      for (int j = 0; j <= i; j++) {
        Quantity a = estimates.get(i).factor();
        Quantity b = estimates.get(j).factor();
        relative[i][j] = model.covariance(a, b) / (a.value() * b.value());
        relative[j][i] = relative[i][j];
      }
    }
    return relative;
  }

  private static double[][] covariance(List<Estimate> estimates, double[][] relative, double mean) {
    double assumed = Math.max(0, mean);
    double[][] covariance = new double[relative.length][relative.length];
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j < covariance.length; j++) {
        covariance[i][j] = assumed * assumed * relative[i][j];
      }
      double factor = estimates.get(i).factor().value();
      double counts = Math.max(1, estimates.get(i).peak().blankVariance()) + assumed / factor;
      covariance[i][i] += factor * factor * counts;
    }
    return covariance;
  }
}
