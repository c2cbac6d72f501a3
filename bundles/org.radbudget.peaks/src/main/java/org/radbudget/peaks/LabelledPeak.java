package org.radbudget.peaks;

import java.util.List;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.search.Peak;
import org.radbudget.peaks.search.Resolution;

/**
 * A line of a peak table.
 *
 * @param energy in keV, on the refined scale
 * @param fwhm in keV
 * @param area in counts, with the tails as far as 3 FWHM
 * @param nuclides those that give it, the largest first. An escape peak has SE or DE after the
 *     name, a sum peak Σ, and a twin ′
 */
public record LabelledPeak(
    double energy,
    double channel,
    double fwhm,
    double area,
    double areaUncertainty,
    List<String> nuclides) {

  /** Whether it is too narrow for a gamma ray. */
  public boolean isPulser() {
    return Resolution.isPulser(energy, fwhm, area / areaUncertainty);
  }

  /** A peak of a survey, whole. */
  static LabelledPeak of(Scale scale, Peak peak, List<String> nuclides) {
    double channel = peak.channel().value();
    double fwhm = peak.fwhm() * scale.channels().kevPerChannel(channel);
    return new LabelledPeak(
        scale.energy(channel),
        channel,
        fwhm,
        peak.area().value() / peak.counted(),
        peak.area().u() / peak.counted(),
        nuclides);
  }

  /** The peak and its twin, if the scale has jumped; else this alone. */
  List<LabelledPeak> parts(Scale scale) {
    Jump jump = scale.channels().jump();
    if (!jump.occurred()) {
      return List.of(this);
    }
    List<String> marked = nuclides.stream().map(name -> name + " ′").toList();
    return List.of(
        part(scale, channel, 1 - jump.share(), nuclides),
        part(scale, jump.twin(channel), jump.share(), marked));
  }

  private LabelledPeak part(Scale scale, double at, double share, List<String> names) {
    Jump jump = scale.channels().jump();
    double division = area * jump.ratioDoubt() / Math.pow(1 + jump.ratio(), 2);
    return new LabelledPeak(
        scale.energy(at),
        at,
        fwhm,
        share * area,
        Math.hypot(share * areaUncertainty, division),
        names);
  }
}
