package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.api.Refusal;
import org.radbudget.core.Engine;
import org.radbudget.core.result.Measurand;
import org.radbudget.spectrum.Spectra;

/**
 * Puts simulated measurements of known activity through the whole chain: from spectrum files,
 * through fits and the computed transfer and summing, to the statement. docs/gamma-spectrometry.md
 * has the figures of the full run.
 */
class HonestyTest {
  private static final int MEASUREMENTS = Integer.getInteger("radbudget.measurements", 240);

  /**
   * The documented figures are from 6,000,000 and 7,000,000 on. Those seeds must guide no choice.
   */
  private static final int FIRST_SEED = Integer.getInteger("radbudget.seed", 1_000_000);

  /** A new geometry takes far longer than a new sample, so each laboratory measures several. */
  private static final int PER_LABORATORY = Math.max(4, MEASUREMENTS / 500);

  /** In the long run, intervals that are narrower by this factor cover 90 %. */
  private static final double TOO_NARROW = 0.78;

  /** A short run scatters by 1.8 around a coverage of 90 %, so this rejects 99 % of those. */
  private static final double LEAST_COVERAGE = 94;

  private static final String BOTH = "both nuclides";

  private final Map<String, SummaryStatistics> figures = new TreeMap<>();

  @Test
  void intervalsHoldTheTruthAndBlanksAreSeldomDetected(@TempDir Path folder) {
    Engine engine = Engine.of(new EfficiencyCurveMethod(new Spectra()));
    int laboratories = MEASUREMENTS / PER_LABORATORY;
    int refused = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + laboratories + refused; seed++) {
      SimulatedLaboratory laboratory = new SimulatedLaboratory(engine, folder, seed);
      try {
        for (int sample = 0; sample < PER_LABORATORY; sample++) {
          measure(laboratory);
        }
      } catch (Refusal e) {
        System.out.println("Laboratory " + seed + " was refused: " + e.getMessage());
        refused++;
        assertTrue(refused <= 0.04 * laboratories, refused + " sound laboratories were refused");
      }
    }
    figures.forEach(HonestyTest::print);
    // Limits that chance could break are widened by two standard errors of this many results.
    double chance = 2 / Math.sqrt(MEASUREMENTS);
    assertAll(
        () -> assertCovers("covered %"),
        () -> assertThrows(AssertionError.class, () -> assertCovers("narrowed %"), "90 % passes"),
        () -> assertTrue(mean("covered %") < 97 + 17 * chance, "the intervals are too wide"),
        () -> assertTrue(mean("blank detected %") < 5.7 + 15 * chance, "false detections"),
        () -> assertEquals(0, mean("error/u"), 0.2 + chance, "bias"),
        () -> assertEquals(0, mean("blank/u"), 0.15 + chance, "bias of blanks"));
  }

  private void assertCovers(String figure) {
    assertTrue(mean(figure) >= LEAST_COVERAGE, "the coverage is " + mean(figure) + " %");
  }

  private void measure(SimulatedLaboratory laboratory) {
    double cs134 = laboratory.concentration();
    double cs137 = laboratory.concentration();
    Map<String, Double> truths =
        Map.of("Cs-134", cs134, "Cs-137", cs137, "Cs-134+Cs-137", cs134 + cs137);
    for (Measurand result : laboratory.measure(cs134, cs137).results()) {
      double error = result.value() - truths.get(result.name());
      double expanded = result.coverageFactor() * result.standardUncertainty();
      add(laboratory, result, "covered %", Math.abs(error) <= expanded ? 100 : 0);
      add(laboratory, result, "narrowed %", Math.abs(error) <= TOO_NARROW * expanded ? 100 : 0);
      add(laboratory, result, "error/u", error / result.standardUncertainty());
    }
    for (Measurand blank : laboratory.measure(0, 0).results()) {
      add(laboratory, blank, "blank detected %", blank.limits().detected() ? 100 : 0);
      add(laboratory, blank, "blank/u", blank.value() / blank.standardUncertainty());
    }
  }

  private void add(SimulatedLaboratory laboratory, Measurand result, String figure, double value) {
    List<String> groups = new ArrayList<>(List.of(result.name()));
    if (!result.name().contains("+")) {
      groups.add(BOTH);
      groups.addAll(laboratory.traits);
    }
    for (String group : groups) {
      figures
          .computeIfAbsent(figure + ", " + group, key -> new SummaryStatistics())
          .addValue(value);
    }
  }

  private double mean(String figure) {
    return figures.get(figure + ", " + BOTH).getMean();
  }

  private static void print(String name, SummaryStatistics figure) {
    System.out.printf(
        Locale.ROOT,
        "%-62s %7.2f (sd %.2f, n %d)%n",
        name,
        figure.getMean(),
        figure.getStandardDeviation(),
        figure.getN());
  }
}
