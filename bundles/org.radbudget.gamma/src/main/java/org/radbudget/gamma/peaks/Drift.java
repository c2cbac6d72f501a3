package org.radbudget.gamma.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How far the peaks lie from where the file's calibration puts them: offset + gain·E, in keV.
 *
 * <p>Only significant peaks count. Following the noise at a line would raise every blank.
 *
 * @param stranger the energy of the strongest peak if the peaks match no known lines, or else 0
 */
public record Drift(double offset, double gain, double stranger) {
  private static final double SIGNIFICANT = 6;
  private static final double LARGEST_GAIN = 0.01;
  private static final Drift NONE = new Drift(0, 0, 0);

  private record Mark(double energy, double width, double significance) {
    double vote() {
      return Math.min(20, significance);
    }

    double tolerance() {
      return Math.max(0.7, 0.5 * width);
    }
  }

  /** The shift in keV at an energy. */
  public double at(double energy) {
    return offset + gain * energy;
  }

  /**
   * Takes the gain at which most peaks fall on known lines, the smallest among equals, and refines
   * it by least squares.
   *
   * @param lines energies in rising order
   */
  static Drift of(Channels channels, List<FoundPeak> peaks, Resolution resolution, double[] lines) {
    List<Mark> marks = new ArrayList<>();
    for (FoundPeak peak : peaks) {
      double energy = channels.energy(peak.channel());
      if (peak.significance() >= SIGNIFICANT && energy > 43) {
        marks.add(new Mark(energy, resolution.fwhm(energy), peak.significance()));
      }
    }
    Drift best = NONE;
    double bestVotes = NONE.votes(marks, lines);
    for (Mark mark : marks) {
      double reach = Math.max(LARGEST_GAIN * mark.energy(), 0.5 * mark.width());
      for (double line : lines) {
        double shift = mark.energy() - line;
        if (Math.abs(shift) <= reach && line > 100) {
          Drift trial = new Drift(0, shift / line, 0);
          // A large shift needs more than a weak peak to speak for it.
          double votes = trial.votes(marks, lines) - 12 * Math.abs(shift) / reach;
          if (votes > bestVotes) {
            best = trial;
            bestVotes = votes;
          }
        }
      }
    }
    for (int round = 0; round < 3; round++) {
      best = best.refined(marks, lines);
    }
    return new Drift(best.offset, best.gain, best.strangerAmong(marks, lines));
  }

  private double votes(List<Mark> marks, double[] lines) {
    double votes = 0;
    for (Mark mark : marks) {
      double miss = miss(mark, lines) / mark.tolerance();
      votes += mark.vote() * Math.max(0, 1 - miss * miss);
    }
    return votes;
  }

  /** The peak's energy less that of the nearest line, shifted. */
  private double miss(Mark mark, double[] lines) {
    double energy = (mark.energy() - offset) / (1 + gain);
    int found = Arrays.binarySearch(lines, energy);
    int above = Math.min(lines.length - 1, found < 0 ? -found - 1 : found);
    double up = energy - lines[above];
    double down = energy - lines[Math.max(0, above - 1)];
    return Math.abs(up) < Math.abs(down) ? up : down;
  }

  /** Weighted least squares, with an offset of 0 ± 0.3 keV and a gain of 0 ± 1 % as priors. */
  private Drift refined(List<Mark> marks, double[] lines) {
    double s = 1 / 0.09;
    double sxx = 1 / (LARGEST_GAIN * LARGEST_GAIN);
    double sx = 0;
    double sy = 0;
    double sxy = 0;
    for (Mark mark : marks) {
      double miss = miss(mark, lines);
      if (Math.abs(miss) < mark.tolerance()) {
        double weight = Math.pow(mark.vote() / mark.width(), 2);
        double shift = at(mark.energy()) + miss;
        s += weight;
        sx += weight * mark.energy();
        sxx += weight * mark.energy() * mark.energy();
        sy += weight * shift;
        sxy += weight * shift * mark.energy();
      }
    }
    double determinant = s * sxx - sx * sx;
    return new Drift((sxx * sy - sx * sxy) / determinant, (s * sxy - sx * sy) / determinant, 0);
  }

  private double strangerAmong(List<Mark> marks, double[] lines) {
    double all = 0;
    double known = 0;
    Mark strongest = null;
    for (Mark mark : marks) {
      if (mark.energy() > 100) {
        all += mark.vote();
        known += Math.abs(miss(mark, lines)) < mark.tolerance() ? mark.vote() : 0;
        if (strongest == null || mark.significance() > strongest.significance()) {
          strongest = mark;
        }
      }
    }
    boolean strange =
        strongest != null && Math.abs(miss(strongest, lines)) >= strongest.tolerance();
    return strongest != null && strange && known < all / 2 ? strongest.energy() : 0;
  }
}
