package org.radbudget.gamma.count;

import static org.radbudget.gamma.wording.Wording.rounded;
import static org.radbudget.gamma.wording.Wording.text;

import java.util.Comparator;
import java.util.Optional;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.search.FoundPeak;
import org.radbudget.peaks.search.Resolution;

/**
 * Refuses a scintillator's spectrum in a case of a germanium detector, and the reverse. Each
 * spectrum is judged by its own peaks, because a weak one borrows its shape from the others.
 */
final class PeakWidths {
  /** The FWHM in keV at 662 keV. No count rate widens germanium's this far, and LaBr₃ has 20. */
  private static final double WIDE = 2 * Resolution.WIDEST;

  /** Backscatter never reaches this energy in keV, and the hump of a shield lies lower still. */
  private static final double ABOVE_BACKSCATTER = 300;

  /** A Compton edge stands up to 1.7 times as high as the continuum below it. */
  private static final double LEAST_CONTRAST = 2;

  /** A less significant peak tells too little of its width. */
  private static final double CLEAR = 10;

  private PeakWidths() {}

  /** Refuses the later of two spectra that cannot be of one detector. */
  static void compare(Recording later, Recording earlier) {
    compare(later, earlier, later);
    compare(earlier, later, later);
  }

  /** Refuses a scintillator's spectrum where the case states the FWHM of germanium. */
  static void compare(Recording recording, double stated) {
    Optional<Double> wide = stated <= Resolution.WIDEST ? wide(recording) : Optional.empty();
    if (wide.isPresent()) {
      throw recording.refusal(text("spectrum.other-width", recording.name(), wide.get(), stated));
    }
  }

  private static void compare(Recording one, Recording other, Recording refused) {
    Optional<Double> wide = wide(one);
    Resolution narrow = wide.isPresent() ? sharp(other).orElse(null) : null;
    if (narrow != null && narrow.significance() >= CLEAR) {
      double fwhm = rounded(narrow.fwhm(Resolution.REFERENCE), 2);
      throw refused.refusal(
          text("spectrum.other-detector", one.name(), wide.get(), other.name(), fwhm));
    }
  }

  private static Optional<Resolution> sharp(Recording recording) {
    return Optional.ofNullable(
            Resolution.of(recording.scale().channels(), recording.survey().found()))
        .filter(Resolution::isSharp);
  }

  /** The FWHM at 662 keV, if the spectrum is surely a scintillator's. */
  private static Optional<Double> wide(Recording recording) {
    Channels channels = recording.scale().channels();
    return recording.survey().found().stream()
        .filter(peak -> peak.significance() >= CLEAR && fwhm(channels, peak) > WIDE)
        .filter(peak -> !isHump(channels, peak))
        .max(Comparator.comparingDouble(FoundPeak::significance))
        .filter(peak -> sharp(recording).isEmpty())
        .map(peak -> rounded(fwhm(channels, peak), 2));
  }

  /** A scintillator's FWHM goes with the root of the energy. */
  private static double fwhm(Channels channels, FoundPeak peak) {
    double energy = Math.max(1, channels.energy(peak.channel()));
    return peak.fwhm()
        * channels.kevPerChannel(peak.channel())
        * Math.sqrt(Resolution.REFERENCE / energy);
  }

  /** Whether the continuum of a germanium detector could have this bump. */
  private static boolean isHump(Channels channels, FoundPeak peak) {
    double beside = Math.max(level(channels, peak, -1.25), level(channels, peak, 1.25));
    return channels.energy(peak.channel()) < ABOVE_BACKSCATTER
        || level(channels, peak, 0) < LEAST_CONTRAST * beside;
  }

  /** The mean count over half a FWHM, so many FWHM from a peak's centre. */
  private static double level(Channels channels, FoundPeak peak, double distance) {
    double centre = peak.channel() + distance * peak.fwhm();
    Span span =
        Span.between(centre - peak.fwhm() / 4, centre + peak.fwhm() / 4).within(channels.active());
    return channels.sum(span) / span.size();
  }
}
