package org.radbudget.report.pdf;

import java.io.IOException;

/**
 * A block that has been measured.
 *
 * @param gap the space above it
 * @param lead the height of its start, which has to be on one page with the headings above it
 */
record Piece(float gap, float lead, Painter painter) {
  /** Draws a block where the flow stands, and moves the flow on. */
  @FunctionalInterface
  interface Painter {
    void paint(Flow flow) throws IOException;
  }
}
