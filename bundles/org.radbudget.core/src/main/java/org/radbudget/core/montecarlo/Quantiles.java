package org.radbudget.core.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.core.result.Interval;
import org.radbudget.core.result.MonteCarlo;
import org.radbudget.core.unit.Unit;

/** A distribution function that is linear between the edges of bins, and its coverage intervals. */
final class Quantiles {
  private static final int PLACEMENTS = 2000;
  private static final int DISPLAY_BINS = 100;

  private final double[] edges;
  private final double[] below;
  private final double total;

  /** Takes the edges in rising order, and the number of trials below each. */
  Quantiles(double[] edges, double[] below) {
    this.edges = edges;
    this.below = below;
    total = below[below.length - 1];
  }

  double at(double probability) {
    return interpolate(below, edges, probability * total);
  }

  Interval symmetric(double probability) {
    return new Interval(at((1 - probability) / 2), at((1 + probability) / 2));
  }

  /** JCGM 101, 7.7.2, over evenly spaced placements of the interval. */
  Interval shortest(double probability) {
    Interval best = symmetric(probability);
    for (int i = 0; i <= PLACEMENTS; i++) {
      double start = (1 - probability) * i / PLACEMENTS;
      double low = at(start);
      double high = at(start + probability);
      if (high - low < best.high() - best.low()) {
        best = new Interval(low, high);
      }
    }
    return best;
  }

  /** All but the far tails, in the given unit. */
  MonteCarlo.Histogram histogram(double probability, Unit unit) {
    Interval usual = symmetric(Math.max(probability, 0.95));
    double width = usual.high() - usual.low();
    double low = Math.max(at(Math.min(2e-4, (1 - probability) / 4)), usual.low() - width);
    double high = Math.min(at(1 - Math.min(2e-4, (1 - probability) / 4)), usual.high() + width);
    double step = (high - low) / DISPLAY_BINS;
    List<Double> density = new ArrayList<>();
    for (int i = 0; i < DISPLAY_BINS && step > 0; i++) {
      double trials =
          interpolate(edges, below, low + (i + 1) * step)
              - interpolate(edges, below, low + i * step);
      density.add(trials / total / (step / unit.factor()));
    }
    return new MonteCarlo.Histogram(unit.fromSi(low), unit.fromSi(high), List.copyOf(density));
  }

  private static double interpolate(double[] x, double[] y, double at) {
    int low = 0;
    int high = x.length - 1;
    if (at <= x[low] || at >= x[high]) {
      return at <= x[low] ? y[low] : y[high];
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (x[middle] < at) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return y[low] + (y[high] - y[low]) * (at - x[low]) / (x[high] - x[low]);
  }
}
