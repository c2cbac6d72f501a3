package org.radbudget.core.binding;

import java.util.Arrays;
import java.util.List;

/**
 * A type A evaluation (JCGM 100, 4.2).
 *
 * @param mean NaN where the data give only a spread
 * @param deviation the standard deviation that the divisor turns into the standard uncertainty
 */
record Statistics(double mean, double deviation, double divisor, double degreesOfFreedom) {

  /** The mean of the readings, and s/√n. */
  static Statistics of(double[] readings) {
    int n = readings.length;
    return new Statistics(
        mean(readings), Math.sqrt(squares(readings) / (n - 1)), Math.sqrt(n), n - 1);
  }

  /** The pooled s of earlier series (4.2.4), for a mean of n readings. */
  static Statistics pooled(List<double[]> series, double n) {
    double squares = 0;
    int degrees = 0;
    for (double[] readings : series) {
      squares += squares(readings);
      degrees += readings.length - 1;
    }
    return new Statistics(Double.NaN, Math.sqrt(squares / degrees), Math.sqrt(n), degrees);
  }

  /**
   * One-way analysis of variance (H.5). Where the groups' means scatter at least as much as their
   * readings predict, each mean counts as one observation. Otherwise the variance between groups is
   * estimated as zero, and all readings form one series.
   */
  static Statistics grouped(List<double[]> groups) {
    double[] means = groups.stream().mapToDouble(Statistics::mean).toArray();
    Statistics between = of(means);
    double within = pooled(groups, 1).deviation();
    double predicted =
        groups.stream()
            .mapToDouble(group -> within * within / group.length)
            .average()
            .orElseThrow();
    return between.deviation() * between.deviation() >= predicted
        ? between
        : of(groups.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** The same spread, for a result that is the mean of n such readings. */
  Statistics forMeanOf(double n) {
    return new Statistics(mean, deviation, Math.sqrt(n), degreesOfFreedom);
  }

  static double mean(double[] values) {
    double departures = 0;
    for (double value : values) {
      departures += value - values[0];
    }
    return values[0] + departures / values.length;
  }

  private static double squares(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum;
  }
}
