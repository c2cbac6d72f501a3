package org.radbudget.method.interpolation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.testkit.MethodContract;
import org.radbudget.testkit.Outcome;

class InterpolationTest extends MethodContract {
  private static final String N = "calibration-factor";
  private static final String DISTANCES = "survey.distances";

  @Test
  void theReferenceDoesNotAverageDownOverTheSurvey() {
    Outcome outcome = changed();
    assertEquals(0.75, percent(outcome, "u1"), 1e-9);
    // The largest residual, from numpy.polyfit.
    assertEquals(0.149331 / Math.sqrt(3), percent(outcome, "ua1"), 1e-6);
    // ln 2 · t/T · u(T)/T, with T = 30.018(22) a.
    double halfLife = 100 * Math.log(2) * 400 / 365.2422 / 30.018 * 0.022 / 30.018;
    assertEquals(halfLife, percent(outcome, "ua2"), 1e-9);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void theSlopeMayBeHeldAtMinusTwo() {
    double[] rates = {1000, 249.0, 109.6, 61.2};
    double product = 1;
    for (int d = 1; d <= 4; d++) {
      product *= rates[d - 1] * d * d * Math.exp(0.0093 * (d - 2.5));
    }
    double expected = Math.pow(product, 0.25) / 6.25 * Math.pow(2, -400 / 365.2422 / 30.018) * 1.2;
    assertEquals(expected, changed("survey.fit", "inverse-square").value("reference"), 1e-9);
  }

  @Test
  void theSurveyMustMeetTheConditionsOfTheGuide() {
    assertRefused(
        changed(DISTANCES + ".2.distance", "100 cm", DISTANCES + ".3.distance", "4 m"),
        DISTANCES,
        "three distances");
    assertRefused(changed(DISTANCES + ".1.distance", "29 cm"), DISTANCES, "30 cm");
    assertRefused(changed(DISTANCES + ".4.reference-reading", "64 µGy/h"), DISTANCES, "5 %");
    assertFalse(changed(DISTANCES + ".4.reference-reading", "63.7 µGy/h").refusal().isPresent());
    assertRefused(
        changed(DISTANCES + ".1.reference-reading", "1000 µGy"),
        DISTANCES + ".1.reference-reading",
        "rates");
  }

  @Test
  void thereIsNoExtrapolation() {
    assertRefused(changed("points.1.distance", "4.01 m"), "points.1.distance", "extrapolation");
    assertRefused(changed("points.1.distance", "0.99 m"), "points.1.distance", "extrapolation");
    assertFalse(changed("points.1.distance", "400 cm").refusal().isPresent());
  }

  @Test
  void datesAndTheKindOfReferenceGiveWarnings() {
    assertWarns(changed("survey.interval", "1 a"), "400 days old");
    assertWarns(changed("date", "2024-03-01"), "should not precede");
    assertWarns(changed("reference.type", "other"), "ionisation chamber");
  }

  @Test
  void theCaseMayReplaceTheHalfLife() {
    Outcome outcome = changed("nuclear-data", "{Cs-137: {half-life: 400 d}}");
    double decay = Math.pow(2, -400 / 365.2422 / 30.018);
    assertEquals(changed().value(N) / decay / 2, outcome.value(N), 1e-12);
    assertWarns(outcome, "ua2");
  }

  private Outcome changed(String... changes) {
    return evaluateExample("cs137-bench.yaml", changes);
  }

  /** A row's contribution to the calibration factor, in per cent. */
  private static double percent(Outcome outcome, String symbol) {
    return 100 * outcome.number(N, "budget." + symbol + ".contribution") / outcome.value(N);
  }

  @Override
  protected MeasurementMethod method() {
    return new Interpolation();
  }
}
