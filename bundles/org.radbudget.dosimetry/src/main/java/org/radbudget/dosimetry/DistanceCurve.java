package org.radbudget.dosimetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.radbudget.api.Check;
import org.radbudget.api.Field;
import org.radbudget.api.Fit;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Plot;
import org.radbudget.api.Quantity;
import org.radbudget.api.Series;
import org.radbudget.api.Values;

/**
 * The field along the beam, fitted with equal weights to ln(K·e^(µd)) = a + b·ln d (JCG217S11,
 * annex 1-1). The curve is a weighted sum of the points, so what they share does not average down.
 */
public final class DistanceCurve {
  /** The most by which the field may depart from the inverse-square law, in per cent. */
  public static final double MOST_DEPARTURE = 5;

  private static final int MOST_POINTS = 200;
  private static final int STEPS = 60;

  /**
   * What is known of the field at one distance.
   *
   * @param distance in metres
   * @param value in proportion to the field, and above zero
   */
  public record Sample(double distance, Quantity value) {}

  private final Model model;
  private final List<Sample> samples;
  private final Quantity attenuation;
  private final boolean freeSlope;
  private final Quantity unit;
  private final Fit fit;

  /**
   * Fits the curve.
   *
   * @param freeSlope whether b is fitted, or held at −2
   */
  public DistanceCurve(Model model, List<Sample> known, Quantity attenuation, boolean freeSlope) {
    this.model = model;
    this.attenuation = attenuation;
    this.freeSlope = freeSlope;
    samples = new ArrayList<>(known);
    samples.sort(Comparator.comparingDouble(Sample::distance));
    unit = samples.get(0).value().exact();
    List<Quantity> y = new ArrayList<>();
    double[][] design = new double[samples.size()][];
    for (Sample sample : samples) {
      double d = sample.distance();
      design[y.size()] = terms(d);
      y.add(sample.value().over(unit).ln().plus(path(d)).plus(2 * Math.log(d)));
    }
    fit = model.unweightedFit(y, design);
  }

  /** The rows of a table of distances, refused if they are too many. */
  public static List<Values> rowsOf(Values owner, Field<List<Values>> table) {
    List<Values> rows = owner.get(table);
    if (rows.size() > MOST_POINTS) {
      throw owner.refusal(table, "refusal.too-many", rows.size(), MOST_POINTS);
    }
    return rows;
  }

  /** The curve at a point, which is refused outside the known distances. */
  public Quantity at(Point point) {
    double d = point.distance();
    model
        .check("no-extrapolation", Range.holds(d, near(), far()), point.prefix(), d, near(), far())
        .orRefuse(point.values(), Point.DISTANCE);
    return fit.at(terms(d)).minus(path(d)).exp().over(d * d).times(unit);
  }

  /** The largest relative difference between a known value and the curve. */
  public double largestResidual() {
    double largest = 0;
    for (double residual : fit.residuals()) {
      largest = Math.max(largest, Math.abs(Math.expm1(residual)));
    }
    return largest;
  }

  /** Records whether K·e^(µd)·d² stays within 5 % of its value at the shortest distance. */
  public Check checkInverseSquare() {
    Sample first = samples.get(0);
    double largest = 0;
    double where = first.distance();
    for (Sample sample : samples) {
      double departure = 100 * Math.abs(reduced(sample) / reduced(first) - 1);
      if (departure > largest) {
        largest = departure;
        where = sample.distance();
      }
    }
    boolean passed = Range.holds(largest, 0, MOST_DEPARTURE);
    return model.check("inverse-square", passed, largest, where, first.distance());
  }

  /**
   * Records the slope and the largest residual, and offers the plots of the curve and residuals.
   *
   * @param scale turns the samples' values into the field
   */
  public void describe(Calibration calibration, Quantity scale) {
    calibration.detail("slope", freeSlope ? fit.parameters().get(1).value() - 2 : -2, "");
    calibration.detail("largest-residual", 100 * largestResidual(), "%");
    Quantity first = unit.times(scale);
    String shown = DoseUnit.of(first).orElseThrow().unit();
    double height = first.in(shown);
    model.plot(() -> curvePlot(height, shown));
    model.plot(this::residualPlot);
  }

  /** The fit is of ln(K·e^(µd)·d²), so its slope is b + 2. */
  private double[] terms(double distance) {
    return freeSlope ? new double[] {1, Math.log(distance)} : new double[] {1};
  }

  private Quantity path(double distance) {
    return attenuation.times(model.constant(distance, "m"));
  }

  private double reduced(Sample sample) {
    double d = sample.distance();
    return sample.value().value() * Math.exp(attenuation.value() * d) * d * d;
  }

  private double near() {
    return samples.get(0).distance();
  }

  private double far() {
    return samples.get(samples.size() - 1).distance();
  }

  private double[] distances() {
    return samples.stream().mapToDouble(Sample::distance).toArray();
  }

  private Plot curvePlot(double height, String shown) {
    double residual = largestResidual();
    double[] x = new double[STEPS + 1];
    double[] y = new double[STEPS + 1];
    double[] band = new double[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      double d = near() * Math.pow(far() / near(), (double) i / STEPS);
      x[i] = d;
      y[i] = height * Math.exp(fit.valueAt(terms(d)) - attenuation.value() * d) / (d * d);
      band[i] = y[i] * residual;
    }
    double[] known = new double[samples.size()];
    double[] bars = new double[samples.size()];
    for (int i = 0; i < known.length; i++) {
      Quantity value = samples.get(i).value();
      known[i] = height * value.value() / unit.value();
      bars[i] = height * value.standardUncertainty() / unit.value();
    }
    return new Plot(
        text("plot.curve"),
        new Plot.Axis(text("axis.distance"), true),
        new Plot.Axis(Rows.LABELS.message("axis.field", shown), true),
        List.of(
            Series.band(text("series.curve"), x, y, band),
            Series.points(text("series.known"), distances(), known, bars)));
  }

  private Plot residualPlot() {
    double[] residuals = fit.residuals();
    double[] y = new double[residuals.length];
    double[] bars = new double[residuals.length];
    for (int i = 0; i < y.length; i++) {
      Quantity value = samples.get(i).value();
      y[i] = 100 * Math.expm1(residuals[i]);
      bars[i] = 100 * value.standardUncertainty() / value.value();
    }
    double band = 100 * largestResidual();
    double[] ends = {near(), far()};
    return new Plot(
        text("plot.residuals"),
        new Plot.Axis(text("axis.distance"), false),
        new Plot.Axis(text("axis.residual"), false),
        List.of(
            Series.band(text("series.curve"), ends, new double[2], new double[] {band, band}),
            Series.points(text("series.known"), distances(), y, bars)));
  }

  private static Message text(String key) {
    return Rows.LABELS.message(key);
  }
}
