package org.radbudget.peaks.fit;

import java.util.Collections;
import java.util.List;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;

/**
 * The shape of the peaks at one place of a spectrum.
 *
 * @param width the FWHM of the Gaussian, in channels
 * @param doubt the relative standard uncertainty of the width
 * @param tails the shares of the short low tail, the long low tail and the high tail
 */
public record Shape(double width, double doubt, List<Estimate> tails) {
  /** The FWHM of a Gaussian over its standard deviation. */
  public static final double FWHM_PER_SIGMA = 2.35482;

  /** The rest energy of an electron in keV, where the annihilation line lies. */
  public static final double ANNIHILATION = 511;

  /** The tails of a germanium detector about which nothing is known. */
  public static final List<Estimate> ANY_TAILS =
      List.of(new Estimate(0.08, 0.25), new Estimate(0.01, 0.05), new Estimate(0, 0.05));

  /** Beyond so many FWHM, a tail cannot be told from photons that have scattered. */
  public static final double REACH = 3;

  private static final List<Estimate> NO_TAILS =
      Collections.nCopies(Profile.TAILS, Estimate.fixed(0));

  /**
   * The part of a line's scattered photons that each channel below it gets. Compton's formula
   * spreads them over only 11 keV below a line of 60 keV.
   */
  public static double scatterPerChannel(Channels channels, double channel) {
    double energy = Math.max(30, channels.energy(channel));
    return channels.kevPerChannel(channel) * (energy + ANNIHILATION / 2) / (energy * energy);
  }

  /** A plain Gaussian. */
  public static Shape gaussian(double fwhm) {
    return new Shape(fwhm, 0, NO_TAILS);
  }

  /** The same with the given doubt of its width, and with twice that of its tails. */
  public Shape loosened(double widthDoubt) {
    List<Estimate> loose =
        tails.stream().map(tail -> new Estimate(tail.value(), 2 * tail.u())).toList();
    return new Shape(width, Math.max(doubt, widthDoubt), loose);
  }

  /** The part of a peak that falls into some channels. */
  public double partIn(Span span, double centre) {
    return below(span.to() + 0.5 - centre) - below(span.from() - 0.5 - centre);
  }

  /**
   * The part of a peak that a region sum counts: what lies within 1.5 FWHM of the centre, less what
   * the tails add to side bands of 4 FWHM. A fitted area times this compares with a sum.
   */
  public double countedPart() {
    double region = below(1.5 * width) - below(-1.5 * width);
    double bands = below(5.5 * width) - below(-5.5 * width) - region;
    return region - bands * 3 / 8;
  }

  /** The part of a peak within {@link #REACH} of its centre. */
  public double ownPart() {
    return below(REACH * width) - below(-REACH * width);
  }

  /** The FWHM of the whole peak in channels. The formula fits the tables within 2 %. */
  public double fwhm() {
    return width * (1 + 0.3 * tails.get(0).value() + 0.2 * tails.get(1).value());
  }

  /** How many channels the top of the peak lies above the centre of its Gaussian. */
  public double summit() {
    return width * (0.25 * tails.get(2).value() - 0.3 * tails.get(0).value());
  }

  private double below(double distance) {
    double[] columns = new double[Profile.COLUMNS];
    Profile.at(distance * FWHM_PER_SIGMA / width, columns);
    double part = columns[0];
    for (int k = 0; k < Profile.TAILS; k++) {
      part += tails.get(k).value() * columns[1 + k];
    }
    return part;
  }
}
