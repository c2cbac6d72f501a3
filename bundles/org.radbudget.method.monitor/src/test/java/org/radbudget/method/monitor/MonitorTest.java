package org.radbudget.method.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.testkit.MethodContract;
import org.radbudget.testkit.Outcome;

class MonitorTest extends MethodContract {
  private static final String N = "calibration-factor";

  @Test
  void theMonitorHasItsOwnRows() {
    Outcome outcome = changed();
    assertEquals(0.1, percent(outcome, "ub1"), 1e-9);
    assertEquals(0.3, percent(outcome, "ub2"), 1e-9);
    assertEquals(0.2, percent(outcome, "ub3"), 1e-9);
    assertEquals(0, percent(outcome, "u10"));
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void thinnerAirAtTheMonitorMeansMoreDoseForItsReading() {
    Outcome outcome =
        changed(
            "monitor.air-with-instrument.temperature.value", "25 °C",
            "monitor.air-with-instrument.pressure.value", "1000 hPa");
    assertEquals(1.05 * 298.15 / 295.15 * 1013.25 / 1000, outcome.value(N), 1e-12);
  }

  @Test
  void onlyAVentedMonitorNeedsItsAir() {
    String air = "monitor.air-with-instrument";
    assertRefused(changed(air, ""), air, "vented monitor");
    Outcome sealed =
        changed(air, "", "monitor.air-with-reference", "", "monitor.type", "sealed-chamber");
    assertEquals(0, percent(sealed, "ub4"));
    assertEquals(List.of(), sealed.warnings());
  }

  @Test
  void bothIrradiationsMustLieInBothRanges() {
    String second = "points.1.monitor-with-instrument";
    String calibrated = "reference.calibrated-range";
    assertRefused(changed(calibrated + ".to", "0.102 mGy"), second, "calibrated range");
    assertRefused(changed(calibrated + ".from", "102 µGy"), "points.1.reference-reading", "range");
    assertRefused(changed("monitor.linear-range.to", "2050"), second, "linear range");
    assertRefused(
        changed("monitor.linear-range.from", "2050"), "points.1.monitor-with-reference", "linear");
    assertFalse(changed("monitor.linear-range", "{from: 2000, to: 2100}").refusal().isPresent());
    assertRefused(changed(calibrated + ".to", "1 mGy/h"), calibrated + ".to", "mGy/h");
  }

  @Test
  void aRangeLeftOutIsReported() {
    assertWarns(changed("monitor.linear-range", ""), "monitor.linear-range");
    assertWarns(changed("reference.calibrated-range", ""), "reference.calibrated-range");
  }

  @Test
  void repeatabilityMayComeFromTheMonitorsReadings() {
    assertWarns(changed("monitor.repeatability", ""), "ub1");
    Outcome outcome =
        changed(
            "monitor.repeatability", "",
            "points.1.monitor-with-reference", "{readings: [1999, 2000, 2001]}",
            "points.1.monitor-with-instrument", "{readings: [2099, 2100, 2101]}");
    assertEquals(List.of(), outcome.warnings());
    assertEquals(1.05, outcome.value(N), 1e-12);
  }

  private Outcome changed(String... changes) {
    return evaluateExample("x-ray.yaml", changes);
  }

  /** A row's contribution to the calibration factor, in per cent. */
  private static double percent(Outcome outcome, String symbol) {
    return 100 * outcome.number(N, "budget." + symbol + ".contribution") / outcome.value(N);
  }

  @Override
  protected MeasurementMethod method() {
    return new Monitor();
  }
}
