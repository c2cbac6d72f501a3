package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.rounded;
import static org.radbudget.gamma.Texts.text;

import java.util.List;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Row;
import org.radbudget.api.Values;
import org.radbudget.gamma.peaks.Emitter;
import org.radbudget.gamma.peaks.Region;
import org.radbudget.gamma.peaks.Sums;

/** Turns the figures of one peak into budget rows, details and warnings. */
final class PeakRows {
  /** A region that misses less of its peak than this needs no row for the loss. */
  private static final double WHOLE = 0.997;

  private final Count count;
  private final Area area;
  private final Model model;
  private final boolean ofSample;

  PeakRows(Count count, Area area) {
    this.count = count;
    this.area = area;
    this.model = count.spectrometer.model();
    this.ofSample = count.kind == Count.Kind.SAMPLE;
  }

  Peak peak() {
    Quantity toRate =
        count.times.decayDuringCount(area.nuclide(), count.group).over(count.times.live());
    PeakEntry entry = area.entry();
    Region region = area.region();
    Peak peak;
    if (region != null) {
      describe(region);
      peak = summed(region.sums(), region.blankVariance(), toRate.over(held(region)));
    } else if (entry != null && entry.row().has(PeakEntry.SUMS)) {
      Sums sums = entry.sums();
      peak = summed(sums, sums.continuum() + sums.continuumVariance(), toRate);
    } else if (entry != null) {
      Quantity net = entry.row().get(PeakEntry.AREA.symbol(symbol("N")));
      double blank = Math.pow(net.standardUncertainty(), 2) - Math.max(0, net.value());
      peak = new Peak(net, toRate, net, Math.max(0, blank));
    } else {
      throw new IllegalStateException("no counts for " + area.name());
    }
    return corrected(lessBackground(peak));
  }

  private Peak summed(Sums sums, double blankVariance, Quantity toRate) {
    if (!ofSample) {
      Quantity net = row("N", "area").typeA().netCounts(sums.net(), Math.sqrt(sums.variance()));
      return new Peak(net, toRate, net, blankVariance);
    }
    Quantity gross = row("G", "gross").counts(sums.gross());
    Quantity low = row("S_L", "low").counts(sums.low()).times(sums.lowFactor());
    Quantity high = row("S_H", "high").counts(sums.high()).times(sums.highFactor());
    return new Peak(gross.minus(low).minus(high), toRate, gross, blankVariance);
  }

  /** The counts in the region for each of the line's own. A region that the user fixed is whole. */
  private Quantity held(Region region) {
    double lost = 1 - region.held();
    if (area.isFixed()) {
      if (lost > 0.02) {
        model.warn(text("region.narrow", count.title, area.name(), rounded(100 * lost, 2)));
      }
      return model.constant(1 + region.companions());
    }
    if (region.held() > WHOLE) {
      return model.constant(region.held() + region.companions());
    }
    return row("f", "held")
        .note(text("note.held"))
        .rectangular(region.held(), lost, "")
        .plus(region.companions());
  }

  private Peak lessBackground(Peak peak) {
    PeakEntry entry = area.entry();
    Region region = area.background();
    Quantity counts;
    double variance;
    if (entry != null && entry.row().has(PeakEntry.BACKGROUND_RATE)) {
      Quantity rate = entry.row().get(PeakEntry.BACKGROUND_RATE.symbol(symbol("R_b")));
      counts = rate.times(count.times.live());
      variance = Math.pow(counts.standardUncertainty(), 2) + Math.max(0, counts.value());
    } else if (region != null) {
      double scale = area.backgroundScale();
      Sums sums = region.sums();
      boolean shows = sums.net() > 4 * Math.sqrt(sums.variance());
      variance =
          scale * scale * region.blankVariance() + (shows ? scale * (1 + scale) * sums.net() : 0);
      // Beside a standard's strong peak the background is subtracted, but a row would be clutter.
      boolean matters = ofSample || variance > 0.01 * Math.abs(peak.net().value());
      counts = (matters ? backgroundArea(region) : model.constant(sums.net())).times(scale);
    } else {
      warnOfNoBackground();
      return peak;
    }
    return new Peak(
        peak.net().minus(counts), peak.toRate(), peak.gross(), peak.blankVariance() + variance);
  }

  /** One input for all counts that take the same channels of the background. */
  private Quantity backgroundArea(Region region) {
    String symbol = "N_b(" + area.name() + (area.isFixed() ? count.suffix + "*" : "") + ")";
    return model.shared(
        symbol + region.layout().peak(),
        () ->
            model
                .row(symbol)
                .label(text("peak.background", area.name()))
                .inGroup(count.group)
                .typeA()
                .from(count.spectrometer.values(), Spectrometer.BACKGROUND)
                .normal(region.sums().net(), Math.sqrt(region.sums().variance()), ""));
  }

  private void warnOfNoBackground() {
    if (ofSample && count.spectrometer.values().has(Spectrometer.BACKGROUND)) {
      model.warn(text("background.outside", area.name()));
    } else if (area.region() != null && Emitter.isNatural(area.nuclide().name()) && ofSample) {
      model.warn(text("background.natural", area.nuclide().name()));
    }
  }

  private Peak corrected(Peak peak) {
    PeakEntry entry = area.entry();
    Quantity toRate = peak.toRate();
    if (entry != null) {
      Values row = entry.row();
      for (Field<Quantity> factor :
          List.of(
              PeakEntry.SELF_ABSORPTION.symbol(symbol("k_abs")),
              PeakEntry.SUMMING.symbol(symbol("k_sum")))) {
        toRate = row.has(factor) ? toRate.times(row.get(factor)) : toRate;
      }
    }
    return new Peak(peak.net(), toRate, peak.gross(), peak.blankVariance());
  }

  private void describe(Region region) {
    Region.Layout layout = region.layout();
    Sums sums = region.sums();
    long share = Math.round(100 * sums.highFactor() * layout.high().size() / layout.peak().size());
    Message figures =
        text(
            "detail.area.value",
            Math.round(sums.net()),
            Math.round(Math.sqrt(sums.variance())),
            layout.peak(),
            layout.low(),
            100 - share,
            layout.high(),
            share);
    model.detail(symbol("N"), text("detail.area", count.title, area.name()), figures);
    if (area.isDisturbed()) {
      model.warn(
          text(
              "peak.disturbed",
              count.title,
              area.name(),
              region.intruder(),
              rounded(area.intruders(), 2)));
    }
    if (region.crowded()) {
      model.warn(text("peak.crowded", count.title, area.name()));
    }
    Recording recording = count.recording;
    if (ofSample && recording != null) {
      model.plot(() -> SpectrumPlots.closeUp(area.name(), recording, region));
    }
  }

  private Row row(String letter, String label) {
    Field<?> source = area.region() != null ? Count.SPECTRUM : PeakEntry.TABLE;
    return model
        .row(symbol(letter))
        .label(text("peak." + label, area.name() + count.suffix))
        .inGroup(count.group)
        .from(count.values(), source);
  }

  /** A standard's symbols carry a prime, as in the guide. */
  private String symbol(String letter) {
    return letter + (ofSample ? "(" : "′(") + area.name() + count.suffix + ")";
  }
}
