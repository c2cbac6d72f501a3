package org.radbudget.gamma.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.nuclides.Line;
import org.radbudget.spectrum.Spectrum;

/** What a spectrum shows of itself: its peaks, their width and their drift. Immutable. */
public final class Survey {
  /** Wider than this many times the resolution, a bump is part of the continuum. */
  private static final double WIDEST = 2.5;

  private final Channels channels;
  private final Resolution resolution;
  private final List<Emitter> emitters;
  private final List<FoundPeak> peaks = new ArrayList<>();
  private final Drift drift;

  private Survey(
      Channels channels, List<FoundPeak> found, Resolution resolution, List<Emitter> named) {
    this.channels = channels;
    this.resolution = resolution;
    this.emitters = Emitter.around(named);
    for (FoundPeak peak : found) {
      double ratio = peak.fwhm() / width(channels.energy(peak.channel()));
      if (ratio < WIDEST && ratio > 0.3) {
        peaks.add(peak);
      }
    }
    drift = Drift.of(channels, peaks, resolution, landmarks(named));
  }

  /**
   * Surveys a calibrated spectrum.
   *
   * @param named the nuclides that the case says it holds
   * @param known the resolution that the user stated, which always holds, or that of another
   *     spectrum of the detector, which holds if this one has no better peaks
   * @return nothing if the width of its peaks cannot be told
   */
  public static Optional<Survey> of(
      Spectrum spectrum, List<Emitter> named, @Nullable Resolution known) {
    Channels channels = new Channels(spectrum);
    List<FoundPeak> found = PeakSearch.find(channels);
    Resolution own = Resolution.of(channels, found);
    boolean keepsKnown =
        known != null
            && (own == null
                || Double.isInfinite(known.significance())
                || (!own.isFirm() && own.significance() < known.significance()));
    Resolution chosen = keepsKnown ? known : own;
    return chosen == null
        ? Optional.empty()
        : Optional.of(new Survey(channels, found, chosen, named));
  }

  /** The width of its peaks. */
  public Resolution resolution() {
    return resolution;
  }

  /** The shift of its peaks. */
  public Drift drift() {
    return drift;
  }

  /** The channel at which a line lies, with the drift. */
  public double position(double energy) {
    return channels.channel(energy + drift.at(energy));
  }

  /** The energy of a line that lies at a channel. */
  public double energy(double channel) {
    return (channels.energy(channel) - drift.offset()) / (1 + drift.gain());
  }

  /** The channel at an energy on the file's own scale. */
  public double fileChannel(double energy) {
    return channels.channel(energy);
  }

  /** Whether the analyser took counts in these channels. */
  public boolean holds(Span span) {
    return span.from() >= channels.active().from() && span.to() <= channels.active().to();
  }

  /** Whether the analyser took counts at a line and on both its sides. */
  public boolean covers(double energy) {
    double reach = 2 * width(energy) + 2;
    return holds(Span.between(position(energy) - reach, position(energy) + reach));
  }

  /** The FWHM in channels at an energy. */
  double width(double energy) {
    return Math.max(1, resolution.fwhm(energy) / channels.kevPerChannel(channels.channel(energy)));
  }

  Channels channels() {
    return channels;
  }

  List<FoundPeak> peaks() {
    return peaks;
  }

  List<Emitter> emitters() {
    return emitters;
  }

  /** The nearest peak within reach of a channel. */
  @Nullable FoundPeak peakNear(double channel, double reach) {
    FoundPeak nearest = null;
    double least = reach;
    for (FoundPeak peak : peaks) {
      double distance = Math.abs(peak.channel() - channel);
      if (distance <= least) {
        nearest = peak;
        least = distance;
      }
    }
    return nearest;
  }

  /** The lines that a strong peak is likely to be, by rising energy. */
  private double[] landmarks(List<Emitter> named) {
    double[] energies = new double[64];
    int size = 0;
    for (Emitter emitter : emitters) {
      boolean isNamed = named.contains(emitter);
      for (Line line : emitter.lines()) {
        boolean strong = line.probability() >= (isNamed ? 0.02 : 0.07);
        if (line.role() == Line.Role.MAIN || (strong && line.role() != Line.Role.X_RAY)) {
          energies = size < energies.length ? energies : Arrays.copyOf(energies, 2 * size);
          energies[size++] = line.energy();
        }
      }
    }
    Arrays.sort(energies, 0, size);
    return Arrays.copyOf(energies, size);
  }
}
