package org.radbudget.peaks.area;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.identify.Photon;

/** Lays out the region of one line in one spectrum, and sums it (JAB RL509, equation 10). */
final class RegionFinder {
  /** The region reaches this many FWHM to each side, which holds 99.96 % of a Gaussian. */
  private static final double HALF_WIDTH = 1.5;

  /** A neighbour may cut the region down to this many FWHM on its side, which loses 6 %. */
  private static final double LEAST_HALF_WIDTH = 0.65;

  /** Real peaks tail off to low energies, so this part of a neighbour is put in a tail. */
  private static final double TAIL = 0.05;

  private final Surroundings around;
  private final Channels channels;
  private final Target target;
  private final List<Neighbour> neighbours;
  private final List<Neighbour> foreign;

  /** Takes the peaks that show beside the line. */
  RegionFinder(Surroundings around, List<Neighbour> showing) {
    this.around = around;
    channels = around.scale.channels();
    Target line = around.target;
    // A sum takes in a strong peak whatever its shape, so its region follows the peak's own width.
    double spread = Math.min(1.5 * line.fwhm(), around.survey.spread(line.channel()));
    boolean alone = !around.isShown(line.channel(), 2 * line.fwhm());
    double fwhm = alone ? Math.max(line.fwhm(), spread) : line.fwhm();
    target = new Target(line.emitter(), line.line(), line.channel(), fwhm, line.area());
    List<Neighbour> all = around.unseen();
    all.addAll(showing);
    neighbours = Neighbour.parts(all, channels.jump());
    foreign =
        Neighbour.parts(
            showing.stream().filter(other -> !isCompanion(other)).toList(), channels.jump());
  }

  Region region(Region.@Nullable Fixed fixed) {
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
    for (Neighbour neighbour : foreign) {
      double counts = leak(neighbour, peak);
      intruders += counts;
      if (counts > most) {
        most = counts;
        intruder = neighbour.name();
      }
    }
    double companions = 0;
    for (Photon other : around.companions(Surroundings.REACH)) {
      double part = partIn(peak, target.positionOf(around.scale, other.energy()));
      companions += part * other.probability() / target.line().probability();
    }
    return new Region(
        new Region.Layout(peak, low, high),
        new Sums(channels.sum(peak), channels.sum(low), lowFactor, channels.sum(high), highFactor),
        partIn(peak, target.channel()),
        companions,
        blankVariance,
        intruders,
        intruder,
        (share < 1 && bands.isCrowded(low)) || (share > 0 && bands.isCrowded(high)));
  }

  /** The part of a line at a channel that a region holds. */
  private double partIn(Span peak, double channel) {
    Shape gaussian = Shape.gaussian(target.fwhm());
    return channels.jump().mean(channel, at -> gaussian.partIn(peak, at));
  }

  /** Whether lines of the nuclide itself give about all of a peak. */
  private boolean isCompanion(Neighbour neighbour) {
    double counts = 0;
    for (Photon other : around.companions(Surroundings.REACH)) {
      double channel = target.positionOf(around.scale, other.energy());
      if (Math.abs(channel - neighbour.channel()) < 0.6 * target.fwhm()) {
        counts += target.area() * other.probability() / target.line().probability();
      }
    }
    return counts > 0.7 * neighbour.area();
  }

  /** The whole peak, with any line of the same nuclide that an edge would otherwise cut through. */
  private Span extent() {
    double from = target.channel();
    double to = from;
    for (Photon other : around.companions(2.5)) {
      if (other.probability() > 0.03 * target.line().probability()) {
        double at = target.positionOf(around.scale, other.energy());
        from = Math.min(from, at);
        to = Math.max(to, at);
      }
    }
    double half = HALF_WIDTH * target.fwhm();
    Span active = channels.active();
    return Span.between(
        Math.max(active.from() + 1, from - half), Math.min(active.to() - 1, to + half));
  }

  /** Cuts each side back until what the neighbours there add is lost in the noise. */
  private Span trimmed(Span extent) {
    double tolerated = Math.max(0.04 * Math.sqrt(1 + channels.sum(extent)), 0.001 * target.area());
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
    for (Neighbour neighbour : foreign) {
      if (side * (neighbour.channel() - target.channel()) > 1.2 * target.fwhm()) {
        counts += leak(neighbour, peak);
      }
    }
    return counts;
  }

  private static double leak(Neighbour neighbour, Span peak) {
    double fwhm = neighbour.fwhm();
    double core = Shape.gaussian(1.05 * fwhm).partIn(peak, neighbour.channel());
    double tail = Shape.gaussian(1.6 * fwhm).partIn(peak, neighbour.channel() - 0.5 * fwhm);
    return neighbour.area() * ((1 - TAIL) * core + TAIL * tail);
  }
}
