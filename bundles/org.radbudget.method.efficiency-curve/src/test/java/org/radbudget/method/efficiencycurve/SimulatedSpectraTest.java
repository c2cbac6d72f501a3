package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.radbudget.method.efficiencycurve.Outcomes.assertAbsent;
import static org.radbudget.method.efficiencycurve.Outcomes.assertTrueValue;
import static org.radbudget.testkit.MethodContract.assertRefused;
import static org.radbudget.testkit.MethodContract.assertWarns;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.spectrum.Spectra;
import org.radbudget.testkit.Outcome;

/** The traps of peak analysis, each on spectra whose true activities are known. */
class SimulatedSpectraTest {
  private static final LocalDateTime NOW = LocalDateTime.of(2024, 3, 1, 12, 0);
  private static final Detector USUAL = new Detector(4096, 0.5, 1.9, 0.001);
  private static final String CAESIUM =
      "nuclides: [Cs-134, Cs-137]\nsample: {spectrum: sample.Spe}\n";

  @TempDir Path folder;
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  private SimulatedCount count(Detector detector, double drift) {
    return new SimulatedCount(detector, NOW, 10000, drift);
  }

  private void sample(SimulatedCount count) {
    count.write(folder.resolve("sample.Spe"), random);
  }

  /** Writes a source of 50 kBq of each nuclide, and gives its entry in a case. */
  private String source(Detector detector, String more, String... nuclides) {
    SimulatedCount count = count(detector, 1);
    StringBuilder activities = new StringBuilder();
    for (String nuclide : nuclides) {
      count.nuclide(nuclide, 50000, NOW);
      activities.append(nuclide).append(": {value: 50 kBq, u: 2 %}, ");
    }
    String file = nuclides[0] + detector.size() + ".Spe";
    count.write(folder.resolve(file), random);
    return "{spectrum: %s, reference-date: %s, activities: {%s}, %s}"
        .formatted(file, NOW, activities, more);
  }

  private String europium(Detector detector) {
    return "standard: " + source(detector, "", "Eu-152") + "\n";
  }

  private Outcome run(String text) {
    return Outcome.of(
        new EfficiencyCurveMethod(new Spectra()),
        "format: 1\nmethod: efficiency-curve\n" + text,
        folder);
  }

  @Test
  void otherGainsResolutionsAndChannelCountsGiveTheTruth() {
    for (Detector detector :
        List.of(
            new Detector(1024, 2, 2.4, 0.001),
            new Detector(2048, 0.95, 1.7, 0.001),
            new Detector(4096, 0.5, 3.5, 0.001),
            new Detector(16384, 0.12, 1.6, 0.001))) {
      sample(count(detector, 1).nuclide("Cs-134", 10000, NOW).nuclide("Cs-137", 20000, NOW));
      Outcome outcome = run(CAESIUM + europium(detector));
      assertTrueValue(outcome, "Cs-134", 10000, 0.015);
      assertTrueValue(outcome, "Cs-137", 20000, 0.015);
      assertEquals(List.of(), outcome.warnings(), detector.toString());
    }
  }

  @Test
  void aLonePeakIsFoundDespiteDriftAndALargeDriftIsReported() {
    String standard = europium(USUAL);
    for (double drift : new double[] {0.992, 0.998, 1.003, 1.0057, 1.009}) {
      sample(count(USUAL, drift).nuclide("Cs-137", 5000, NOW));
      Outcome outcome = run(CAESIUM + standard);
      assertTrueValue(outcome, "Cs-137", 5000, 0.02);
      assertAbsent(outcome, "Cs-134");
      assertEquals(
          Math.abs(drift - 1) > 0.004 ? List.of("peak-shape") : List.of(),
          outcome.warningCodes(),
          "drift " + drift);
    }
    sample(count(USUAL, 1.025).nuclide("Cs-137", 5000, NOW));
    assertWarns(run(CAESIUM + standard), "energy calibration");
  }

  @Test
  void fewCountsAreWarnedOfOnlyWhereNoRowAllowsForThem() {
    sample(count(USUAL, 1).photons(1460.8, 20));
    String text = europium(USUAL) + CAESIUM;
    for (String way : List.of("sum", "fit")) {
      assertEquals(List.of(), run(text + "peak-areas: " + way).warningCodes(), way);
    }
    String fixed = "sample.Spe, peaks: [{energy: 662 keV, region: [658 keV, 665 keV]}]";
    assertWarns(run(text.replace("sample.Spe", fixed)), "too few background counts");
  }

