package org.radbudget.nuclides;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The library against a separate extract of the DDEP evaluations. */
class LibraryTest {
  private static List<String[]> rows(String name) throws IOException {
    Path file = Path.of(System.getProperty("radbudget.shared"), "data", name);
    assumeTrue(Files.exists(file), "The reference data are absent: " + file);
    return Files.readAllLines(file).stream().skip(1).map(row -> row.split(",", -1)).toList();
  }

  @Test
  void halfLivesAgreeInSeconds() throws IOException {
    Map<String, Double> seconds = Map.of("h", 3600.0, "d", 86400.0, "a", 365.2422 * 86400);
    List<String[]> rows = rows("half_lives.csv");
    assertEquals(rows.size(), Library.names().size());
    for (String[] row : rows) {
      Library.Entry entry = Library.find(row[0]);
      double uncertainty = Double.parseDouble(row[5]);
      double unit = seconds.get(entry.unit());
      assertEquals(Double.parseDouble(row[4]), entry.halfLife() * unit, 0.1 * uncertainty, row[0]);
      assertEquals(uncertainty, entry.uncertainty() * unit, 0.1 * uncertainty, row[0]);
    }
  }

  @Test
  void everyLineAbove20KevIsThere() throws IOException {
    for (String[] row : rows("gamma_lines.csv")) {
      double energy = Double.parseDouble(row[1]);
      double probability = Double.parseDouble(row[3]) / 100;
      double uncertainty = Double.parseDouble(row[4]) / 100;
      assertTrue(
          energy < 20
              || NuclearData.libraryLines(row[0]).stream()
                  .anyMatch(
                      line -> line.equals(new Line(energy, probability, uncertainty, line.role()))),
          row[0] + " " + energy);
    }
  }
}
