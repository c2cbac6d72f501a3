package org.radbudget.peaks.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Regression;
import org.radbudget.peaks.fit.Shape;

/**
 * Finds a {@link Jump} by the strong peaks of a spectrum. It gives each of them an unknown
 * neighbour of one ratio at one distance. Once the clear pairs have shown both, the pairs that are
 * too close to be parted by themselves are known too.
 *
 * <p>Each pair proposes a jump of the gain and one of the zero, and the other peaks vote on it
 * (Fischler and Bolles, Commun. ACM 24 (1981) 381).
 */
public final class Twins {
  /**
   * So many pairs show a jump. One of the zero is rarer, and takes one more unless all are of one
   * nuclide.
   */
  private static final int FEWEST_PAIRS = 3;

  /** So many pairs outweigh a peak that lacks its twin, which may lie in another line's peak. */
  private static final int PAIRS_FOR_A_SINGLE = 3;

  private static final int MOST_PEAKS = 16;
  private static final double STRONG = 8;

  /** Below this many keV, most peaks are X-rays, which come in pairs of their own. */
  private static final double LOWEST = 120;

  /** From this many FWHM, a twin is no flaw of the shape, and would be found by itself. */
  private static final double APART = 0.9;

  /** A smaller twin changes no result by more than the flaws of a peak do. */
  private static final double LEAST_RATIO = 0.03;

  /** The furthest twin, as a part of the energy or in FWHM. */
  private static final double FURTHEST_PART = 0.02;

  private static final double FURTHEST_WIDTHS = 4;

  /** The tails trade against a close neighbour, by so many FWHM and by this part of its area. */
  private static final double PLACE_SCATTER = 0.04;

  private static final double RATIO_SCATTER = 0.04;

  /** When the gain jumps, the zero moves by about so many keV, and the reverse by this part. */
  private static final double SLIGHT_ZERO = 0.1;

  private static final double SLIGHT_GAIN = 0.0002;

  /** Of two like peaks, the one that has a name is the line, unless the other is this much more. */
  private static final double NAMED = 1.25;

  private record Pair(Peak peak, Peak twin) {
    Estimate distance() {
      return new Estimate(
          twin.channel().value() - peak.channel().value(),
          Math.hypot(
              Math.hypot(peak.channel().u(), twin.channel().u()), PLACE_SCATTER * peak.fwhm()));
    }

    /** The parts of a close pair err in opposite ways, so their uncertainties add in full. */
    Estimate logRatio() {
      double doubt = 1 / peak.area().significance() + 1 / twin.area().significance();
      return new Estimate(
          Math.log(twin.area().value() / peak.area().value()), Math.hypot(doubt, RATIO_SCATTER));
    }
  }

  private final Channels channels;
  private final List<Peak> peaks;
  private final Function<Peak, List<String>> names;
  private final List<Peak> strong;

  private Twins(Channels channels, List<Peak> peaks, Function<Peak, List<String>> names) {
    this.names = names;
    this.channels = channels;
    this.peaks = peaks;
    strong = strong(channels, peaks);
  }

  /**
   * The jump that the peaks show, or {@link Jump#NONE}.
   *
   * @param names gives the nuclides of a peak
   */
  public static Jump find(Channels channels, List<Peak> peaks, Function<Peak, List<String>> names) {
    Twins twins = new Twins(channels, peaks, names);
    Jump best = Jump.NONE;
    double most = 0;
    for (Peak peak : twins.strong) {
      for (Peak other : peaks) {
        Pair seed = new Pair(peak, other);
        if (!twins.isPossible(seed)) {
          continue;
        }
        for (boolean ofGain : new boolean[] {true, false}) {
          List<Pair> pairs = twins.pairs(twins.through(List.of(seed), ofGain), ofGain);
          double counts = 0;
          for (Pair pair : pairs) {
            counts += pair.peak().area().value() * (names.apply(pair.peak()).isEmpty() ? 1 : NAMED);
          }
          if (counts > most) {
            most = counts;
            best = twins.refined(pairs, ofGain);
          }
        }
      }
    }
    return best;
  }

  /** The largest peaks that are clear, and are plain gamma lines. */
  static List<Peak> strong(Channels channels, List<Peak> peaks) {
    return peaks.stream()
        .filter(peak -> peak.area().significance() >= STRONG && isPlain(channels, peak))
        .sorted(Comparator.comparingDouble(peak -> -peak.area().value()))
        .limit(MOST_PEAKS)
        .toList();
  }

  /** How many channels from a peak a part of its counts is looked for. */
  static double reach(Peak peak) {
    return Math.max(FURTHEST_WIDTHS * peak.fwhm(), FURTHEST_PART * peak.channel().value());
  }

