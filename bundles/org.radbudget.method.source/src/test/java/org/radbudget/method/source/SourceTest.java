package org.radbudget.method.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.Plot;
import org.radbudget.api.Series;
import org.radbudget.core.Engine;
import org.radbudget.core.document.CaseFile;
import org.radbudget.testkit.MethodContract;
import org.radbudget.testkit.Outcome;

class SourceTest extends MethodContract {
  private static final String N = "calibration-factor";
  private static final String IRRADIATOR = "irradiator.yaml";
  private static final String DEPARTURE = "field.inverse-square-departure";

  @Override
  protected Map<String, String> sensitivityDifferences() {
    return Map.of(
        "source.certified",
        "An irradiator's rates are fully correlated, so one row stands for all of them");
  }

  @Test
  void aSourceHasTheRowsOfAnnexTwo() {
    Outcome outcome = changed();
    assertEquals(2 / Math.sqrt(3), percent(outcome, "ud1"), 1e-9);
    double halfLife = 100 * Math.log(2) * 1826 / 365.2422 / 30.018 * 0.022 / 30.018;
    assertEquals(halfLife, percent(outcome, "ud2"), 1e-9);
    assertEquals(2, percent(outcome, "ud3"), 1e-9);
    assertEquals(0.2 / Math.sqrt(3), percent(outcome, "u8"), 1e-9);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void theInverseSquareMustHold() {
    assertRefused(changed(DEPARTURE, "5.1 %"), DEPARTURE, "within 5 %");
    assertFalse(changed(DEPARTURE, "5 %").refusal().isPresent());
    assertWarns(changed(DEPARTURE, ""), "ud1");
    assertWarns(changed("points.1.distance", "25 cm"), "30 cm");
    assertEquals(0, percent(changed("points.1.distance", "100 cm"), "ud1"));
  }

  @Test
  void scatterIsARowOrACorrection() {
    assertWarns(changed("field.scatter", ""), "u12");
    String shadow = "points.1.shadow-reading";
    String reading = "{value: 5.2 µSv/h, u: 0.3 µSv/h}";
    Outcome corrected = changed("field.scatter", "", "points.1.background", "", shadow, reading);
    assertEquals(changed().value("reference") / 125, corrected.value(N), 1e-12);
    assertEquals(List.of(), corrected.warnings());
    assertRefused(changed(shadow, reading), "points.1.background", "already");
    assertRefused(evaluateExample(IRRADIATOR, shadow, "2 µSv"), shadow, "include scatter");
  }

  @Test
  void theCertifiedValueIsARate() {
    String rate = "source.certified.1.rate";
    assertRefused(changed(rate, "500 µGy"), rate, "Write a rate");
    assertRefused(changed(rate, "5 GBq"), rate, "Write a rate");
  }

  @Test
  void anIrradiatorsCertificateDoesNotAverageDown() {
    Outcome outcome = evaluateExample(IRRADIATOR);
    String low = "calibration-factor-low";
    double u1 = outcome.number(low, "budget.u1[3].contribution") / outcome.value(low);
    assertEquals(0.014, u1, 1e-12);
    for (String symbol : List.of("ue1", "ue2", "ue3", "ue4")) {
      assertTrue(outcome.number(low, "budget." + symbol + ".contribution") > 0, symbol);
    }
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void twoCertifiedDistancesAreJoinedByTheInverseSquare() {
    Outcome outcome =
        changed(
            DEPARTURE,
            "",
            "source.attenuation",
            "0 /m",
            "source.certified",
            "[{distance: 4 m, rate: 25.5025 µGy/h}, {distance: 1 m, rate: {value: 400 µGy/h, u: 1 %}}]");
    // K·d² is 400 and 400·1.01², so the curve has 404 and misses each by 1 %.
    double decay = Math.pow(2, -1826 / 365.2422 / 30.018);
    assertEquals(101 * decay * 1.2, outcome.value("reference"), 1e-9);
    assertEquals(1 / Math.sqrt(3), percent(outcome, "ue1"), 1e-9);
    assertEquals(1, percent(outcome, "u1[2]"), 1e-9);
  }

  @Test
  void thePlotsShowTheCurveItsResidualsAndTheFactors() {
    Path file = Path.of(System.getProperty("radbudget.root"), "examples", "source", IRRADIATOR);
    List<Plot> plots = Engine.of(method()).evaluate(CaseFile.read(file)).plots().get();
    assertEquals(3, plots.size());
    Series curve = plots.get(0).series().get(0);
    double residual = plots.get(1).series().get(1).y(0) / 100;
    assertEquals(5020, curve.y(0) * (1 + residual), 1e-6);
    // The second point, 1.1871 mSv, is drawn in the unit of the first.
    Series factors = plots.get(2).series().get(0);
    assertEquals(1187.1276, factors.x(1), 1e-3);
    assertEquals(1.026927, factors.y(1), 1e-6);
  }

  @Test
  void anIrradiatorIsNotExtrapolated() {
    String distance = "points.1.distance";
    assertRefused(evaluateExample(IRRADIATOR, distance, "4.5 m"), distance, "extrapolation");
    String second = "source.certified.2.distance";
    assertRefused(evaluateExample(IRRADIATOR, second, "100 cm"), second, "twice");
    assertWarns(
        evaluateExample(IRRADIATOR, "source.certified.4.rate.value", "330 µGy/h"),
        "inverse-square");
  }

  private Outcome changed(String... changes) {
    return evaluateExample("point-source.yaml", changes);
  }

  /** A row's contribution to the calibration factor, in per cent. */
  private static double percent(Outcome outcome, String symbol) {
    return 100 * outcome.number(N, "budget." + symbol + ".contribution") / outcome.value(N);
  }

  @Override
  protected MeasurementMethod method() {
    return new Source();
  }
}
