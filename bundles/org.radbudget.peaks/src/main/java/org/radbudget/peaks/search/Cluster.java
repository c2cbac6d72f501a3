package org.radbudget.peaks.search;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;

/** Peaks that lie too close to be fitted apart, and the channels over which they are fitted. */
public record Cluster(Span span, List<FoundPeak> peaks) {
  /** Peaks further apart than this many FWHM have enough continuum between them. */
  private static final double APART = 5.5;

  /** The continuum is fitted this many FWHM beyond the outer peaks, where there is room. */
  private static final double MARGIN = 4.5;

  /** The work of a fit grows with the cube of the number of peaks. */
  private static final int MOST_PEAKS = 8;

  /** Divides peaks, given by rising channel, at their widest gaps. */
  public static List<Cluster> of(List<FoundPeak> peaks, Span active, Jump jump) {
    List<Cluster> clusters = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= peaks.size(); i++) {
      if (i == peaks.size() || gap(peaks, i) > APART + lag(peaks.get(i), jump)) {
        divide(peaks, first, i, active, jump, clusters);
        first = i;
      }
    }
    return clusters;
  }

  /** The most significant of the peaks. */
  public FoundPeak strongest() {
    FoundPeak strongest = peaks.get(0);
    for (FoundPeak peak : peaks) {
      strongest = peak.significance() > strongest.significance() ? peak : strongest;
    }
    return strongest;
  }

  private static void divide(
      List<FoundPeak> peaks, int from, int to, Span active, Jump jump, List<Cluster> clusters) {
    if (to - from > MOST_PEAKS) {
      int widest = from + 2;
      for (int i = from + 2; i <= to - 2; i++) {
        widest = gap(peaks, i) > gap(peaks, widest) ? i : widest;
      }
      divide(peaks, from, widest, active, jump, clusters);
      divide(peaks, widest, to, active, jump, clusters);
      return;
    }
    FoundPeak low = peaks.get(from);
    FoundPeak high = peaks.get(to - 1);
    Span span =
        Span.between(
            Math.min(low.channel(), jump.twin(low.channel()))
                - margin(peaks, from) * Math.max(1.5, low.fwhm()),
            Math.max(high.channel(), jump.twin(high.channel()))
                + margin(peaks, to) * Math.max(1.5, high.fwhm()));
    clusters.add(new Cluster(span.within(active), List.copyOf(peaks.subList(from, to))));
  }

  private static double margin(List<FoundPeak> peaks, int at) {
    if (at == 0 || at == peaks.size()) {
      return MARGIN;
    }
    double gap = gap(peaks, at);
    return Math.min(MARGIN, Math.max(gap / 2, gap - 3));
  }

  /** From a peak down to the one before it, in FWHM. */
  private static double gap(List<FoundPeak> peaks, int at) {
    FoundPeak peak = peaks.get(at);
    return (peak.channel() - peaks.get(at - 1).channel()) / Math.max(1.5, peak.fwhm());
  }

  /** From a peak to its twin, in FWHM. */
  private static double lag(FoundPeak peak, Jump jump) {
    return Math.abs(jump.twin(peak.channel()) - peak.channel()) / Math.max(1.5, peak.fwhm());
  }
}
