package org.radbudget.gamma.peaks;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.NuclearData;

/**
 * Something whose lines may show in a spectrum.
 *
 * @param expected whether side bands keep off its lines even where no peak shows
 */
public record Emitter(String name, List<Line> lines, boolean expected) {
  /**
   * What every laboratory's background holds: pairs of keV and photons in 100 decays. The figures
   * are rounded. They place side bands and raise warnings, and never enter a result.
   */
  private static final List<Emitter> NATURAL =
      List.of(
          natural("e⁺e⁻", 511.0, 100),
          natural("Pb K", 72.8, 28, 75.0, 46, 84.8, 16, 87.3, 5),
          natural("K-40", 1460.8, 10.3),
          natural("Pb-210", 46.5, 4.3),
          natural("Th-234", 63.3, 3.7, 92.6, 4.3),
          natural("Pa-234m", 766.4, 0.32, 1001.0, 0.85),
          natural("Ra-226", 186.2, 3.6),
          natural("Pb-214", 77.1, 10.5, 242.0, 7.3, 295.2, 18.4, 351.9, 35.6, 786.0, 1.1),
          natural(
              "Bi-214", 609.3, 45.5, 665.4, 1.5, 768.4, 4.9, 806.2, 1.3, 934.1, 3.1, 1120.3, 14.9,
              1155.2, 1.6, 1238.1, 5.8, 1281.0, 1.4, 1377.7, 4.0, 1401.5, 1.3, 1408.0, 2.4, 1509.2,
              2.1, 1729.6, 2.8, 1764.5, 15.3, 1847.4, 2.0, 2204.1, 4.9),
          natural(
              "Ac-228", 129.1, 2.4, 209.3, 3.9, 270.2, 3.5, 328.0, 3.0, 338.3, 11.3, 409.5, 1.9,
              463.0, 4.4, 562.5, 0.9, 772.3, 1.5, 794.9, 4.3, 835.7, 1.6, 911.2, 25.8, 964.8, 5.0,
              969.0, 15.8, 1459.1, 0.8, 1588.2, 3.2),
          natural("Pb-212", 238.6, 43.6, 300.1, 3.3),
          natural("Bi-212", 727.3, 6.7, 785.4, 1.1, 1620.7, 1.5),
          natural("Tl-208", 277.4, 6.6, 583.2, 85, 860.6, 12.5, 2614.5, 99.8));

  /** The named emitters, the natural ones, and the rest of the library as unexpected ones. */
  static List<Emitter> around(List<Emitter> named) {
    List<Emitter> all = new ArrayList<>(named);
    for (Emitter emitter : NATURAL) {
      if (!holds(all, emitter.name)) {
        all.add(emitter);
      }
    }
    for (String name : NuclearData.libraryNames()) {
      if (!holds(all, name)) {
        all.add(new Emitter(name, NuclearData.libraryLines(name), false));
      }
    }
    return all;
  }

  /** Whether the nuclide is found in any background. */
  public static boolean isNatural(String name) {
    return holds(NATURAL, name);
  }

  private static boolean holds(List<Emitter> emitters, String name) {
    for (Emitter emitter : emitters) {
      if (emitter.name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static Emitter natural(String name, double... pairs) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      Line.Role role = pairs[i + 1] >= 10 ? Line.Role.MAIN : Line.Role.MINOR;
      lines.add(
          new Line(
              pairs[i], pairs[i + 1] / 100, 0, pairs[i] == 511 ? Line.Role.ANNIHILATION : role));
    }
    return new Emitter(name, List.copyOf(lines), true);
  }
}
