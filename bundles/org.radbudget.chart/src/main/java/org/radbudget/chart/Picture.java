package org.radbudget.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A chart as it was drawn.
 *
 * @param dataArea the part between the axes, in the chart's units rather than in pixels
 * @param low the horizontal axis at the left of that part
 * @param high the horizontal axis at its right
 */
public record Picture(
    BufferedImage image, Rectangle2D dataArea, double low, double high, boolean logarithmic) {
  /** The value of the horizontal axis at a position in the chart's units. */
  public double xAt(double position) {
    double part = (position - dataArea.getX()) / dataArea.getWidth();
    return logarithmic ? low * Math.pow(high / low, part) : low + part * (high - low);
  }

  /** The image as a PNG file. */
  public byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
