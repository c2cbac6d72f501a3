package org.radbudget.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** One kind of chart. */
interface Drawing {
  /** Where the data went. */
  record Frame(Rectangle2D dataArea, Span x, boolean logarithmic) {
    static Frame whole(Rectangle2D area) {
      return new Frame(area, new Span(0, 1), false);
    }
  }

  int preferredHeight(int width);

  Frame paint(Graphics2D g, Rectangle2D area, @Nullable Span zoom);
}
