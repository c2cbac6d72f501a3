package org.radbudget.nuclides;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The decay data that ship in {@code decay-data.txt}, read once. */
final class Library {
  /** A nuclide, with its half-life in the unit of its evaluation. */
  record Entry(double halfLife, double uncertainty, String unit, String source, List<Line> lines) {}

  private static final Map<String, Entry> ENTRIES = read();

  private Library() {}

  static @Nullable Entry find(String name) {
    return ENTRIES.get(name);
  }

  static List<String> names() {
    return List.copyOf(ENTRIES.keySet());
  }

  private static Map<String, Entry> read() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    List<Line> lines = new ArrayList<>();
    for (String row : text().split("\n", -1)) {
      if (row.isBlank() || row.startsWith("#")) {
        continue;
      }
      String[] cells = row.strip().split(" ", 5);
      double value = Double.parseDouble(cells[1]);
      double uncertainty = Double.parseDouble(cells[2]);
      if (row.startsWith(" ")) {
        lines.add(
            new Line(Double.parseDouble(cells[0]), value / 100, uncertainty / 100, role(cells[3])));
      } else {
        lines = new ArrayList<>();
        entries.put(cells[0], new Entry(value, uncertainty, cells[3], cells[4], lines));
      }
    }
    return entries;
  }

  private static Line.Role role(String word) {
    return switch (word) {
      case "main" -> Line.Role.MAIN;
      case "minor" -> Line.Role.MINOR;
      case "x-ray" -> Line.Role.X_RAY;
      case "annihilation" -> Line.Role.ANNIHILATION;
      default -> throw new IllegalStateException("decay-data.txt has the role " + word);
    };
  }

  private static String text() {
    try (InputStream in = Library.class.getResourceAsStream("decay-data.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
