package org.radbudget.method.crmstability;

import java.util.Arrays;

/**
 * The robust mean x* and standard deviation s* of ISO 13528, Algorithm A.
 *
 * <p>It starts from the median and 1.483 times the median absolute deviation. Each step clips the
 * results at x* ± 1.5·s*, and takes their mean and 1.134 times their standard deviation.
 *
 * @param mean x*
 * @param standardDeviation s*, which is 0 where more than half of the results are equal
 */
record AlgorithmA(double mean, double standardDeviation) {
  /** Far below any rounding, so that the outcome does not depend on the unit of the results. */
  private static final double CONVERGED = 1e-13;

  /** Convergence is linear, and takes a few dozen steps on real data. */
  private static final int MOST_STEPS = 2000;

  /** The estimates from two or more results. */
  static AlgorithmA of(double[] results) {
    double median = median(results);
    double[] distances = new double[results.length];
    for (int i = 0; i < results.length; i++) {
      distances[i] = Math.abs(results[i] - median);
    }
    AlgorithmA estimate = new AlgorithmA(median, 1.483 * median(distances));
    for (int step = 0; step < MOST_STEPS && estimate.standardDeviation > 0; step++) {
      AlgorithmA next = estimate.next(results);
      double change =
          Math.abs(next.mean - estimate.mean)
              + Math.abs(next.standardDeviation - estimate.standardDeviation);
      estimate = next;
      if (change <= CONVERGED * (Math.abs(next.mean) + next.standardDeviation)) {
        break;
      }
    }
    return estimate;
  }

  private AlgorithmA next(double[] results) {
    double sum = 0;
    for (double result : results) {
      sum += clipped(result);
    }
    double centre = sum / results.length;
    double squares = 0;
    for (double result : results) {
      double deviation = clipped(result) - centre;
      squares += deviation * deviation;
    }
    return new AlgorithmA(centre, 1.134 * Math.sqrt(squares / (results.length - 1)));
  }

  private double clipped(double result) {
    double reach = 1.5 * standardDeviation;
    return Math.max(mean - reach, Math.min(mean + reach, result));
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
