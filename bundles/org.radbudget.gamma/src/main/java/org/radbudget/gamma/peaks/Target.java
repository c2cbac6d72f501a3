package org.radbudget.gamma.peaks;

import org.jspecify.annotations.Nullable;
import org.radbudget.nuclides.Line;

/**
 * The line that is measured, with its place and width in channels.
 *
 * @param peak null unless a significant peak lies there
 */
record Target(Emitter emitter, Line line, double channel, double fwhm, @Nullable FoundPeak peak) {
  /** Only a significant peak moves the region, and only a strong one widens it. */
  static Target of(Survey survey, Emitter emitter, Line line) {
    double channel = survey.position(line.energy());
    double fwhm = survey.width(line.energy());
    FoundPeak peak = survey.peakNear(channel, 0.8 * fwhm);
    if (peak != null && peak.significance() >= 8) {
      channel = peak.channel();
      if (peak.significance() >= 30) {
        fwhm = Math.max(fwhm, Math.min(1.5 * fwhm, peak.fwhm()));
      }
    }
    return new Target(emitter, line, channel, fwhm, peak);
  }

  double area() {
    return peak == null ? 0 : peak.area();
  }

  /** Where another line lies, given where this one does. */
  double positionOf(Survey survey, Line other) {
    return channel + survey.position(other.energy()) - survey.position(line.energy());
  }
}
