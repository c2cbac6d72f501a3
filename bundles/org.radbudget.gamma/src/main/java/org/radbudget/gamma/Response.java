package org.radbudget.gamma;

import java.util.Optional;
import org.radbudget.api.Message;
import org.radbudget.api.Quantity;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** A calibration: how many counts in a line's peak each decay gives. */
public interface Response {
  /** Why the calibration does not hold for a line; nothing if it does. */
  Optional<Message> objection(Nuclide nuclide, Line line);

  /** ε·p for a line without an {@link #objection}. */
  Quantity countsPerDecay(Nuclide nuclide, Line line);

  /** Whether it holds the losses by coincidence summing already, so that none need correcting. */
  boolean holdsSumming();
}
