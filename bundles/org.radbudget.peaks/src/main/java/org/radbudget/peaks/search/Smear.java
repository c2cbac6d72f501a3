package org.radbudget.peaks.search;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.radbudget.peaks.channels.Channels;

/**
 * Tells when the known lines have unknown neighbours too often for chance. Those are then counts of
 * the lines themselves, which a drift, several jumps or pile-up have moved. {@link Twins} has found
 * no rule for them that a fit could use, so they can only be warned of.
 */
public final class Smear {
  /** Fewer lines may each have a neighbour by chance. */
  private static final int FEWEST_LINES = 4;

  /** So many will do if the scale has jumped, or if they are alike and all that a nuclide has. */
  private static final int FEWEST_SUSPECTS = 2;

  private static final double MOST = 0.6;
  private static final double ALIKE = 1.3;

  /** The flaws of a sound peak stay below this part of it. */
  private static final double LEAST_SHARE = 0.03;

  /** A strong known line, and the part of the counts around it that its unknown neighbours have. */
  private record Line(String nuclide, double share) {}

  private Smear() {}

  /**
   * The mean part of a smeared line's counts that lies beside its peak; 0 if there is no smear.
   *
   * @param names gives the nuclides of a peak
   */
  public static double share(
      Channels channels, List<Peak> peaks, Function<Peak, List<String>> names) {
    List<Peak> unknown = peaks.stream().filter(peak -> names.apply(peak).isEmpty()).toList();
    List<Peak> known = peaks.stream().filter(peak -> !names.apply(peak).isEmpty()).toList();
    List<Peak> strong = Twins.strong(channels, known);
    List<Line> lines =
        strong.stream()
            .sorted(Comparator.comparingDouble(peak -> -peak.channel().value()))
            .map(peak -> new Line(names.apply(peak).get(0), share(peak, strong, unknown)))
            .toList();
    double share = ofHighest(lines, channels.jump().occurred() ? FEWEST_SUSPECTS : FEWEST_LINES);
    return share > 0 ? share : ofOneNuclide(lines);
  }

  /** An unknown peak counts for the nearest line only. */
  private static double share(Peak peak, List<Peak> strong, List<Peak> unknown) {
    double counts = 0;
    for (Peak other : unknown) {
      double distance = distance(peak, other);
      if (distance < Twins.reach(peak)
          && strong.stream().allMatch(line -> distance(line, other) >= distance)) {
        counts += other.area().value();
      }
    }
    return counts / (counts + peak.area().value());
  }

  private static double distance(Peak one, Peak other) {
    return Math.abs(one.channel().value() - other.channel().value());
  }

  /** A drift of the gain shows first at high energies, so it is enough that most lines there do. */
  private static double ofHighest(List<Line> falling, int fewest) {
    DoubleSummaryStatistics smeared = new DoubleSummaryStatistics();
    double mean = 0;
    for (int i = 0; i < falling.size(); i++) {
      if (falling.get(i).share() > LEAST_SHARE) {
        smeared.accept(falling.get(i).share());
      }
      if (smeared.getCount() >= fewest && smeared.getCount() > MOST * (i + 1)) {
        mean = smeared.getAverage();
      }
    }
    return mean;
  }

  /** Co-60 alone has too few lines for any other sign. */
  private static double ofOneNuclide(List<Line> lines) {
    return lines.stream()
        .collect(groupingBy(Line::nuclide, summarizingDouble(Line::share)))
        .values()
        .stream()
        .filter(shares -> shares.getCount() >= Math.max(FEWEST_SUSPECTS, lines.size() / 2.0))
        .filter(shares -> shares.getMin() > Math.max(LEAST_SHARE, shares.getMax() / ALIKE))
        .mapToDouble(DoubleSummaryStatistics::getAverage)
        .max()
        .orElse(0);
  }
}
