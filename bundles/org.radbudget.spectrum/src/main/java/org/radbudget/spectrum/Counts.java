package org.radbudget.spectrum;

import java.util.Arrays;

/** A list of numbers that grows up to the limit on channels and no further. */
final class Counts {
  private double[] values = new double[16];
  private int size;

  void add(double value) {
    addZeros(1);
    values[size - 1] = value;
  }

  void addZeros(long count) {
    if (count > 0) {
      int needed = Texts.checkChannels(size + Math.min(count, Integer.MAX_VALUE));
      if (needed > values.length) {
        values = Arrays.copyOf(values, Math.max(needed, 2 * values.length));
      }
      size = needed;
    }
  }

  int size() {
    return size;
  }

  double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
