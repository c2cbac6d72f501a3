package org.radbudget.report.pdf;

import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * How one character is drawn.
 *
 * @param shown the text that is drawn for it, such as a plain digit for a raised one
 * @param level 1 if it is drawn small and raised, −1 if small and lowered, else 0
 * @param stroked whether its outline is stroked, for want of a bold font
 * @param width at a size of one point
 */
record Glyph(
    int codePoint, String shown, PDType0Font font, int level, boolean stroked, float width) {
  static final float SMALL = 0.68f;

  Glyph lowered() {
    return level == 0 ? new Glyph(codePoint, shown, font, -1, stroked, width * SMALL) : this;
  }

  boolean continues(Glyph other) {
    return font.equals(other.font) && level == other.level && stroked == other.stroked;
  }
}
