package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.radbudget.testkit.Outcome;

/** Assertions that this method's tests share. */
final class Outcomes {
  private Outcomes() {}

  /**
   * The result lies within three standard uncertainties of the truth, and within the given part.
   */
  static void assertTrueValue(Outcome outcome, String result, double truth, double part) {
    double tolerance = Math.min(part * truth, 3 * outcome.standardUncertainty(result));
    assertEquals(truth, outcome.value(result), tolerance, result + " " + outcome.warnings());
  }

  /** The result lies within three standard uncertainties of zero. */
  static void assertAbsent(Outcome outcome, String result) {
    assertEquals(0, outcome.value(result), 3 * outcome.standardUncertainty(result), result);
  }
}
