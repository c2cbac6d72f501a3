package org.radbudget.core.result;

import java.util.List;

/**
 * The propagation of distributions by JCGM 101, in the result's unit.
 *
 * @param trials all that were drawn
 * @param failedTrials those with no finite value, which the figures leave out
 * @param probability the coverage probability of the intervals
 * @param tolerance the numerical tolerance δ of clause 8
 * @param validatesFirstOrder whether both ends of the first-order interval lie within δ
 */
public record MonteCarlo(
    long trials,
    long failedTrials,
    long seed,
    double mean,
    double standardUncertainty,
    double probability,
    Interval symmetric,
    Interval shortest,
    double tolerance,
    boolean validatesFirstOrder,
    Histogram histogram) {

  /** The probability density in bins of equal width from low to high, for display. */
  public record Histogram(double low, double high, List<Double> density) {}
}