  private static boolean isPlain(Channels channels, Peak peak) {
    double channel = peak.channel().value();
    double energy = channels.energy(channel);
    return energy > LOWEST
        && Math.abs(energy / Shape.ANNIHILATION - 1) > FURTHEST_PART
        && !Resolution.isPulser(
            energy, peak.fwhm() * channels.kevPerChannel(channel), peak.area().significance());
  }

  private boolean isPossible(Pair pair) {
    Peak peak = pair.peak();
    double distance = Math.abs(pair.twin().channel().value() - peak.channel().value());
    double ratio = pair.twin().area().value() / peak.area().value();
    return distance > APART * peak.fwhm()
        && distance < reach(peak)
        && ratio > LEAST_RATIO
        && ratio < NAMED;
  }

  /**
   * The pairs that bear a jump out. There are none if they are too few, if too many peaks have no
   * twin, or if known lines explain most of them, as they do in the dense series of Ac-227.
   */
  private List<Pair> pairs(Jump jump, boolean ofGain) {
    List<Pair> pairs = new ArrayList<>();
    int singles = 0;
    for (Peak peak : strong) {
      Peak twin = peakAt(jump.twin(peak.channel().value()), peak);
      if (twin != null && hasRatio(new Pair(peak, twin), jump)) {
        pairs.add(new Pair(peak, twin));
      } else if (lacksTwin(peak, twin, jump) && !isTwin(peak, jump)) {
        singles++;
      }
    }
    boolean enough = pairs.size() >= Math.max(FEWEST_PAIRS, PAIRS_FOR_A_SINGLE * singles);
    return enough
            && (ofGain || pairs.size() > FEWEST_PAIRS || areOfOneNuclide(pairs))
            && 2 * pairs.stream().filter(this::areTwoLines).count() < pairs.size()
        ? pairs
        : List.of();
  }

  private boolean areTwoLines(Pair pair) {
    return !names.apply(pair.peak()).isEmpty() && !names.apply(pair.twin()).isEmpty();
  }

  private boolean areOfOneNuclide(List<Pair> pairs) {
    List<String> common = namesOf(pairs.get(0));
    pairs.forEach(pair -> common.retainAll(namesOf(pair)));
    return !common.isEmpty();
  }

  private List<String> namesOf(Pair pair) {
    List<String> both = new ArrayList<>(names.apply(pair.peak()));
    both.addAll(names.apply(pair.twin()));
    return both;
  }

  private boolean isTwin(Peak peak, Jump jump) {
    for (Peak other : peaks) {
      double place = jump.twin(other.channel().value());
      if (liesAt(peak, place)
          && peak.equals(peakAt(place, other))
          && hasRatio(new Pair(other, peak), jump)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the twin would show, and nothing as large lies at its place. */
  private boolean lacksTwin(Peak peak, @Nullable Peak found, Jump jump) {
    double channel = peak.channel().value();
    double place = jump.twin(channel);
    double counts = jump.ratio() * peak.area().value();
    double there = channels.sum(Span.between(place - peak.fwhm(), place + peak.fwhm()));
    return Math.abs(place - channel) > APART * peak.fwhm()
        && counts > STRONG * Math.sqrt(Math.max(1, there))
        && (found == null || found.area().value() < counts);
  }

  private static boolean hasRatio(Pair pair, Jump jump) {
    Estimate ratio = pair.logRatio();
    return Math.abs(ratio.value() - Math.log(jump.ratio())) < Math.min(0.5, 3 * ratio.u());
  }

  private static boolean liesAt(Peak peak, double place) {
    return Math.abs(peak.channel().value() - place) < 0.25 * peak.fwhm();
  }

  /** The peak at a place, other than the given one. */
  private @Nullable Peak peakAt(double place, Peak but) {
    for (Peak peak : peaks) {
      if (liesAt(peak, place) && !peak.equals(but)) {
        return peak;
      }
    }
    return null;
  }

  /** The first pair proposed a rough jump. The better one that all give may find more pairs. */
  private Jump refined(List<Pair> pairs, boolean ofGain) {
    List<Pair> more = pairs(through(pairs, ofGain), ofGain);
    return through(more.size() > pairs.size() ? more : pairs, ofGain);
  }

  /** The best fit to some pairs. A gain stretches the scale from where the energy is 0. */
  private Jump through(List<Pair> pairs, boolean ofGain) {
    double origin = channels.channel(0);
    Regression distance =
        ofGain
            ? new Regression(SLIGHT_ZERO / channels.kevPerChannel(origin), 1)
            : new Regression(channels.active().size(), SLIGHT_GAIN);
    Regression ratio = new Regression(100);
    for (Pair pair : pairs) {
      distance.add(new double[] {1, pair.peak().channel().value() - origin}, pair.distance());
      ratio.add(new double[] {1}, pair.logRatio());
    }
    double part = Math.exp(ratio.fit().at(1));
    return new Jump(
        distance.fit().at(1, -origin), distance.at(0, 1), part, part * ratio.doubtAt(1), false);
  }
}
