package org.radbudget.gamma.peaks;

/** The channels from one to another, both included. */
public record Span(int from, int to) {
  /** The channels nearest to two positions, and those between. */
  public static Span between(double from, double to) {
    return new Span((int) Math.round(from), (int) Math.round(to));
  }

  /** The number of channels. */
  public int size() {
    return to - from + 1;
  }

  /** The middle. */
  public double centre() {
    return (from + to) / 2.0;
  }

  boolean holds(double channel) {
    return channel >= from - 0.5 && channel <= to + 0.5;
  }

  /** The part of a Gaussian peak that falls into these channels. */
  double partOf(double centre, double fwhm) {
    double sigma = fwhm / FoundPeak.FWHM_PER_SIGMA;
    return below((to + 0.5 - centre) / sigma) - below((from - 0.5 - centre) / sigma);
  }

  /** The normal distribution function to 1e-7 (Abramowitz and Stegun, 26.2.17). */
  private static double below(double z) {
    double t = 1 / (1 + 0.2316419 * Math.abs(z));
    double series =
        0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429)));
    double tail = t * series * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    return z < 0 ? tail : 1 - tail;
  }

  @Override
  public String toString() {
    return from + "–" + to;
  }
}
