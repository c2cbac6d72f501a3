package org.radbudget.peaks.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.radbudget.peaks.Synthetic;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;

class SearchTest {
  @Test
  void theRoughWidthFollowsThePeaksAndNotAPulser() {
    Synthetic source = new Synthetic(20).peak(344, 3000).peak(662, 3000).peak(1115, 3000);
    Channels channels = new Channels(source.widened(0.42).peak(1750, 50000).counted(1));
    Resolution width = Resolution.of(channels, PeakSearch.find(channels));
    assertEquals(Synthetic.fwhm(662), Objects.requireNonNull(width).fwhm(662), 0.12);
  }

  @Test
  void weakPeaksAreCandidatesAndNoiseSeldomIs() {
    // Each has about six standard uncertainties.
    Channels channels = new Channels(new Synthetic(100).peak(300, 170).peak(1500, 210).counted(2));
    List<FoundPeak> found = Candidates.find(channels, at -> Synthetic.fwhm(at / 2) * 2);
    assertTrue(found.stream().anyMatch(peak -> Math.abs(peak.channel() - 600) < 1.5));
    assertTrue(found.stream().anyMatch(peak -> Math.abs(peak.channel() - 3000) < 2));
    assertTrue(found.size() <= 6, found.toString());
  }

  @Test
  void aLongRowOfPeaksIsCutIntoClustersThatHoldEachOnce() {
    List<FoundPeak> row = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      row.add(new FoundPeak(100 + 12 * i + (i >= 25 ? 200 : 0), 3, 1000, 10));
    }
    List<Cluster> clusters = Cluster.of(row, new Span(0, 4095), Jump.NONE);
    assertEquals(row, clusters.stream().flatMap(cluster -> cluster.peaks().stream()).toList());
    for (Cluster cluster : clusters) {
      assertTrue(cluster.peaks().size() <= 8);
      assertEquals(
          cluster.peaks(),
          row.stream().filter(peak -> cluster.span().holds(peak.channel())).toList());
    }
  }
}
