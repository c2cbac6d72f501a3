package org.radbudget.method.efficiencycurve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Makes the examples' spectra. With -Dradbudget.regenerate=true it writes them anew. */
class ExampleSpectraTest {
  private static final Detector DETECTOR = new Detector(4096, 0.4, 1.9, 0.02);
  private static final LocalDateTime SAMPLED = LocalDateTime.of(2014, 4, 14, 0, 0);
  private static final double MASS = 1.5;

  @Test
  void theExampleFilesAreWhatTheSimulationGives() throws IOException {
    check(
        "standard",
        "Eu-152, 3800 Bq on 2013-10-01",
        new SimulatedCount(DETECTOR, LocalDateTime.of(2014, 3, 17, 9, 0), 20000, 1)
            .nuclide("Eu-152", 3800, LocalDateTime.of(2013, 10, 1, 0, 0)));
    check(
        "sample",
        "Cs-134 24 Bq/kg and Cs-137 62 Bq/kg on 2014-04-14, 1500 g",
        new SimulatedCount(DETECTOR, LocalDateTime.of(2014, 4, 21, 10, 30), 4000, 1.0008)
            .nuclide("Cs-134", 24 * MASS, SAMPLED, line -> line.probability() / 1.08)
            .nuclide("Cs-137", 62 * MASS, SAMPLED)
            .photons(1460.8, 100 * MASS * 0.1034));
    check(
        "background",
        "background",
        new SimulatedCount(DETECTOR, LocalDateTime.of(2014, 4, 18, 17, 0), 200000, 1));
  }

  private static void check(String name, String title, SimulatedCount count) throws IOException {
    Path file =
        Path.of(System.getProperty("radbudget.root"), "examples", "efficiency-curve")
            .resolve("simulated-" + name + ".Spe");
    String text =
        count.room().text(title, RandomSource.XO_SHI_RO_256_PP.create((long) name.hashCode()));
    if (Boolean.getBoolean("radbudget.regenerate")) {
      Files.writeString(file, text);
    }
    assertEquals(text.lines().toList(), Files.readAllLines(file), file.toString());
  }
}