  @Test
  void aSampleInThePlaceOfTheStandardIsRefusedAsSuch() {
    sample(count(USUAL, 1).nuclide("Cs-137", 5000, NOW));
    String file = "Eu-152" + USUAL.size() + ".Spe";
    String standard = source(USUAL, "", "Eu-152", "Cs-137").replace(file, "sample.Spe");
    Outcome outcome = run(CAESIUM.replace("sample.Spe", file) + "standard: " + standard);
    assertRefused(outcome, "standard.spectrum", "swapped");
  }

  @Test
  void oneSpectrumAsSampleAndBackgroundIsWarnedOf() {
    sample(count(USUAL, 1).nuclide("Cs-137", 5000, NOW));
    assertWarns(run(CAESIUM + europium(USUAL) + "background: sample.Spe"), "used twice");
  }

  @Test
  void caesium134IsNotMistakenForBismuthWhenItDriftsOntoIt() {
    sample(count(USUAL, 609.3 / 604.7).nuclide("Cs-134", 5000, NOW));
    assertTrueValue(run(CAESIUM + europium(USUAL)), "Cs-134", 5000, 0.02);
  }

  @Test
  void aStrongPeakAt609NeitherHidesNorMakesCaesium134() {
    for (Detector detector : List.of(USUAL, new Detector(4096, 0.5, 2.8, 0.001))) {
      String rest =
          "nuclides: {Cs-134: {lines: [605 keV]}, Cs-137: {}}\nsample: {spectrum: sample.Spe}\n";
      String standard = europium(detector);
      sample(count(detector, 1).radon(5000));
      assertAbsent(run(rest + standard), "Cs-134");
      assertAbsent(run(rest + standard), "Cs-137");
      sample(count(detector, 1).radon(5000).nuclide("Cs-134", 200, NOW));
      assertTrueValue(run(rest + standard), "Cs-134", 200, 0.12);
    }
  }

  @Test
  void actiniumAt795IsNotCountedAsCaesium134() {
    sample(count(USUAL, 1).thorium(5000));
    String standard = europium(USUAL);
    Outcome outcome = run(CAESIUM + standard);
    assertAbsent(outcome, "Cs-134");
    Outcome chosen =
        run("nuclides: {Cs-134: {lines: [796 keV]}}\nsample: {spectrum: sample.Spe}\n" + standard);
    assertAbsent(chosen, "Cs-134");
    assertWarns(chosen, "comes from Ac-228 794.9 keV");
  }

  @Test
  void anUnknownPeakBesideTheLineIsReported() {
    sample(count(USUAL, 1).radon(1000).photons(663.2, 300));
    Outcome outcome = run(CAESIUM + europium(USUAL));
    assertWarns(outcome, "663.2 keV");
    assertAbsent(outcome, "Cs-137");
  }

  @Test
  void aBackgroundAtAnotherGainIsSubtracted() {
    sample(count(USUAL, 1).nuclide("Cs-137", 3000, NOW));
    new SimulatedCount(new Detector(8192, 0.21, 1.9, 0.001), NOW, 50000, 1.001)
        .nuclide("Cs-137", 2000, NOW)
        .write(folder.resolve("empty.Spe"), random);
    assertTrueValue(run(CAESIUM + europium(USUAL) + "background: empty.Spe"), "Cs-137", 1000, 0.05);
  }

  @Test
  void aMixedStandardServesFrom60KevUpAndItsCertificateDoesNotAverageDown() {
    String[] mixed = {
      "Am-241", "Cd-109", "Co-57", "Ce-139", "Cr-51", "Sr-85", "Cs-137", "Mn-54", "Y-88", "Co-60"
    };
    List<String> sought = List.of("Am-241", "Ba-133", "I-131", "Eu-152", "Co-60");
    SimulatedCount count = count(USUAL, 1);
    sought.forEach(nuclide -> count.nuclide(nuclide, 20000, NOW));
    sample(count);
    String text =
        "nuclides: "
            + sought
            + "\nsample: {spectrum: sample.Spe}\nstandard: "
            + source(USUAL, "", mixed);
    Outcome outcome = run(text);
    for (String nuclide : sought) {
      assertTrueValue(outcome, nuclide, 20000, 0.025);
      assertTrue(outcome.number(nuclide, "relativeStandardUncertainty") >= 0.02, nuclide);
    }
    assertTrue(
        run(text + "\ncertificates: independent").number("Co-60", "relativeStandardUncertainty")
            < 0.018);
    // Unequal uncertainties must not let the fit beat the smallest.
    Outcome unequal =
        run(text.replace("Cs-137: {value: 50 kBq, u: 2", "Cs-137: {value: 50 kBq, u: 4"));
    assertTrue(unequal.number("Co-60", "relativeStandardUncertainty") >= 0.02);
  }

