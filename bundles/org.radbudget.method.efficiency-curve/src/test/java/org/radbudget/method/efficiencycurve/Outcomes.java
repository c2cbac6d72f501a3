package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.radbudget.api.Refusal;
import org.radbudget.testkit.Outcome;

/** Assertions that this method's tests share. */
final class Outcomes {
  private Outcomes() {}

  static void assertRefused(Outcome outcome, String field, String words) {
    Refusal refusal =
        outcome.refusal().orElseThrow(() -> new AssertionError("not refused: " + words));
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertEquals(field, refusal.field().orElse(""), refusal.getMessage());
    assertTrue(refusal.reason().isComplete(), refusal.getMessage());
  }

  static void assertWarns(Outcome outcome, String words) {
    assertTrue(
        outcome.warnings().stream().anyMatch(warning -> warning.contains(words)),
        words + " is not among " + outcome.warnings());
  }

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
