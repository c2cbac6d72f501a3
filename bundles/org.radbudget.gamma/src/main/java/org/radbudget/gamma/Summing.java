package org.radbudget.gamma;

import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** Tells where true coincidence summing is likely to take more than a few percent of a peak. */
final class Summing {
  /** The total efficiency is some five times that of the peak, and it sets the loss. */
  private static final double CLOSE_GEOMETRY = 0.005;

  private Summing() {}

  static boolean isLikely(Nuclide nuclide, Line line, double efficiency) {
    double photons = 0;
    for (Line any : nuclide.lines()) {
      photons += any.role() == Line.Role.X_RAY ? 0 : any.probability();
    }
    // More than one photon a decay means a cascade.
    return photons > 1.15 && line.energy() > 200 && efficiency > CLOSE_GEOMETRY;
  }
}
