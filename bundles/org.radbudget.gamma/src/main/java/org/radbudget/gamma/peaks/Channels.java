package org.radbudget.gamma.peaks;

import org.radbudget.spectrum.Spectrum;

/** A calibrated spectrum, with quick sums and the channels in which the analyser took counts. */
final class Channels {
  /** Empty channels up to this many keV are taken for a lower discriminator's work. */
  private static final double HIGHEST_THRESHOLD = 200;

  private final Spectrum spectrum;
  private final double[] running;
  private final Span active;

  Channels(Spectrum spectrum) {
    this.spectrum = spectrum;
    int size = spectrum.channels();
    running = new double[size + 1];
    for (int i = 0; i < size; i++) {
      running[i + 1] = running[i] + spectrum.count(i);
    }
    int first = 0;
    int last = size - 1;
    while (first < last && spectrum.count(first) == 0) {
      first++;
    }
    while (last > first && spectrum.count(last) == 0) {
      last--;
    }
    if (sum(first, first + size / 20) < 20 || spectrum.energy(first) > HIGHEST_THRESHOLD) {
      first = 0;
    }
    if (!stopsAbruptly(last)) {
      while (last < size - 1 && spectrum.energy(last + 1) > spectrum.energy(last)) {
        last++;
      }
    }
    active = new Span(first, last);
  }

  /** Tells a discriminator, which cuts a level continuum, from the end of the highest peak. */
  private boolean stopsAbruptly(int last) {
    double before = sum(last - 39, last - 20);
    double end = sum(last - 19, last);
    return before >= 40 && end < 2 * before && before < 2 * end && sum(last - 2, last) > end / 20;
  }

  Span active() {
    return active;
  }

  double count(int channel) {
    return spectrum.count(channel);
  }

  /** The counts from one channel to another; channels that do not exist hold none. */
  double sum(int from, int to) {
    int last = running.length - 1;
    return running[Math.max(0, Math.min(last, to + 1))]
        - running[Math.max(0, Math.min(last, from))];
  }

  double sum(Span span) {
    return sum(span.from(), span.to());
  }

  double energy(double channel) {
    return spectrum.energy(channel);
  }

  double kevPerChannel(double channel) {
    double inside = Math.max(active.from(), Math.min(active.to() - 1, channel));
    return spectrum.energy(inside + 1) - spectrum.energy(inside);
  }

  /** The channel at an energy by the file's calibration, continued straight past the ends. */
  double channel(double energy) {
    int low = active.from();
    int high = active.to();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (spectrum.energy(middle) <= energy) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + (energy - spectrum.energy(low)) / kevPerChannel(low);
  }
}
