package org.radbudget.core.montecarlo;

/**
 * The distribution of a result's trials as counts in fine bins, so that no trial is kept or sorted.
 *
 * <p>Trials are measured from a centre in units of a scale, both from a pilot run. Bins widen with
 * the distance from the centre as floating-point numbers do, 2048 to each doubling, which serves
 * heavy tails too. A quantile is interpolated within its bin, whose width is at most 0.05 % of its
 * distance from the centre plus 0.003 % of the scale. Counts are whole, so tallies add up to the
 * same in any order.
 */
final class Tally {
  private static final int SHIFT = 52 - 11;
  private static final double NEAREST = 0x1p-4;
  private static final long FIRST = Double.doubleToRawLongBits(NEAREST) >>> SHIFT;
  private static final int SIDE = 32 << 11;

  static final long BYTES = 2L * SIDE * Integer.BYTES;

  private final double centre;
  private final double scale;
  private final int[] counts = new int[2 * SIDE];
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  Tally(double centre, double scale) {
    this.centre = centre;
    this.scale = scale;
  }

  /** Counts the finite trials, and adds their number, sum and sum of squares, in scale units. */
  void add(double[] block, int length, double[] moments) {
    double inverse = 1 / scale;
    double low = least;
    double high = greatest;
    double sum = 0;
    double squares = 0;
    int finite = 0;
    for (int i = 0; i < length; i++) {
      double z = (block[i] - centre) * inverse;
      double size = Math.abs(z);
      if (size < Double.POSITIVE_INFINITY) {
        int step =
            (int)
                Math.min(SIDE - 1, (Double.doubleToRawLongBits(size + NEAREST) >>> SHIFT) - FIRST);
        // Below the centre, ~step = −step − 1. The sign is random, so a branch would be slow.
        counts[SIDE + (step ^ (int) (Double.doubleToRawLongBits(z) >> 63))]++;
        if (z < low) {
          low = z;
        }
        if (z > high) {
          high = z;
        }
        sum += z;
        squares += z * z;
        finite++;
      }
    }
    least = low;
    greatest = high;
    moments[0] += finite;
    moments[1] += sum;
    moments[2] += squares;
  }

  /** Takes over another thread's counts. */
  void absorb(Tally other) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += other.counts[i];
    }
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
  }

  /** The distribution function of the trials so far. There must be some. */
  Quantiles quantiles() {
    int from = 0;
    int to = counts.length;
    while (counts[from] == 0) {
      from++;
    }
    while (counts[to - 1] == 0) {
      to--;
    }
    double[] edges = new double[to - from + 1];
    double[] below = new double[edges.length];
    for (int i = 1; i < edges.length; i++) {
      edges[i] = centre + scale * edge(from + i);
      below[i] = below[i - 1] + counts[from + i - 1];
    }
    edges[0] = centre + scale * least;
    edges[edges.length - 1] = centre + scale * greatest;
    return new Quantiles(edges, below);
  }

  /** The lower edge of a bin. */
  private static double edge(int bin) {
    double distance = Double.longBitsToDouble((Math.abs(bin - SIDE) + FIRST) << SHIFT) - NEAREST;
    return bin < SIDE ? -distance : distance;
  }
}
