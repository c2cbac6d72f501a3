package org.radbudget.peaks.search;

import org.radbudget.peaks.fit.Component;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Multiplet;
import org.radbudget.peaks.fit.Shape;

/**
 * A peak of a spectrum as fitted.
 *
 * @param channel where its top lies
 * @param fwhm in channels
 * @param area the net counts, as a region sum would count them
 * @param counted that area over all the peak's own counts, since a sum misses the far tails
 */
public record Peak(Estimate channel, double fwhm, Estimate area, double counted) {
  /** A component of a fit. A fit that is worse than chance explains widens the uncertainties. */
  public static Peak of(Multiplet fit, int component) {
    Component peak = fit.peak(component);
    Shape shape = fit.shape();
    double part = shape.countedPart();
    double widening = Math.sqrt(fit.misfit());
    return new Peak(
        new Estimate(peak.channel().value() + shape.summit(), widening * peak.channel().u()),
        shape.fwhm() * Math.exp(peak.broadening().value()),
        new Estimate(part * peak.area().value(), part * widening * peak.area().u()),
        part / shape.ownPart());
  }

  /** The one peak that this and another make, by their moments. */
  public Peak joined(Peak other) {
    double counts = area.value() + other.area.value();
    double part = other.area.value() / counts;
    double apart = other.channel.value() - channel.value();
    return new Peak(
        new Estimate(channel.value() + part * apart, Math.min(channel.u(), other.channel.u())),
        Math.hypot(fwhm, Shape.FWHM_PER_SIGMA * apart * Math.sqrt(part * (1 - part))),
        new Estimate(counts, Math.min(area.u(), other.area.u())),
        counted);
  }

  /** A peak by its rough figures, where none can be fitted. */
  public static Peak of(FoundPeak peak) {
    return new Peak(
        new Estimate(peak.channel(), 0.5 * peak.fwhm() / peak.significance()),
        peak.fwhm(),
        new Estimate(peak.area(), peak.area() / peak.significance()),
        1);
  }
}
