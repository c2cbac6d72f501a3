package org.radbudget.peaks.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;

/**
 * Lists every place where a peak of a known width may lie, for a fit to confirm. The filter is that
 * of {@link PeakSearch}, with the middle box at 1.2 FWHM, where a weak peak stands out most.
 */
public final class Candidates {
  private static final double THRESHOLD = 3.2;

  /** A bump lower than this part of the continuum may come from the analyser or a Compton edge. */
  private static final double LEAST_HEIGHT = 0.015;

  /** Germanium spectra of fresh fission products hold some 400 peaks. */
  private static final int MOST = 800;

  /** The part of a Gaussian in the middle box, less what the side boxes take off. */
  private static final double SEEN = 0.78;

  private Candidates() {}

  /**
   * The candidates by rising channel.
   *
   * @param fwhmAt the width in channels at a channel
   */
  public static List<FoundPeak> find(Channels channels, DoubleUnaryOperator fwhmAt) {
    List<FoundPeak> found = new ArrayList<>();
    if (channels.isRagged()) {
      return found;
    }
    Span active = channels.active();
    double fwhm = 1;
    for (int at = active.from(); at <= active.to(); at++) {
      fwhm = (at - active.from()) % 32 == 0 ? fwhmAt.applyAsDouble(at) : fwhm;
      int box = (int) Math.max(2, Math.round(1.2 * fwhm));
      int side = (int) Math.max(2, Math.round(1.4 * fwhm));
      if (at - 2 * side < active.from() || at + box + side > active.to()) {
        continue;
      }
      double middle = channels.sum(at, at + box - 1);
      double ratio = box / (2.0 * side);
      double left = channels.sum(at - side, at - 1);
      double right = channels.sum(at + box, at + box + side - 1);
      double net = middle - ratio * (left + right);
      if (net <= LEAST_HEIGHT * middle) {
        continue;
      }
      double variance = middle + ratio * ratio * (left + right) + 1;
      // The foot of an edge or of a stronger peak is not higher than both its sides.
      if (net * net > THRESHOLD * THRESHOLD * variance
          && middle > 2 * ratio * Math.max(left, right)) {
        double centre = at + (box - 1) / 2.0;
        add(found, new FoundPeak(centre, fwhm, net / SEEN, net / Math.sqrt(variance)));
      }
    }
    if (channels.jump().occurred()) {
      dropTwins(found, channels.jump());
    }
    if (found.size() > MOST) {
      found.sort(Comparator.comparingDouble(peak -> -peak.significance()));
      found.subList(MOST, found.size()).clear();
      found.sort(Comparator.comparingDouble(FoundPeak::channel));
    }
    return found;
  }

  private static void add(List<FoundPeak> found, FoundPeak peak) {
    int last = found.size() - 1;
    if (last < 0 || peak.channel() - found.get(last).channel() > Math.max(1, peak.fwhm())) {
      found.add(peak);
    } else if (peak.area() > found.get(last).area()) {
      found.set(last, peak);
    }
  }

  /** A twin is fitted with its peak. A line that lies in a twin then shows in the residuals. */
  private static void dropTwins(List<FoundPeak> found, Jump jump) {
    List<FoundPeak> order = new ArrayList<>(found);
    if (!order.isEmpty() && jump.twin(order.get(0).channel()) < order.get(0).channel()) {
      Collections.reverse(order);
    }
    for (FoundPeak peak : order) {
      double twin = jump.twin(peak.channel());
      if (found.contains(peak)) {
        found.removeIf(
            other ->
                !other.equals(peak)
                    && Math.abs(other.channel() - twin) < 0.5 * peak.fwhm()
                    && other.area() < 2 * jump.ratio() * peak.area());
      }
    }
  }
}
