package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.core.Engine;
import org.radbudget.core.result.Measurand;
import org.radbudget.spectrum.Spectra;

/**
 * Puts simulated measurements of known activity through the whole chain, from files to statement.
 * -Dradbudget.measurements=4000 gives the figures in docs/gamma-spectrometry.md.
 */
class HonestyTest {
  private static final int MEASUREMENTS = Integer.getInteger("radbudget.measurements", 160);

  private final Map<String, SummaryStatistics> figures = new TreeMap<>();

  @Test
  void intervalsHoldTheTruthAndBlanksAreSeldomDetected(@TempDir Path folder) {
    Engine engine = Engine.of(new EfficiencyCurveMethod(new Spectra()));
    for (int seed = 0; seed < MEASUREMENTS; seed++) {
      SimulatedLaboratory laboratory = new SimulatedLaboratory(engine, folder, seed);
      double cs134 = laboratory.concentration();
      double cs137 = laboratory.concentration();
      Map<String, Double> truths =
          Map.of("Cs-134", cs134, "Cs-137", cs137, "Cs-134+Cs-137", cs134 + cs137);
      for (Measurand result : laboratory.measure(cs134, cs137).results()) {
        double truth = truths.get(result.name());
        double error = result.value() - truth;
        double expanded = result.coverageFactor() * result.standardUncertainty();
        add(result, "bias %", 100 * error / truth);
        add(result, "covered %", Math.abs(error) <= expanded ? 100 : 0);
        add(result, "error/u", error / result.standardUncertainty());
        String part = (seed % 2 == 0 ? "Eu-152" : "mixed") + (truth < 20 ? ", weak" : ", strong");
        add(result, "error/u, " + part, error / result.standardUncertainty());
      }
      for (Measurand blank : laboratory.measure(0, 0).results()) {
        add(blank, "blank detected %", blank.limits().detected() ? 100 : 0);
        add(blank, "blank/u", blank.value() / blank.standardUncertainty());
      }
    }
    figures.forEach(HonestyTest::print);
    // Each range is the acceptable one, widened by three standard errors of this many trials.
    double chance = 3 / Math.sqrt(MEASUREMENTS);
    List<Executable> checks = new ArrayList<>();
    for (String name : List.of("Cs-134", "Cs-137", "Cs-134+Cs-137")) {
      checks.add(() -> assertMean(name + ": covered %", 95.5, 1.5 + 21 * chance));
      checks.add(() -> assertMean(name + ": blank detected %", 5, 1 + 22 * chance));
      checks.add(() -> assertMean(name + ": error/u", 0, 0.15 + chance));
      checks.add(() -> assertMean(name + ": blank/u", 0, 0.1 + chance));
    }
    assertAll(checks);
  }

  private void add(Measurand result, String figure, double value) {
    figures
        .computeIfAbsent(result.name() + ": " + figure, key -> new SummaryStatistics())
        .addValue(value);
  }

  private void assertMean(String figure, double expected, double tolerance) {
    assertEquals(expected, figures.get(figure).getMean(), tolerance, figure);
  }

  private static void print(String name, SummaryStatistics figure) {
    double deviation = figure.getStandardDeviation();
    System.out.printf(
        Locale.ROOT,
        "%-42s %7.2f +- %.2f (sd %.2f, n %d)%n",
        name,
        figure.getMean(),
        deviation / Math.sqrt(figure.getN()),
        deviation,
        figure.getN());
  }
}
