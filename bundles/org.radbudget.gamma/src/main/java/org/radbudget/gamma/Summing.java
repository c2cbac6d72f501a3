package org.radbudget.gamma;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.nuclides.Nuclide;

/** Tells where true coincidence summing is likely to take more than a few percent of a peak. */
final class Summing {
  /** The total efficiency is some five times that of the peak, and it sets the loss. */
  private static final double CLOSE_GEOMETRY = 0.005;

  /** More photons a decay than this mean that some come together. */
  private static final double CASCADE = 1.15;

  private Summing() {}

  static boolean isLikely(Nuclide nuclide, Line line, double efficiency) {
    return line.energy() > 200 && efficiency > CLOSE_GEOMETRY && photons(nuclide) > CASCADE;
  }

  /** Whether the library shows one gamma line only, which has no other to sum with. */
  static boolean isImpossible(Nuclide nuclide) {
    List<Line> lines = new ArrayList<>(NuclearData.libraryLines(nuclide.name()));
    lines.removeIf(line -> line.role() == Line.Role.X_RAY && line.probability() < 0.05);
    return lines.size() == 1;
  }

  private static double photons(Nuclide nuclide) {
    double photons = 0;
    for (Line any : nuclide.lines()) {
      photons += any.role() == Line.Role.X_RAY ? 0 : any.probability();
    }
    return photons;
  }
}
