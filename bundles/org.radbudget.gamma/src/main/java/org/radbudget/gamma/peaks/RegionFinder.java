package org.radbudget.gamma.peaks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.gamma.peaks.Neighbours.Neighbour;
import org.radbudget.nuclides.Line;

/** Lays out the region of one line in one spectrum, and sums it. */
public final class RegionFinder {
  /** The region reaches this many FWHM to each side, which holds 99.96 % of a Gaussian. */
  private static final double HALF_WIDTH = 1.5;

  /** A neighbour may cut the region down to this many FWHM on its side, which loses 6 %. */
  private static final double LEAST_HALF_WIDTH = 0.65;

  /** Real peaks tail off to low energies, so this part of a neighbour is put in a tail. */
  private static final double TAIL = 0.05;

  /** The channels that the user fixed. A band that is null is placed as usual. */
  public record Fixed(Span peak, @Nullable Span low, @Nullable Span high) {}

  private final Survey survey;
  private final Target target;
  private final List<Neighbour> neighbours;

  private RegionFinder(Survey survey, Emitter emitter, Line line) {
    this.survey = survey;
    this.target = Target.of(survey, emitter, line);
    this.neighbours = Neighbours.of(survey, target);
  }

  /** The region of a line that the survey {@link Survey#covers}, or the one that the user fixed. */
  public static Region find(Survey survey, Emitter emitter, Line line, @Nullable Fixed fixed) {
    return new RegionFinder(survey, emitter, line).region(fixed);
  }

  private Region region(@Nullable Fixed fixed) {
    Channels channels = survey.channels();
    Span extent = extent();
    Span peak = fixed != null ? fixed.peak() : trimmed(extent);
    SideBands bands = new SideBands(channels, target, fixed != null ? peak : extent, neighbours);
    Span fixedLow = fixed == null ? null : fixed.low();
    Span fixedHigh = fixed == null ? null : fixed.high();
    Span low = fixedLow != null ? fixedLow : bands.band(-1);
    Span high = fixedHigh != null ? fixedHigh : bands.band(1);
    double share = fixedLow != null && fixedHigh != null ? 0.5 : bands.upperShare(peak, low, high);
    double lowFactor = (1 - share) * peak.size() / low.size();
    double highFactor = share * peak.size() / high.size();
    double blankVariance =
        bands.level(low, high) * peak.size() * (1 + lowFactor * (1 - share) + highFactor * share);
    double intruders = 0;
    double most = 0;
    String intruder = "";
    for (Neighbour neighbour : neighbours) {
      double counts = leak(neighbour, peak);
      intruders += counts;
      if (counts > most) {
        most = counts;
        intruder = neighbour.name();
      }
    }
    return new Region(
        new Region.Layout(peak, low, high),
        new Sums(channels.sum(peak), channels.sum(low), lowFactor, channels.sum(high), highFactor),
        peak.partOf(target.channel(), target.fwhm()),
        companions(peak),
        blankVariance,
        intruders,
        intruder,
        (share < 1 && bands.isCrowded(low)) || (share > 0 && bands.isCrowded(high)));
  }

  /** The whole peak, with any line of the same nuclide that an edge would otherwise cut through. */
  private Span extent() {
    double from = target.channel();
    double to = from;
    for (Line other : target.emitter().lines()) {
      if (isNear(other) && other.probability() > 0.03 * target.line().probability()) {
        double at = target.positionOf(survey, other);
        if (Math.abs(at - target.channel()) < 2.5 * target.fwhm()) {
          from = Math.min(from, at);
          to = Math.max(to, at);
        }
      }
    }
    double half = HALF_WIDTH * target.fwhm();
    Span active = survey.channels().active();
    return Span.between(
        Math.max(active.from() + 1, from - half), Math.min(active.to() - 1, to + half));
  }

  /** Cuts each side back until what the neighbours there add is lost in the noise. */
  private Span trimmed(Span extent) {
    double tolerated =
        Math.max(0.04 * Math.sqrt(1 + survey.channels().sum(extent)), 0.001 * target.area());
    double least = LEAST_HALF_WIDTH * target.fwhm();
    int from = extent.from();
    int to = extent.to();
    while (to - 0.5 >= target.channel() + least && leak(1, new Span(from, to)) > tolerated) {
      to--;
    }
    while (from + 0.5 <= target.channel() - least && leak(-1, new Span(from, to)) > tolerated) {
      from++;
    }
    return new Span(from, to);
  }

  /** What the neighbours on one side add, but for those so near that no cut would help. */
  private double leak(int side, Span peak) {
    double counts = 0;
    for (Neighbour neighbour : neighbours) {
      if (side * (neighbour.channel() - target.channel()) > 1.2 * target.fwhm()) {
        counts += leak(neighbour, peak);
      }
    }
    return counts;
  }

  private static double leak(Neighbour neighbour, Span peak) {
    if (!neighbour.foreign() || neighbour.counts() == 0) {
      return 0;
    }
    double core = peak.partOf(neighbour.channel(), 1.05 * neighbour.fwhm());
    double tail = peak.partOf(neighbour.channel() - 0.5 * neighbour.fwhm(), 1.6 * neighbour.fwhm());
    return neighbour.counts() * ((1 - TAIL) * core + TAIL * tail);
  }

  private boolean isNear(Line other) {
    double energy = target.line().energy();
    return Math.abs(other.energy() - energy) < Neighbours.REACH * survey.resolution().fwhm(energy);
  }

  private double companions(Span peak) {
    double sum = 0;
    for (Line other : target.emitter().lines()) {
      if (isNear(other) && !other.equals(target.line())) {
        sum += other.probability() * peak.partOf(target.positionOf(survey, other), target.fwhm());
      }
    }
    return sum / target.line().probability();
  }
}
