package org.radbudget.gamma.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.api.Labels;
import org.radbudget.api.Refusal;
import org.radbudget.command.Invocation;
import org.radbudget.command.Option;
import org.radbudget.spectrum.Spectra;

class PeaksCommandTest {
  private static final Path SAMPLE =
      Path.of(
          System.getProperty("radbudget.root"), "examples/efficiency-curve/simulated-sample.Spe");

  private static String run(Map<String, String> options) {
    return run(SAMPLE, options);
  }

  /** What the command prints, given options by their words. */
  private static String run(Path file, Map<String, String> options) {
    StringBuilder out = new StringBuilder();
    Object call =
        Proxy.newProxyInstance(
            Invocation.class.getClassLoader(),
            new Class<?>[] {Invocation.class},
            (self, method, given) ->
                switch (method.getName()) {
                  case "path" -> file;
                  case "operands" -> List.of("sample.Spe");
                  case "has" -> options.containsKey(((Option) given[0]).word());
                  case "value", "choice" ->
                      options.getOrDefault(((Option) given[0]).word(), "text");
                  case "text" ->
                      Labels.of(PeaksCommand.class)
                          .message((String) given[0], (Object[]) given[1])
                          .toString();
                  default -> out.append(given[0]);
                });
    new PeaksCommand(new Spectra()).run((Invocation) call);
    return out.toString();
  }

  @Test
  void theSimulatedNuclidesAreNamed() {
    String last = run(Map.of()).strip().lines().reduce("", (before, line) -> line);
    assertTrue(last.contains("Cs-134") && last.contains("Cs-137") && last.contains("K-40"), last);
  }

  /** 93 Bq, with p = 0.85 and ε = 0.02, give 6,320 counts in 4,000 s. */
  @Test
  void theJsonHasTheAreaOfEachPeak() {
    Matcher peak =
        Pattern.compile("\"energy\": ?661\\.[^}]*\"area\": ?([\\d.]+)[^}]*\"Cs-137\"")
            .matcher(run(Map.of("--format", "json")));
    assertTrue(peak.find());
    assertEquals(6320, Double.parseDouble(peak.group(1)), 250);
  }

  @Test
  void aCalibrationThatIsWrongOrUnreadableIsNamedAsSuch() {
    assertTrue(
        run(Map.of("--energy-calibration", "0,0.43")).contains("Check the energy calibration"));
    for (String written : List.of("0.4", "0;0.4", "0,NaN", "0,-0.4")) {
      Refusal refusal =
          assertThrows(Refusal.class, () -> run(Map.of("--energy-calibration", written)));
      assertTrue(String.valueOf(refusal.getMessage()).contains("--energy-calibration"), written);
    }
  }

  @Test
  void fullChannelsAndSenselessCountsAreNamedAsSuch(@TempDir Path folder) throws IOException {
    Map<String, String> options = Map.of("--energy-calibration", "0,0.5");
    Path full =
        written(
            folder, n -> Math.min(65535, 100 + (int) (4e5 * Math.exp(-Math.pow(n - 1323, 2) / 4))));
    assertTrue(run(full, options).contains("channels are full"));
    Path ragged = written(folder, n -> 1000 + 5000 * (n % 2));
    Refusal refusal = assertThrows(Refusal.class, () -> run(ragged, options));
    assertTrue(String.valueOf(refusal.getMessage()).contains("jump from channel to channel"));
  }

  @Test
  void doubledPeaksAreNamedAsSuch(@TempDir Path folder) throws IOException {
    Path doubled =
        written(
            folder,
            n -> {
              double counts = 100;
              for (double[] line :
                  new double[][] {{569.33, 1000}, {604.72, 6000}, {795.86, 4300}}) {
                counts += line[1] * Math.exp(-Math.pow(n - 2 * line[0], 2) / 3);
                counts += line[1] / 2 * Math.exp(-Math.pow(n - 2.01 * line[0], 2) / 3);
              }
              return (int) counts;
            });
    String text = run(doubled, Map.of("--energy-calibration", "0,0.5"));
    assertTrue(text.contains("Every peak is double") && text.contains("Cs-134 ′"), text);
  }

  @Test
  void twoDoubledPeaksGetANote(@TempDir Path folder) throws IOException {
    Path doubled =
        written(
            folder,
            n -> {
              double counts = 100;
              for (double energy : new double[] {1173.23, 1332.49}) {
                counts += 6000 * Math.exp(-Math.pow(n - energy / 0.7, 2) / 3);
                counts += 2000 * Math.exp(-Math.pow(n - 1.004 * energy / 0.7, 2) / 3);
              }
              return (int) counts;
            });
    String text = run(doubled, Map.of("--energy-calibration", "0,0.7"));
    assertTrue(text.contains("Strong peaks have unknown neighbours"), text);
  }

  private static Path written(Path folder, IntUnaryOperator counts) throws IOException {
    StringBuilder text = new StringBuilder("channel,counts\n");
    for (int n = 0; n < 2048; n++) {
      text.append(n).append(',').append(counts.applyAsInt(n)).append('\n');
    }
    return Files.writeString(folder.resolve("count.csv"), text);
  }
}
