package org.radbudget.dosimetry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Plot;
import org.radbudget.api.Quantity;
import org.radbudget.api.Series;

/** The calibration factor against the reference value, for each set of points with like units. */
final class FactorPlot {
  private record Curve(String x, String y, List<Quantity> references, List<Quantity> factors) {}

  private final List<Curve> curves = new ArrayList<>();

  void add(Quantity reference, String referenceUnit, Quantity factor, String factorUnit) {
    Curve curve = curveFor(reference, factor);
    if (curve == null) {
      curve = new Curve(referenceUnit, factorUnit, new ArrayList<>(), new ArrayList<>());
      curves.add(curve);
    }
    curve.references().add(reference);
    curve.factors().add(factor);
  }

  void offer(Model model) {
    for (Curve curve : curves) {
      if (curve.factors().size() > 1) {
        model.plot(() -> draw(curve));
      }
    }
  }

  private @Nullable Curve curveFor(Quantity reference, Quantity factor) {
    for (Curve curve : curves) {
      if (reference.convertsTo(curve.x()) && factor.convertsTo(curve.y())) {
        return curve;
      }
    }
    return null;
  }

  private static Plot draw(Curve curve) {
    int size = curve.factors().size();
    double[] x = new double[size];
    double[] y = new double[size];
    double[] bars = new double[size];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < size; i++) {
      x[i] = curve.references().get(i).in(curve.x());
      y[i] = curve.factors().get(i).in(curve.y());
      bars[i] = 2 * curve.factors().get(i).standardUncertaintyIn(curve.y());
      least = Math.min(least, x[i]);
      most = Math.max(most, x[i]);
    }
    Labels labels = Rows.LABELS;
    Message factor =
        curve.y().isEmpty()
            ? labels.message("result.calibration-factor")
            : labels.message("axis.factor", curve.y());
    return new Plot(
        labels.message("plot.factors"),
        new Plot.Axis(labels.message("axis.reference", curve.x()), most > 10 * least),
        new Plot.Axis(factor, false),
        List.of(Series.points(labels.message("series.factors"), x, y, bars)));
  }
}
