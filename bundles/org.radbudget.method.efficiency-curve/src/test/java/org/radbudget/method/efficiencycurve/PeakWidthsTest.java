package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.radbudget.method.efficiencycurve.Outcomes.assertAbsent;
import static org.radbudget.method.efficiencycurve.Outcomes.assertTrueValue;
import static org.radbudget.testkit.MethodContract.assertRefused;
import static org.radbudget.testkit.MethodContract.assertWarns;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.spectrum.Spectra;
import org.radbudget.testkit.Outcome;

/**
 * The width of the peaks: a case may not mix a scintillator with germanium, and needs channels that
 * show a peak.
 */
class PeakWidthsTest {
  private static final LocalDateTime NOW = LocalDateTime.of(2024, 3, 1, 12, 0);
  private static final Detector GERMANIUM = new Detector(4096, 0.5, 1.9, 0.001);
  private static final Detector SCINTILLATOR = new Detector(1024, 2, 60, 0.001);
  private static final String STATED = "efficiency: {points: [[662 keV, 0.001]], fit: {u: 2 %}}\n";

  @TempDir Path folder;
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  @BeforeEach
  void countStandards() {
    write("narrow", sources(GERMANIUM));
    write("wide", sources(SCINTILLATOR));
  }

  @Test
  void aSampleOfTheOtherKindIsRefused() {
    // The weaker one is too weak to have a shape of its own.
    for (double activity : List.of(10000.0, 35.0)) {
      write("sample", count(SCINTILLATOR).nuclide("Cs-137", activity, NOW));
      assertRefused(
          run(standard("narrow")), "sample.spectrum.file", "sample.Spe and narrow.Spe cannot");
    }
    write("sample", count(GERMANIUM).nuclide("Cs-137", 10000, NOW));
    assertRefused(run(standard("wide")), "sample.spectrum.file", "wide.Spe and sample.Spe cannot");
  }

  @Test
  void aBackgroundOfTheOtherKindIsRefused() {
    write("sample", count(GERMANIUM).nuclide("Cs-137", 10000, NOW));
    write("empty", count(SCINTILLATOR).photons(1460.8, 500));
    assertRefused(
        run(standard("narrow") + "background: empty.Spe"), "background.file", "one detector");
    write("sample", count(SCINTILLATOR).nuclide("Cs-137", 10000, NOW));
    write("empty", count(GERMANIUM).photons(1460.8, 500));
    assertRefused(run(STATED + "background: empty.Spe"), "sample.spectrum.file", "one detector");
  }

  @Test
  void aStatedWidthOfGermaniumDoesNotHideAScintillator() {
    write("sample", count(SCINTILLATOR).nuclide("Cs-137", 10000, NOW));
    assertRefused(run(STATED + "peak-width: 1.5 keV"), "sample.spectrum.file", "peak-width");
    assertTrueValue(run(STATED + "peak-width: 45 keV"), "Cs-137", 10000, 0.06);
  }

  @Test
  void twoSpectraOfAScintillatorAreCompared() {
    write("sample", count(SCINTILLATOR).nuclide("Cs-137", 10000, NOW));
    assertTrueValue(run(standard("wide")), "Cs-137", 10000, 0.06);
  }

  @Test
  void aPeakThatAHighRateWidensIsOnlyWarnedOf() {
    write("sample", count(new Detector(4096, 0.5, 13, 0.001)).nuclide("Cs-137", 10000, NOW));
    assertWarns(run(standard("narrow")), "keV wide");
  }

  @Test
  void theHumpsOfAContinuumAreNoScintillatorsPeaks() {
    // A backscatter peak that stands high, and a Compton edge that stands low on its continuum.
    for (double[] hump : new double[][] {{200, 40}, {1200, 400}}) {
      SimulatedCount count = count(SCINTILLATOR).photons(hump[0], hump[1]);
      write("sample", hump[0] > 300 ? count.photons(2614, 20000) : count);
      assertAbsent(run(standard("narrow")), "Cs-137");
    }
  }

  @Test
  void channelsAsWideAsThePeaksAreWarnedOfOnceAndForLowLinesOnly() {
    for (double gain : List.of(0.8, 2.0)) {
      Detector detector = new Detector((int) (2048 / gain), gain, 1.9, 0.001);
      write("standard", sources(detector).nuclide("Cd-109", 50000, NOW));
      write("sample", count(detector).nuclide("Cs-137", 10000, NOW).nuclide("Co-57", 10000, NOW));
      String standard = standard("standard").replace("Zn-65: *a", "Zn-65: *a, Cd-109: *a");
      assertFalse(run(standard).warningCodes().contains("coarse-channels"));
      List<String> codes = List.copyOf(run("Co-57, Ce-139", standard).warningCodes());
      assertEquals(gain > 1 ? 1 : 0, Collections.frequency(codes, "coarse-channels"));
    }
  }

  @Test
  void peaksThatTwoJumpsHaveSplitAreNotCalledDouble() {
    SimulatedCount count = count(GERMANIUM);
    for (double energy : new double[] {320.08, 661.66, 1115.54, 1173.23, 1332.49}) {
      count.photons(energy, 5000).photons(1.006 * energy, 3000).photons(0.992 * energy, 2000);
    }
    write("sample", count);
    List<String> codes = List.copyOf(run(standard("narrow")).warningCodes());
    assertEquals(
        List.of("smeared-peaks"), codes.stream().filter(code -> code.endsWith("-peaks")).toList());
  }

  private static SimulatedCount count(Detector detector) {
    return new SimulatedCount(detector, NOW, 10000, 1);
  }

  private static SimulatedCount sources(Detector detector) {
    return count(detector)
        .nuclide("Cs-137", 50000, NOW)
        .nuclide("Zn-65", 50000, NOW)
        .nuclide("Cr-51", 50000, NOW);
  }

  private static String standard(String name) {
    return """
        standard:
          spectrum: %s.Spe
          reference-date: %s
          activities: {Cr-51: &a {value: 50 kBq, u: 2 %%}, Cs-137: *a, Zn-65: *a}
        """
        .formatted(name, NOW);
  }

  private void write(String name, SimulatedCount count) {
    count.write(folder.resolve(name + ".Spe"), random);
  }

  private Outcome run(String rest) {
    return run("Cs-137", rest);
  }

  private Outcome run(String nuclides, String rest) {
    return Outcome.of(
        new EfficiencyCurveMethod(new Spectra()),
        "format: 1\nmethod: efficiency-curve\nnuclides: [%s]\nsample: {spectrum: sample.Spe}\n%s"
            .formatted(nuclides, rest),
        folder);
  }
}
