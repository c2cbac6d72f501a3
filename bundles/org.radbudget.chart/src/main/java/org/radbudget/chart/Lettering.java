package org.radbudget.chart;

import java.awt.Graphics2D;

/** Measures and shortens text in the current font. */
final class Lettering {
  private Lettering() {}

  static double width(Graphics2D g, String text) {
    return g.getFont().getStringBounds(text, g.getFontRenderContext()).getWidth();
  }

  /**
   * The text, with an ellipsis for its middle if it is too wide: labels often differ at the end.
   */
  static String fit(Graphics2D g, String text, double width) {
    if (width(g, text) <= width) {
      return text;
    }
    int[] characters = text.codePoints().toArray();
    for (int kept = Math.min(characters.length, (int) width / 2); kept > 0; kept--) {
      int tail = kept / 3;
      String shortened =
          new String(characters, 0, kept - tail).stripTrailing()
              + "…"
              + new String(characters, characters.length - tail, tail).stripLeading();
      if (width(g, shortened) <= width) {
        return shortened;
      }
    }
    return "…";
  }
}