  @Test
  void severalSourcesMakeOneCurve() {
    sample(count(USUAL, 1).nuclide("Cs-134", 10000, NOW));
    List<String> sources =
        List.of(
            source(USUAL, "", "Ba-133"), source(USUAL, "", "Cs-137"), source(USUAL, "", "Co-60"));
    assertTrueValue(run(CAESIUM + "standard: " + sources), "Cs-134", 10000, 0.02);
    assertRefused(run(CAESIUM + "standard: " + sources.get(2)), "curve", "Too few points");
  }

  @Test
  void standardsOfTwoHeightsAreInterpolated() {
    // 1/ε is 500 at 10 mm and 1000 at 50 mm, so it is 625 at 20 mm.
    sample(count(new Detector(4096, 0.5, 1.9, 0.0016), 1).nuclide("Cs-137", 10000, NOW));
    List<String> sources =
        List.of(
            source(USUAL, "height: 50 mm", "Eu-152"),
            source(new Detector(4096, 0.5, 1.9, 0.002), "height: 10 mm", "Eu-152"));
    String text =
        "nuclides: [Cs-137]\nsample: {spectrum: sample.Spe, height: 20 mm}\nstandard: " + sources;
    assertTrueValue(run(text), "Cs-137", 10000, 0.015);
  }

  @Test
  void aSpectrumWithoutPeaksNeedsTheWidthFromElsewhere() {
    sample(count(USUAL, 1).photons(2614, 100));
    String stated =
        "nuclides: [Cs-137]\nsample: {spectrum: sample.Spe}\nefficiency: {points: [[662 keV, 0.001]]}\n";
    assertRefused(run(stated), "sample.spectrum.file", "peak-width");
    assertAbsent(run(stated + "peak-width: 1.5 keV"), "Cs-137");
    assertAbsent(run(CAESIUM + europium(USUAL)), "Cs-137");
  }

  @Test
  void aScintillatorsSpectrumIsNotTakenForGermaniums() {
    Detector wide = new Detector(1024, 2, 60, 0.001);
    sample(count(wide, 1.01).nuclide("Cs-137", 10000, NOW));
    Outcome outcome =
        run(
            "nuclides: [Cs-137]\nsample: {spectrum: sample.Spe}\nefficiency: {points: [[662 keV, 0.001]], fit: {u: 2 %}}");
    assertTrueValue(outcome, "Cs-137", 10000, 0.06);
    assertWarns(outcome, "keV wide");
  }

  @Test
  void badRegionsAndLinesOutsideTheCurveAreRefused() {
    sample(count(USUAL, 1).nuclide("Cs-137", 10000, NOW));
    String standard = europium(USUAL);
    String peak =
        standard
            + "nuclides: [Cs-137]\nsample: {spectrum: sample.Spe, peaks: [{energy: 662 keV, %s}]}";
    assertTrueValue(run(peak.replace("%s", "region: [658 keV, 665 keV]")), "Cs-137", 10000, 0.015);
    assertWarns(run(peak.replace("%s", "region: [1322, 1324]")), "misses about");
    assertRefused(
        run(peak.replace("%s", "region: [658, 665]")), "sample.peaks.1.region", "miss most");
    assertRefused(
        run(peak.replace("%s", "region: [1318, 5000]")),
        "sample.peaks.1.region",
        "within the spectrum");
    assertRefused(
        run(peak.replace("%s", "region: [1318, 1329], low-band: [1310, 1318]")),
        "sample.peaks.1.low-band",
        "its side");
    String sample = standard + "sample: {spectrum: sample.Spe}\nnuclides: ";
    assertRefused(run(sample + "[Am-241]"), "nuclides.Am-241", "outside the efficiency curve");
    assertRefused(
        run(sample + "{Y-88: {lines: [1836 keV]}}"),
        "nuclides.Y-88.lines",
        "outside the efficiency curve");
    assertRefused(
        run(sample + "{Eu-152: {lines: [1090 keV]}}\npeak-areas: sum"),
        "nuclides.Eu-152.lines",
        "not resolved");
    assertRefused(run(sample + "[H-3]"), "nuclides.H-3", "No main gamma line");
    assertTrue(
        run(sample + "[Y-88]").text("", "details.lines-left-out(Y-88).value").contains("1836.1"));
  }
}
