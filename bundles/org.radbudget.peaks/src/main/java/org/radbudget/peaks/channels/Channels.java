package org.radbudget.peaks.channels;

import org.radbudget.spectrum.Spectrum;

/** A calibrated spectrum, with quick sums and the channels in which the analyser took counts. */
public final class Channels {
  /** An analyser's channels differ in width by about this part. */
  public static final double UNEVENNESS = 0.003;

  /** Empty channels up to this many keV are taken for a lower discriminator's work. */
  private static final double HIGHEST_THRESHOLD = 200;

  private final Spectrum spectrum;
  private final double[] running;
  private final Span active;
  private final double ceiling;
  private final boolean ragged;
  private final Jump jump;

  /** Takes a spectrum that has an energy calibration. */
  public Channels(Spectrum spectrum) {
    this(spectrum, Jump.NONE);
  }

  /** The same, if its scale is known to have jumped. */
  public Channels(Spectrum spectrum, Jump jump) {
    this.spectrum = spectrum;
    this.jump = jump;
    int size = spectrum.channels();
    running = new double[size + 1];
    for (int i = 0; i < size; i++) {
      running[i + 1] = running[i] + spectrum.count(i);
    }
    // Many analysers keep the live and the real time in the first two channels.
    int start = size > 10 && sum(0, 1) > 0 && sum(2, 9) == 0 ? 2 : 0;
    int first = start;
    int last = size - 1;
    while (first < last && spectrum.count(first) == 0) {
      first++;
    }
    while (last > first && spectrum.count(last) == 0) {
      last--;
    }
    if (sum(first, first + size / 20) < 20 || spectrum.energy(first) > HIGHEST_THRESHOLD) {
      first = start;
    }
    if (!stopsAbruptly(last)) {
      while (last < size - 1 && spectrum.energy(last + 1) > spectrum.energy(last)) {
        last++;
      }
    }
    active = new Span(first, last);
    ceiling = ceiling(spectrum);
    ragged = jumpsOften();
  }

  /** The count at which the analyser's memory was full, or infinity. */
  private static double ceiling(Spectrum spectrum) {
    double most = 0;
    int times = 0;
    for (int i = 0; i < spectrum.channels(); i++) {
      double count = spectrum.count(i);
      times = count > most ? 1 : count == most ? times + 1 : times;
      most = Math.max(most, count);
    }
    // Two channels may share the highest count by chance, but hardly one of the form 2ⁿ − 1.
    boolean full = most >= 65535 && Long.bitCount((long) most + 1) == 1;
    return full || (most >= 9999 && times >= 3) ? most : Double.POSITIVE_INFINITY;
  }

  /**
   * The standard uncertainty in keV that the file's deviation pairs leave, since programs join them
   * in different ways; 0 if it has none.
   */
  public double deviationDoubt() {
    return spectrum.energyDeviations().isEmpty() ? 0 : 0.3;
  }

  /**
   * Whether over a third of the channels differ from their neighbours by more than a fifth and by
   * more than chance allows. No detector gives such counts, and every bump would pass for a peak.
   */
  public boolean isRagged() {
    return ragged;
  }

  private boolean jumpsOften() {
    int jumps = 0;
    for (int n = active().from() + 1; n < active().to(); n++) {
      double mean = (count(n - 1) + count(n) + count(n + 1)) / 3;
      double jump = count(n) - (count(n - 1) + count(n + 1)) / 2;
      jumps += Math.abs(jump) > 0.2 * mean && jump * jump > 25 * 1.5 * (mean + 1) ? 1 : 0;
    }
    return 3 * jumps > active().size();
  }

  /** Whether one of these channels could take no more counts. */
  public boolean isSaturated(Span span) {
    Span inside = span.within(active);
    for (int i = inside.from(); i <= inside.to(); i++) {
      if (spectrum.count(i) >= ceiling) {
        return true;
      }
    }
    return false;
  }

  /** Tells a discriminator, which cuts a level continuum, from the end of the highest peak. */
  private boolean stopsAbruptly(int last) {
    double before = sum(last - 39, last - 20);
    double end = sum(last - 19, last);
    return before >= 40 && end < 2 * before && before < 2 * end && sum(last - 2, last) > end / 20;
  }

  /** What its scale did during the count. Every fit allows for that. */
  public Jump jump() {
    return jump;
  }

  /** The channels between the discriminators. */
  public Span active() {
    return active;
  }

  /** The counts of one channel. */
  public double count(int channel) {
    return spectrum.count(channel);
  }

  /** The counts from one channel to another; channels that do not exist hold none. */
  public double sum(int from, int to) {
    int last = running.length - 1;
    return running[Math.max(0, Math.min(last, to + 1))]
        - running[Math.max(0, Math.min(last, from))];
  }

  /** The counts of a stretch. */
  public double sum(Span span) {
    return sum(span.from(), span.to());
  }

  /** The energy in keV by the file's calibration, moved with an early jump. */
  public double energy(double channel) {
    return spectrum.energy(jump.early() ? jump.twin(channel) : channel);
  }

  /** The width of a channel. */
  public double kevPerChannel(double channel) {
    double inside = Math.max(active.from(), Math.min(active.to() - 1, channel));
    return energy(inside + 1) - energy(inside);
  }

  /** The channel at an energy by the file's calibration, continued straight past the ends. */
  public double channel(double energy) {
    int low = active.from();
    int high = active.to();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (energy(middle) <= energy) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + (energy - energy(low)) / kevPerChannel(low);
  }
}
