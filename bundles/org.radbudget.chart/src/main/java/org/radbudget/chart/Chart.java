package org.radbudget.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.radbudget.report.Illustration;

/**
 * An illustration that is ready to be drawn, on any thread and without a display. Sizes are in
 * units in which text is 12 high; its title is left to the caller.
 */
public final class Chart {
  static {
    // Only images are drawn, and AWT's own toolkit would compete with the desktop's.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final Drawing drawing;

  /** Prepares an illustration in a language. */
  public Chart(Illustration illustration, Locale locale) {
    if (illustration instanceof Illustration.MethodPlot offered) {
      drawing = new PlotDrawing(offered.plot(), locale);
    } else if (illustration instanceof Illustration.Histogram histogram) {
      drawing = new PlotDrawing(Densities.plot(histogram), locale);
    } else if (illustration instanceof Illustration.Contributions contributions) {
      drawing = new ShareBars(contributions.result(), locale);
    } else {
      drawing = new Fishbone(((Illustration.CauseAndEffect) illustration).result(), locale);
    }
  }

  /** Whether this Java runtime can draw text. One without fonts or their libraries cannot. */
  public static boolean isAvailable() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return graphics.getFontMetrics().stringWidth("u") > 0;
    } catch (LinkageError | InternalError | RuntimeException e) {
      return false;
    }
  }

  /** Whether it has a horizontal axis whose range can be chosen. */
  public boolean isZoomable() {
    return drawing instanceof PlotDrawing;
  }

  /** The height at which all of it shows well. */
  public int preferredHeight(int width) {
    return drawing.preferredHeight(width);
  }

  /** Draws all of it, with {@code scale} pixels to a unit. */
  public Picture draw(int width, int height, double scale) {
    return draw(width, height, scale, null);
  }

  /** Draws a stretch of the horizontal axis; the vertical axis follows the data in it. */
  public Picture draw(int width, int height, double scale, double low, double high) {
    return draw(width, height, scale, low < high ? new Span(low, high) : null);
  }

  private Picture draw(int width, int height, double scale, @Nullable Span zoom) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, (int) Math.round(width * scale)),
            Math.max(1, (int) Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(scale, scale);
      g.setRenderingHints(Theme.hints());
      Drawing.Frame frame = drawing.paint(g, new Rectangle2D.Double(0, 0, width, height), zoom);
      return new Picture(
          image, frame.dataArea(), frame.x().low(), frame.x().high(), frame.logarithmic());
    } finally {
      g.dispose();
    }
  }
}
