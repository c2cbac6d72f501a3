package org.radbudget.report.pdf;

import java.util.List;

/** A line of text that is ready to be drawn. */
record Line(List<Glyph> glyphs, Style style) {
  float width() {
    return style.size() * (float) glyphs.stream().mapToDouble(Glyph::width).sum();
  }

  static float height(List<Line> lines) {
    return (float) lines.stream().mapToDouble(line -> line.style().leading()).sum();
  }
}
