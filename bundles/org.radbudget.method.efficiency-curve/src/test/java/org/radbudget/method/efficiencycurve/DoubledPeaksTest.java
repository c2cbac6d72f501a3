package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radbudget.spectrum.Spectra;
import org.radbudget.testkit.Outcome;

/**
 * The IAEA's test spectra of 1995 are counts of one radium source. Three of them are two counts,
 * added three channels apart, with the live time of both. So all must give the same activity.
 */
class DoubledPeaksTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("radbudget.shared"), "gamma/spectra/iaea1995");

  @ParameterizedTest
  @CsvSource({"STRAIGHT, ADD1N1", "STRAIGHT, ADD3N1", "STRAIGHT, ADD10N1", "ADD3N1, STRAIGHT"})
  void bothPeaksOfALineCount(String standard, String sample) {
    assumeTrue(Files.isDirectory(FOLDER), "The reference spectra are absent: " + FOLDER);
    String text =
        """
        format: 1
        method: efficiency-curve
        nuclides: [Ra-226]
        standard:
          spectrum: {file: %s.CHN, energy-calibration: &scale [3.07875, 0.397169, -1.1356e-7]}
          reference-date: 1995-01-01
          activities: {Ra-226: {value: 1000 Bq, u: 0.1 %%}}
        sample:
          spectrum: {file: %s.CHN, energy-calibration: *scale}
        """;
    Outcome outcome =
        Outcome.of(
            new EfficiencyCurveMethod(new Spectra()), text.formatted(standard, sample), FOLDER);
    Outcomes.assertTrueValue(outcome, "Ra-226", 1000, 0.02);
    assertEquals(1, Collections.frequency(outcome.warningCodes(), "doubled-peaks"));
  }
}
