package org.radbudget.gamma.count;

import static org.radbudget.gamma.wording.Wording.text;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Row;
import org.radbudget.api.Values;
import org.radbudget.gamma.wording.Wording;
import org.radbudget.peaks.area.FittedArea;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.area.NetArea;
import org.radbudget.peaks.area.Region;
import org.radbudget.peaks.area.Sums;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.identify.Catalogue;

/** Turns the figures of one peak into budget rows. */
final class PeakRows {
  /** A region that misses less of its peak than this needs no row for the loss. */
  private static final double WHOLE = 0.997;

  /** A fit weighs the middle of a weak peak most, so each count adds a little more than 1 to u². */
  private static final double FITTED_VARIANCE = 1.15;

  /** With a greater variance than this, the counts of a blank are as good as normal. */
  private static final double FEW = 200;

  private final Acquisition count;
  private final Area area;
  private final Model model;
  private final String name;

  PeakRows(Acquisition count, Area area) {
    this.count = count;
    this.area = area;
    model = count.set.model();
    name = area.line.name();
  }

  /** The peak, with a factor to the counts of the line alone in place of one to its rate. */
  LineRate counts() {
    PeakEntry entry = area.entry;
    LineArea measured = area.measured;
    LineRate peak;
    if (measured != null) {
      new PeakRecord(count, area, measured).write();
      peak = lessHidden(withSkew(measured(measured.area())), measured.unresolved());
    } else if (entry != null && entry.row().has(PeakEntry.SUMS)) {
      Sums sums = entry.sums();
      peak = summed(sums, sums.continuum() + sums.continuumVariance());
    } else if (entry != null) {
      Quantity net = entry.row().get(PeakEntry.AREA.symbol(symbol("N")));
      double blank = Math.pow(net.standardUncertainty(), 2) - Math.max(0, net.value());
      peak = new LineRate(net, model.constant(1), net, Math.max(0, blank));
    } else {
      throw new IllegalStateException("no counts for " + name);
    }
    peak = lessBackground(peak);
    Wording.inFamily(model, count.isSample() ? "sample-counts" : "standard-areas", peak.net());
    peak = count.enteredAbsorption(area.line).map(peak::times).orElse(peak);
    return count.enteredSumming(area.line).map(peak::times).orElse(peak);
  }

  /** Areas that were fitted to the same channels are correlated. */
  void correlate(LineRate own, Map<Area, LineRate> earlier) {
    LineArea measured = area.measured;
    Recording recording = count.recording;
    if (measured == null || recording == null || !(measured.area() instanceof FittedArea)) {
      return;
    }
    for (Map.Entry<Area, LineRate> entry : earlier.entrySet()) {
      LineArea other = entry.getKey().measured;
      if (other != null && other.area() instanceof FittedArea) {
        double covariance = measured.covariance(other, recording.scale().channels());
        double coefficient = covariance / (measured.area().net().u() * other.area().net().u());
        // Lines in one peak are told apart by other peaks, and have rows for that.
        if (Math.abs(coefficient) > 0.05 && Math.abs(coefficient) < 0.6) {
          model.correlate(own.gross(), entry.getValue().gross(), coefficient);
        }
      }
    }
  }

  private LineRate measured(NetArea net) {
    if (net instanceof Region region) {
      Quantity held = held(region);
      return summed(region.sums(), region.blankVariance()).times(held.pow(-1));
    }
    double blank = net.blankVariance();
    Quantity counts =
        grossRow("N", count.isSample() ? "fitted" : "area")
            .note(text("note.fitted"))
            .netCounts(
                net.net().value(),
                net.net().u(),
                assumed -> Math.sqrt(blank + FITTED_VARIANCE * Math.max(0, assumed)));
    return new LineRate(counts, model.constant(1 / (1 + net.companions())), counts, blank);
  }

  private LineRate summed(Sums sums, double blankVariance) {
    Quantity one = model.constant(1);
    if (!count.isSample()) {
      Quantity net = row("N", "area").typeA().netCounts(sums.net(), Math.sqrt(sums.variance()));
      return new LineRate(net, one, net, blankVariance);
    }
    Quantity gross = grossRow("G", "gross").counts(sums.gross());
    Quantity low = row("S_L", "low").counts(sums.low()).times(sums.lowFactor());
    Quantity high = row("S_H", "high").counts(sums.high()).times(sums.highFactor());
    return new LineRate(gross.minus(low).minus(high), one, gross, blankVariance);
  }

