package org.radbudget.peaks.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.fit.Shape;

/**
 * The rough width of a detector's peaks: FWHM = scale·√(E + knee), in keV. Electronic noise and the
 * statistics of the charge add in quadrature (Knoll, Radiation Detection and Measurement, 4th
 * edition).
 *
 * @param anchor the energy of the best peak behind it, where the width is known best
 * @param significance of that peak; infinite where the user stated the width
 */
public record Resolution(double scale, double knee, double anchor, double significance) {
  /** The energy in keV at which widths are stated. */
  public static final double REFERENCE = 662;

  /** Wider than this many keV at {@link #REFERENCE}, peaks are not those of germanium. */
  public static final double WIDEST = 8;

  /** Typical of germanium; it counts only where the peaks span too little to tell. */
  private static final double USUAL_KNEE = 500;

  private static final double[] KNEES = {0, 30, 60, 100, 150, 220, 330, 500, 750, 1100, 2000, 5000};

  private record Sample(double energy, double width, double weight) {}

  /** The resolution with the given width at {@link #REFERENCE}. */
  public static Resolution stated(double fwhm) {
    double knee = usualKnee(REFERENCE, fwhm);
    return new Resolution(
        fwhm / Math.sqrt(REFERENCE + knee), knee, REFERENCE, Double.POSITIVE_INFINITY);
  }

  /** The full width at half maximum at an energy. */
  public double fwhm(double energy) {
    return scale * Math.sqrt(Math.max(1, energy) + knee);
  }

  /**
   * Whether a peak is too narrow for a gamma ray. With a Fano factor of 0.1, the statistics of the
   * charge in germanium alone give a FWHM of 0.04·√E. The width of a weak peak is rough, so it must
   * lie further below that.
   */
  public static boolean isPulser(double energy, double fwhm, double significance) {
    double margin = Math.max(0.05, Math.min(0.25, 2.5 / significance));
    return fwhm < (1 - margin) * 0.04 * Math.sqrt(energy);
  }

  /** Whether the peaks are as narrow as a semiconductor's, so that they can be fitted and named. */
  public boolean isSharp() {
    return fwhm(REFERENCE) <= WIDEST;
  }

  /** Whether the width is known to about a tenth. */
  public boolean isFirm() {
    return significance >= 15;
  }

  /**
   * Fits the peaks by least absolute deviations, so that doublets do not pull. Compton edges and
   * backscatter peaks are told by a width that cannot go with that of the most significant peak.
   */
  public static @Nullable Resolution of(Channels channels, List<FoundPeak> peaks) {
    Sample anchor = null;
    double bestRank = 0;
    double significance = 0;
    List<Sample> samples = new ArrayList<>();
    for (FoundPeak peak : peaks) {
      double energy = channels.energy(peak.channel());
      double width = peak.fwhm() * channels.kevPerChannel(peak.channel());
      boolean annihilation = Math.abs(energy - Shape.ANNIHILATION) < 4 && width < 10;
      boolean possible = !isPulser(energy, width, peak.significance()) && width <= 0.25 * energy;
      if (energy < 43 || annihilation || peak.significance() < 5 || !possible) {
        continue;
      }
      Sample sample = new Sample(energy, width, Math.min(25, peak.significance()));
      samples.add(sample);
      // Below 100 keV most peaks are X-ray doublets.
      double rank = peak.significance() * (energy > 100 ? 1 : 0.2);
      // In a weak count, the hump at a Compton edge can stand out more than its own narrow peak.
      rank *= width < stated(WIDEST / 2).fwhm(energy) ? 3 : 1;
      if (rank > bestRank) {
        bestRank = rank;
        anchor = sample;
        significance = peak.significance();
      }
    }
    return anchor == null ? null : fit(plausible(samples, anchor), anchor, significance);
  }

  private static List<Sample> plausible(List<Sample> samples, Sample anchor) {
    List<Sample> kept = new ArrayList<>();
    for (Sample sample : samples) {
      double steepest = Math.sqrt(sample.energy() / anchor.energy());
      double ratio = sample.width() / anchor.width();
      if (ratio > Math.min(1, steepest) / 1.6 && ratio < Math.max(1, steepest) * 1.4) {
        kept.add(sample);
      }
    }
    return kept;
  }

  private static Resolution fit(List<Sample> samples, Sample anchor, double significance) {
    double usual = usualKnee(anchor.energy(), anchor.width());
    double bestCost = Double.POSITIVE_INFINITY;
    double bestScale = 0;
    double bestKnee = 0;
    double[] logScales = new double[samples.size()];
    for (double knee : KNEES) {
      for (int i = 0; i < logScales.length; i++) {
        Sample sample = samples.get(i);
        logScales[i] = Math.log(sample.width() / Math.sqrt(sample.energy() + knee));
      }
      double prior = Math.abs(Math.log((knee + 50) / (usual + 50)));
      for (double candidate : logScales) {
        double cost = prior;
        for (int i = 0; i < logScales.length; i++) {
          cost += samples.get(i).weight() * Math.abs(logScales[i] - candidate);
        }
        if (cost < bestCost) {
          bestCost = cost;
          bestScale = Math.exp(candidate);
          bestKnee = knee;
        }
      }
    }
    return new Resolution(bestScale, bestKnee, anchor.energy(), significance);
  }

  /** A scintillator's width has no floor of electronic noise to speak of. */
  private static double usualKnee(double energy, double width) {
    return width > 0.4 * Math.sqrt(energy) ? 0 : USUAL_KNEE;
  }
}
