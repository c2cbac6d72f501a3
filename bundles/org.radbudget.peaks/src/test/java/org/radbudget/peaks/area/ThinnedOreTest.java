package org.radbudget.peaks.area;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.Synthetic;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;

/**
 * The IAEA's ore of 2002 holds no Am-241 by its certificate. But 59.5 keV lies on the backscatter
 * of its X-rays and on the shelf below 63 keV. Shorter counts are drawn from the long one.
 */
class ThinnedOreTest {
  private static final Path FILE =
      Path.of(System.getProperty("radbudget.shared"), "gamma/spectra/iaea2002/mix1neqlong.Chn");

  private static final int COUNTS = 8;

  @ParameterizedTest
  @ValueSource(doubles = {0.015, 0.05})
  void theShelfIsNoAmericium(double part) {
    assumeTrue(Files.exists(FILE), "The reference spectrum is absent: " + FILE);
    double[] whole = new Spectra().read(FILE).get(0).counts();
    Emitter emitter = Synthetic.emitter("Am-241");
    Photon line = Synthetic.strongestLine(emitter);
    SplittableRandom random = new SplittableRandom(1);
    double mean = 0;
    for (int i = 0; i < COUNTS; i++) {
      double[] counts =
          Arrays.stream(whole)
              .map(
                  count ->
                      part * count + Math.sqrt(part * (1 - part) * count) * random.nextGaussian())
              .map(count -> Math.max(0, Math.round(count)))
              .toArray();
      Spectrum spectrum = Spectrum.builder(counts).energyCalibration(7.92, 0.43284, 6e-8).build();
      Survey survey = Survey.of(spectrum, List.of(emitter), null, Drift.NONE).orElseThrow();
      LineArea found = LineArea.of(survey, emitter, line, LineArea.Way.AUTO, null, false);
      double hidden = found.hidden().stream().mapToDouble(one -> one.counts().value()).sum();
      mean += (found.area().net().value() - hidden) / found.area().net().u() / COUNTS;
    }
    // The usual decision threshold.
    assertEquals(0, mean, 1.645);
  }
}