  /** The counts in the region for each of the line's own. A region that the user fixed is whole. */
  private Quantity held(Region region) {
    if (area.isFixed()) {
      return model.constant(1 + region.companions());
    }
    if (region.held() > WHOLE) {
      return model.constant(region.held() + region.companions());
    }
    return row("f", "held")
        .note(text("note.held"))
        .rectangular(region.held(), 1 - region.held(), "")
        .plus(region.companions());
  }

  /**
   * A few counts are skewed, and the continuum is itself a few counts. Taken as normal, they pass
   * the decision threshold too often. This row raises it by 0.4 counts, as Stapleton's rule does
   * (MARLAP), and fades beside the Poisson noise as the counts grow.
   */
  private LineRate withSkew(LineRate peak) {
    double blank = peak.blankVariance();
    if (!allowsForSkew() || blank > FEW) {
      return peak;
    }
    double variance = 0.5 * Math.sqrt(blank);
    Quantity skew = row("δ_P", "skew").note(text("note.skew")).normal(0, Math.sqrt(variance), "");
    return peak.less(skew, variance);
  }

  private boolean allowsForSkew() {
    return count.isSample() && area.isMeasured() && !area.isFixed();
  }

  private LineRate lessHidden(LineRate whole, LineArea.@Nullable Part unresolved) {
    LineRate peak = whole;
    for (LineArea.Part part : area.hidden()) {
      peak = less(peak, "I[" + part.name() + "]", "hidden", part);
    }
    return unresolved == null ? peak : less(peak, "δ_N", "unresolved", unresolved);
  }

  private LineRate less(LineRate peak, String letter, String kind, LineArea.Part part) {
    Estimate size = part.counts();
    Quantity counts =
        row(letter, kind)
            .label(text("peak." + kind, name + count.suffix(), part.name()))
            .note(text("note." + kind))
            .normal(size.value(), size.u(), "");
    Wording.inFamily(model, count.isSample() ? "interference" : "standard-areas", counts);
    return peak.less(counts, size.u() * size.u() + Math.max(0, size.value()));
  }

  private LineRate lessBackground(LineRate peak) {
    PeakEntry entry = area.entry;
    if (entry != null && entry.row().has(PeakEntry.BACKGROUND_RATE)) {
      Quantity rate = entry.row().get(PeakEntry.BACKGROUND_RATE.symbol(symbol("R_b")));
      Quantity counts = rate.times(count.times.live());
      return peak.less(
          counts, Math.pow(counts.standardUncertainty(), 2) + Math.max(0, counts.value()));
    }
    if (area.background == null) {
      warnOfNoBackground();
      return peak;
    }
    double scale = area.backgroundScale;
    NetArea empty = area.background.area();
    Estimate net = empty.net();
    double variance =
        scale * scale * empty.blankVariance()
            + (net.significance() > 4 ? scale * (1 + scale) * net.value() : 0);
    // Beside a standard's strong peak the background is subtracted, but a row would be clutter.
    boolean matters = count.isSample() || variance > 0.01 * Math.abs(peak.net().value());
    return peak.less(
        (matters ? backgroundArea(empty) : model.constant(net.value())).times(scale), variance);
  }

  /** One input for all counts that take the same channels of the background. */
  private Quantity backgroundArea(NetArea empty) {
    String symbol = "N_b(" + name + (area.backgroundFollows ? count.suffix() + "*" : "") + ")";
    return model.shared(
        symbol,
        () ->
            Wording.inFamily(
                model,
                "background",
                model
                    .row(symbol)
                    .label(text("peak.background", name))
                    .inGroup(count.group)
                    .typeA()
                    .from(count.set.values(), CountSet.BACKGROUND)
                    .normal(empty.net().value(), empty.net().u(), "")));
  }

  private void warnOfNoBackground() {
    Values top = count.set.values();
    String nuclide = area.line.analyte().name();
    if (count.isSample() && top.has(CountSet.BACKGROUND)) {
      top.warn(CountSet.BACKGROUND, text("warning.short-background", name));
    } else if (count.isSample() && area.isMeasured() && Catalogue.isNatural(nuclide)) {
      top.warn(CountSet.BACKGROUND, text("warning.no-background", nuclide));
    }
  }

  private Row grossRow(String letter, String label) {
    Row row = row(letter, label);
    return allowsForSkew() ? row.fewCountsAllowedFor() : row;
  }

  private Row row(String letter, String label) {
    return model
        .row(symbol(letter))
        .label(text("peak." + label, name + count.suffix()))
        .inGroup(count.group)
        .from(count.values(), area.isMeasured() ? Acquisition.SPECTRUM : PeakEntry.TABLE);
  }

  private String symbol(String letter) {
    return count.symbol(letter, area.line);
  }
}
