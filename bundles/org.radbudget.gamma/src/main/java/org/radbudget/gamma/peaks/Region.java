package org.radbudget.gamma.peaks;

/**
 * The channels in which a line is counted, and what they hold.
 *
 * @param held the part of the line's own peak that lies in the region
 * @param companions the counts that other lines of the nuclide add, for each of the line's own
 * @param blankVariance the variance that the net area would have without the peak. It comes from
 *     channels outside the region and bands, so that a weight made of it is independent of the area
 * @param intruders the approximate counts that other nuclides add
 * @param intruder the line that adds most of them, or empty text
 * @param crowded whether the side bands could not keep off the neighbours
 */
public record Region(
    Layout layout,
    Sums sums,
    double held,
    double companions,
    double blankVariance,
    double intruders,
    String intruder,
    boolean crowded) {

  /** A peak region and its side bands. */
  public record Layout(Span peak, Span low, Span high) {}

  /** Whether the region belongs more to another line of the nuclide. */
  public boolean isOvershadowed() {
    return companions > held;
  }
}
