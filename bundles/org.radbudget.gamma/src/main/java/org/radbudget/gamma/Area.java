package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.text;

import org.jspecify.annotations.Nullable;
import org.radbudget.gamma.peaks.Region;
import org.radbudget.gamma.peaks.RegionFinder;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/**
 * The plain figures of one line in one count, by which lines are chosen before any row is made.
 *
 * @param entry its row under {@code peaks}, if any
 * @param region null where the counts were entered
 * @param background its region in the background spectrum, if that is subtracted
 * @param backgroundScale turns the background's net area into counts of this region
 */
record Area(
    Nuclide nuclide,
    Line line,
    @Nullable PeakEntry entry,
    @Nullable Region region,
    @Nullable Region background,
    double backgroundScale) {

  static Area of(Count count, Nuclide nuclide, Line line, @Nullable PeakEntry entry) {
    Recording own = entry != null && entry.hasCounts() ? null : count.recording;
    RegionFinder.Fixed fixed = entry == null || own == null ? null : entry.fixed(own.survey());
    Region region = own == null ? null : own.region(nuclide, line, fixed);
    if (entry != null && region != null && region.held() < 0.5) {
      throw entry
          .row()
          .refusal(
              PeakEntry.REGION,
              text("region.off-peak", region.layout().peak(), Texts.name(nuclide, line)));
    }
    boolean stated = entry != null && entry.row().has(PeakEntry.BACKGROUND_RATE);
    Recording empty = stated ? null : count.spectrometer.background();
    if (empty == null || !empty.survey().covers(line.energy())) {
      return new Area(nuclide, line, entry, region, null, 0);
    }
    RegionFinder.Fixed alike = own == null || fixed == null ? null : empty.like(own, fixed.peak());
    Region background = empty.region(nuclide, line, alike);
    // The background's peak is seldom the nuclide's own, so its companions do not count here.
    double held = alike != null ? 1 : (region == null ? 1 : region.held()) / background.held();
    double scale = held * count.times.live().value() / empty.liveTime();
    return new Area(nuclide, line, entry, region, background, scale);
  }

  String name() {
    return Texts.name(nuclide, line);
  }

  boolean isFixed() {
    return entry != null && entry.row().has(PeakEntry.REGION);
  }

  boolean isOvershadowed() {
    return region != null && region.isOvershadowed();
  }

  /** The net area of a spectrum's region over its standard uncertainty; 0 for entered counts. */
  double significance() {
    return region == null ? 0 : net(region) / Math.sqrt(region.sums().variance());
  }

  /** The counts that other nuclides add, beyond those that go with the background. */
  double intruders() {
    double subtracted = background == null ? 0 : backgroundScale * background.intruders();
    return region == null ? 0 : region.intruders() - subtracted;
  }

  /** The line that adds most of them. */
  String intruder() {
    return region == null ? "" : region.intruder();
  }

  /** Whether other nuclides add more than both 1 % and half a standard uncertainty. */
  boolean isDisturbed() {
    return region != null
        && intruders() > Math.max(0.01 * net(region), 0.5 * Math.sqrt(region.sums().variance()));
  }

  private double net(Region own) {
    return own.sums().net() - (background == null ? 0 : backgroundScale * background.sums().net());
  }
}
