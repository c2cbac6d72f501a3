package org.radbudget.chart;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Plot;
import org.radbudget.api.Series;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.MonteCarlo;
import org.radbudget.report.Illustration;

/** Sets the Monte Carlo histogram against the distribution that the first-order result implies. */
final class Densities {
  private static final Labels LABELS = Labels.of(Densities.class);
  private static final int POINTS = 301;
  private static final double AS_GOOD_AS_NORMAL = 1000;

  private Densities() {}

  static Plot plot(Illustration.Histogram illustration) {
    Measurand result = illustration.result();
    MonteCarlo.Histogram bins = illustration.bins();
    double[] density = bins.density().stream().mapToDouble(Double::doubleValue).toArray();
    double[] centres = new double[density.length];
    for (int i = 0; i < centres.length; i++) {
      centres[i] = bins.low() + (i + 0.5) * (bins.high() - bins.low()) / centres.length;
    }
    List<Series> series = new ArrayList<>();
    series.add(Series.steps(LABELS.message("monte-carlo"), centres, density));
    if (result.standardUncertainty() > 0) {
      series.add(firstOrder(result, bins));
    }
    Message quantity =
        result.unit().isEmpty()
            ? result.label()
            : LABELS.message("with-unit", result.label(), result.unit());
    return new Plot(
        illustration.title(),
        new Plot.Axis(quantity, false),
        new Plot.Axis(LABELS.message("density"), false),
        series);
  }

  /** Student's t at the effective degrees of freedom, scaled by u (JCGM 100, G.4). */
  private static Series firstOrder(Measurand result, MonteCarlo.Histogram bins) {
    double degrees = result.degreesOfFreedom();
    RealDistribution standard =
        degrees < AS_GOOD_AS_NORMAL ? new TDistribution(degrees) : new NormalDistribution();
    double u = result.standardUncertainty();
    double low = Math.min(bins.low(), result.value() - 3 * u);
    double high = Math.max(bins.high(), result.value() + 3 * u);
    double[] x = new double[POINTS];
    double[] y = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      x[i] = low + i * (high - low) / (POINTS - 1);
      y[i] = standard.density((x[i] - result.value()) / u) / u;
    }
    return Series.line(LABELS.message("first-order"), x, y);
  }
}
