package org.radbudget.api;

import java.util.List;

/**
 * A plot as data. The desktop and the reports draw it.
 *
 * @param title what it shows
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series drawn in this order
 */
public record Plot(Message title, Axis x, Axis y, List<Series> series) {
  /** Copies the list. */
  public Plot {
    series = List.copyOf(series);
  }

  /**
   * An axis.
   *
   * @param label the quantity and its unit
   * @param logarithmic whether its scale is logarithmic
   */
  public record Axis(Message label, boolean logarithmic) {}
}
