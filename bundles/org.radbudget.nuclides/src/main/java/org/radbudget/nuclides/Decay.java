package org.radbudget.nuclides;

import org.radbudget.api.Quantity;

/** Corrections for radioactive decay, with λ = ln 2 / T for a half-life T. */
public final class Decay {
  private static final double LN2 = Math.log(2);

  private Decay() {}

  /** e^(−λt): the part of an activity left after a time, which is above 1 for a negative time. */
  public static Quantity remaining(Quantity halfLife, Quantity elapsed) {
    return elapsed.over(halfLife).times(-LN2).exp();
  }

  /**
   * λt / (1 − e^(−λt)): the factor from the mean rate of a count to the rate at its start. It is 2
   * ln 2 for a count of one half-life.
   *
   * @param realTime the duration of the count by the clock, above zero
   */
  public static Quantity duringCount(Quantity halfLife, Quantity realTime) {
    Quantity exponent = realTime.over(halfLife).times(-LN2);
    return exponent.over(exponent.expm1());
  }
}
