package org.radbudget.peaks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;

/** Joining channels loses no counts, so a peak must keep its area. */
class CoarseChannelsTest {
  private static final Path FILE =
      Path.of(System.getProperty("radbudget.shared"), "gamma/spectra/iaea2002/Am241small.Chn");

  @Test
  void aLowPeakOfHardlyOneChannelKeepsItsArea() {
    assumeTrue(Files.exists(FILE), "The reference spectra are absent: " + FILE);
    double[] counts = new Spectra().read(FILE).get(0).counts();
    double fine = area(counts, 1);
    assertEquals(fine, area(counts, 4), 0.03 * fine);
  }

  private static double area(double[] counts, int joined) {
    double[] sums = new double[counts.length / joined];
    for (int channel = 0; channel < sums.length * joined; channel++) {
      sums[channel / joined] += counts[channel];
    }
    double gain = 0.43284;
    Spectrum spectrum =
        Spectrum.builder(sums)
            .energyCalibration(7.92 + gain * (joined - 1) / 2, gain * joined)
            .build();
    return Survey.of(spectrum).orElseThrow().peaks().stream()
        .min(
            Comparator.comparingDouble(
                peak -> Math.abs(spectrum.energy(peak.channel().value()) - 59.54)))
        .orElseThrow()
        .area()
        .value();
  }
}
