package org.radbudget.peaks.channels;

import java.util.function.DoubleUnaryOperator;

/**
 * A jump of the gain or of the zero during a count. It gives every peak a twin, which holds the
 * smaller part of the line's counts. The area of a line is that of both.
 *
 * @param zero how many channels above its peak a twin lies at channel 0
 * @param gain what each channel adds to that
 * @param ratio the counts of a twin for each count of its peak
 * @param ratioDoubt the standard uncertainty of the ratio
 * @param early whether the file's calibration holds for the twins, and not for the peaks
 */
public record Jump(double zero, double gain, double ratio, double ratioDoubt, boolean early) {
  /** The scale was steady. */
  public static final Jump NONE = new Jump(0, 0, 0, 0, false);

  /** Whether peaks have twins. */
  public boolean occurred() {
    return ratio > 0;
  }

  /** The same jump, if it came so early that most counts lie off the file's calibration. */
  public Jump asEarly() {
    return new Jump(zero, gain, ratio, ratioDoubt, true);
  }

  /** The part of a line's counts that its twin has. */
  public double share() {
    return ratio / (1 + ratio);
  }

  /** The mean over a line's peak and its twin of something that depends on where they lie. */
  public double mean(double channel, DoubleUnaryOperator ofPlace) {
    double own = ofPlace.applyAsDouble(channel);
    return occurred() ? own + share() * (ofPlace.applyAsDouble(twin(channel)) - own) : own;
  }

  /** Where the twin of a peak lies; at the peak itself if there was no jump. */
  public double twin(double channel) {
    return channel + zero + gain * channel;
  }
}
