package org.radbudget.peaks.area;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Expected;
import org.radbudget.peaks.identify.Photon;

/**
 * One line of one spectrum, measured.
 *
 * @param hidden what the lines of other nuclides add to the area, one part for each nuclide
 * @param unresolved a neighbour that cannot be told from the line; it has an uncertainty only
 * @param fault what the analyser has done to the peak
 */
public record LineArea(NetArea area, List<Part> hidden, @Nullable Part unresolved, Fault fault) {
  /** How areas are taken. */
  public enum Way {
    /** A region sum for a peak that stands alone, and a fit for any other. */
    AUTO,
    SUM,
    FIT
  }

  /** What makes the counts of a peak useless. */
  public enum Fault {
    NONE,
    /** A channel could take no more counts. */
    SATURATED,
    /** One channel stands out far more sharply than any peak of the detector. */
    SPIKE
  }

  /** Counts in the area that come from the named line or peak. */
  public record Part(String name, Estimate counts) {
    static @Nullable Part moreDoubtful(@Nullable Part one, @Nullable Part other) {
      return one == null || (other != null && other.counts.u() > one.counts.u()) ? other : one;
    }
  }

  /** With more counts under a peak, the bend of a continuum matters more than its noise. */
  private static final double STRAIGHT_ENOUGH = 40_000;

  /** Between these significances, a faint neighbour may decide whether a line is detected. */
  private static final double[] BORDERLINE = {1.3, 6};

  /**
   * Measures a line that the survey's scale covers. A fixed region is summed, and so is the peak of
   * a scintillator.
   *
   * @param pure whether the source is certified, so that an unknown bump on a peak belongs to it
   */
  public static LineArea of(
      Survey survey,
      Emitter emitter,
      Photon line,
      Way way,
      Region.@Nullable Fixed fixed,
      boolean pure) {
    Surroundings around = new Surroundings(survey, emitter, line, pure);
    Target target = around.target;
    Scale scale = survey.scale();
    Span core = Span.between(target.channel() - target.fwhm(), target.channel() + target.fwhm());
    Fault fault =
        scale.channels().isSaturated(core)
            ? Fault.SATURATED
            : hasSpike(scale, target) ? Fault.SPIKE : Fault.NONE;
    if (fixed != null || fault != Fault.NONE || !scale.shape().isSharp()) {
      Region region = new RegionFinder(around, showing(around)).region(fixed);
      // The user's own sum is changed only for a line that matters.
      return new LineArea(region, hidden(around, region, 10), null, fault);
    }
    LineFit fit = new LineFit(around);
    double split = fit.splitOff();
    if (split > 0) {
      LineArea whole = of(survey, emitter, line, way, null, true);
      Part doubt = new Part(Photon.tenths(line.energy()), new Estimate(0, split / 2));
      return new LineArea(whole.area, whole.hidden, doubt, fault);
    }
    Region region = new RegionFinder(around, fit.showing()).region(null);
    double significance = region.net().significance();
    if (!pure
        && significance > BORDERLINE[0]
        && significance < BORDERLINE[1]
        && fit.findFaintNeighbour()) {
      region = new RegionFinder(around, fit.showing()).region(null);
    }
    // A region over a peak and its twin is so wide that it seldom has clear bands.
    if (!scale.channels().jump().occurred()
        && (way == Way.SUM
            || (way == Way.AUTO && standsAlone(around, region) && fit.bearsOut(region)))) {
      return new LineArea(region, hidden(around, region, 1), Purity.doubt(around, fit), fault);
    }
    FittedArea area = fit.area();
    Part unresolved = Part.moreDoubtful(fit.unresolved(), Purity.doubt(around, fit));
    return new LineArea(area, hidden(around, area, 1), unresolved, fault);
  }

  /** The covariance of two areas of one spectrum, through the channels that they share. */
  public double covariance(LineArea other, Channels channels) {
    Span shared = area.span().within(other.area.span());
    double sum = 0;
    for (int n = shared.from(); n <= shared.to(); n++) {
      sum += area.influence(n) * other.area.influence(n) * Math.max(0, channels.count(n));
    }
    return sum;
  }

  /** Of a peak two channels wide, the two next to the top together hold more than the top. */
  private static boolean hasSpike(Scale scale, Target target) {
    Channels channels = scale.channels();
    Span region =
        Span.between(
            target.channel() - 1.5 * target.fwhm(), target.channel() + 1.5 * target.fwhm());
    Span active = channels.active();
    region = region.within(new Span(active.from() + 1, active.to() - 1));
    for (int n = region.from(); n <= region.to() && target.fwhm() >= 2; n++) {
      double count = channels.count(n);
      double sides = channels.count(n - 1) + channels.count(n + 1);
      if (count - 1.5 * sides > 6 * Math.sqrt(count + 2.25 * sides + 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean standsAlone(Surroundings around, Region region) {
    double tolerated = Math.max(0.1 * region.net().u(), 0.002 * region.net().value());
    double apart = 0;
    for (Photon other : around.companions(2.5)) {
      apart += other.probability();
    }
    for (Photon other : around.companions(Surroundings.HIDDEN)) {
      apart -= other.probability();
    }
    return region.intruders() <= tolerated
        && region.held() > 0.99
        && !region.crowded()
        && region.sums().continuum() < Math.max(STRAIGHT_ENOUGH, region.net().value())
        && apart < 0.03 * around.target.line().probability();
  }

  private static List<Neighbour> showing(Surroundings around) {
    List<Neighbour> showing = new ArrayList<>();
    for (Surroundings.Shown other : around.shown) {
      showing.add(other.asNeighbour());
    }
    return showing;
  }

  /** Lines of one nuclide are known from the same peaks, so their uncertainties add in full. */
  private static List<Part> hidden(Surroundings around, NetArea area, double coarseness) {
    Scale scale = around.scale;
    Shape shape = scale.shape().at(scale.channels(), around.target.channel());
    Map<String, Part> parts = new LinkedHashMap<>();
    for (Expected line : around.hidden) {
      double centre = around.target.positionOf(scale, line.energy()) - shape.summit();
      double share =
          around.share(shape, centre, area.span(), area::influence) / shape.countedPart();
      Estimate counts = new Estimate(share * line.counts().value(), share * line.counts().u());
      parts.merge(line.source(), new Part(line.name(), counts), LineArea::added);
    }
    List<Part> hidden = new ArrayList<>();
    double least = coarseness * Math.max(0.05 * area.net().u(), 0.001 * area.net().value());
    for (Part part : parts.values()) {
      Estimate counts = new Estimate(part.counts().value(), Math.abs(part.counts().u()));
      if (Math.max(Math.abs(counts.value()), counts.u() / 3) > least) {
        hidden.add(new Part(part.name(), counts));
      }
    }
    return List.copyOf(hidden);
  }

  private static Part added(Part a, Part b) {
    Estimate one = a.counts();
    Estimate other = b.counts();
    return new Part(
        Math.abs(one.u()) >= Math.abs(other.u()) ? a.name() : b.name(),
        new Estimate(one.value() + other.value(), one.u() + other.u()));
  }
}
