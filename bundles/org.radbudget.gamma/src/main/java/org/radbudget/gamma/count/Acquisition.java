package org.radbudget.gamma.count;

import static org.radbudget.gamma.wording.Wording.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.gamma.lines.Analyte;
import org.radbudget.gamma.lines.AnalyteLine;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.search.Peak;
import org.radbudget.spectrum.SpectrumField;

/**
 * One count of a sample or a standard: a spectrum, or its times and the areas of its peaks. Each
 * area comes from the spectrum, from region sums, or from other software with its uncertainty.
 */
public final class Acquisition {
  static final Field<Values> SPECTRUM = SpectrumField.named("spectrum").optional();

  /** A sample's peak has a row for each sum; a standard's, being strong, has one in all. */
  enum Kind {
    SAMPLE,
    STANDARD
  }

  final CountSet set;
  final String group;
  final @Nullable Recording recording;
  final CountTimes times;

  private final Values values;
  private final Kind kind;
  private final String suffix;
  private final Message title;
  private final Map<String, PeakEntry> entries = new HashMap<>();
  private final Map<String, Area> areas = new HashMap<>();
  private final Map<String, LineRate> nets = new HashMap<>();
  private final Map<Area, LineRate> used = new LinkedHashMap<>();

  Acquisition(
      CountSet set, Values values, List<Analyte> analytes, String group, Kind kind, String suffix) {
    this.set = set;
    this.values = values;
    this.group = group;
    this.kind = kind;
    this.suffix = suffix;
    Model model = set.model();
    title = text(isSample() ? "count.sample" : "count.standard", suffix);
    if (!values.has(SPECTRUM) && !values.has(PeakEntry.TABLE)) {
      throw values.refusal(SPECTRUM, text("count.empty"));
    }
    recording = values.has(SPECTRUM) ? set.read(values.get(SPECTRUM), analytes, !isSample()) : null;
    times = new CountTimes(model, values, recording, title);
    for (Values row : values.get(PeakEntry.TABLE)) {
      enter(PeakEntry.checked(row), analytes);
    }
    if (recording != null) {
      Recording shown = recording;
      shown.list(isSample() ? "sample" : "standard", suffix);
      model.plot(() -> SpectrumPlots.whole(title, shown, used.keySet()));
    }
  }

  /** The members that describe a count, followed by others, for a group or a table. */
  public static Field<?>[] fields(Field<?>... others) {
    List<Field<?>> all =
        new ArrayList<>(
            List.of(
                SPECTRUM,
                CountTimes.LIVE_TIME,
                CountTimes.REAL_TIME,
                CountTimes.START,
                PeakEntry.TABLE));
    all.addAll(List.of(others));
    return all.toArray(new Field<?>[0]);
  }

  /** How messages name it. */
  public Message title() {
    return title;
  }

  /** Tells this count's symbols from those of another standard. */
  public String suffix() {
    return suffix;
  }

  /** When and for how long it ran. */
  public CountTimes times() {
    return times;
  }

  /** Its spectrum's survey, if it has one. */
  public Optional<Survey> survey() {
    return Optional.ofNullable(recording).map(Recording::survey);
  }

  /** The counts that the background's own peak at an energy in keV adds to this count. */
  public Estimate backgroundAt(double energy) {
    Recording empty = set.background();
    if (empty != null) {
      double scale = times.live().value() / empty.liveTime();
      double channel = empty.scale().position(energy);
      for (Peak peak : empty.survey().peaks()) {
        if (Math.abs(peak.channel().value() - channel) < 0.5 * peak.fwhm()) {
          return new Estimate(scale * peak.area().value(), scale * peak.area().u());
        }
      }
    }
    return Estimate.fixed(0);
  }

  /** The lines that have a row under {@code peaks}; with a spectrum, the main lines too. */
  public List<AnalyteLine> lines(Analyte analyte) {
    List<AnalyteLine> lines = new ArrayList<>();
    for (AnalyteLine line : analyte.lines()) {
      if (isEntered(line) || (recording != null && analyte.mainLines().contains(line))) {
        lines.add(line);
      }
    }
    return lines;
  }

  /**
   * The peak of a line. Its rows are the same on every call, also for another nuclide of the
   * series.
   *
   * @throws Refusal if the count has no area for it
   */
  public LineRate rate(AnalyteLine line) {
    LineRate net = nets.get(line.name());
    if (net == null) {
      Optional<Message> objection = objection(line);
      if (objection.isPresent()) {
        throw refusal(objection.get());
      }
      // Asked for first, so that the half-life keeps its place in the budget.
      times.decayDuringCount(line.analyte().clock(), group);
      PeakRows rows = new PeakRows(this, area(line));
      net = rows.counts();
      rows.correlate(net, used);
      nets.put(line.name(), net);
      used.put(area(line), net);
      if (isSample()) {
        set.checkChannels(line);
      }
    }
    return net.times(times.decayDuringCount(line.analyte().clock(), group).over(times.live()));
  }

  /** Why the count has no area for a line; nothing if it has one. */
  public Optional<Message> objection(AnalyteLine line) {
    PeakEntry entry = entry(line);
    if (entry != null && entry.hasCounts()) {
      return Optional.empty();
    }
    if (recording == null) {
      return Optional.of(text("peak.missing", title, line.name()));
    }
    LineArea measured = recording.scale().covers(line.energy()) ? area(line).measured : null;
    if (measured == null) {
      return Optional.of(text("peak.outside", line.name(), recording.name()));
    }
    if (measured.fault() != LineArea.Fault.NONE) {
      String key = measured.fault() == LineArea.Fault.SPIKE ? "peak.spike" : "peak.saturated";
      return Optional.of(text(key, line.name(), recording.name()));
    }
    return measured.area().companions() > measured.area().held()
        ? Optional.of(text("peak.overshadowed", line.name(), recording.name()))
        : Optional.empty();
  }

  /** The plain figures of a line that has no {@link #objection}. They make no row. */
  public Area area(AnalyteLine line) {
    return areas.computeIfAbsent(line.name(), name -> new Area(this, line, entry(line)));
  }

  /** Whether the line has a row under {@code peaks}. */
  public boolean isEntered(AnalyteLine line) {
    return entry(line) != null;
  }

  /** The summing factor in the line's row. */
  public Optional<Quantity> enteredSumming(AnalyteLine line) {
    return entered(line, PeakEntry.SUMMING.symbol(symbol("k_sum", line)));
  }

  /** The self-absorption factor in the line's row. */
  public Optional<Quantity> enteredAbsorption(AnalyteLine line) {
    return entered(line, PeakEntry.SELF_ABSORPTION.symbol(symbol("k_abs", line)));
  }

  /** Whether any row has a summing factor. */
  public boolean hasSummingFactors() {
    return entries.values().stream().anyMatch(entry -> entry.row().has(PeakEntry.SUMMING));
  }

  /** A refusal at the spectrum, or at the peaks. */
  public Refusal refusal(Message reason) {
    return values.refusal(source(), reason);
  }

  /** Warns at the same place, so that a standard's warnings can be told from the sample's. */
  public void warn(Message warning) {
    values.warn(source(), warning);
  }

  /** The field that the counts come from, among the {@link #values}. */
  public Field<?> source() {
    return recording != null ? SPECTRUM : PeakEntry.TABLE;
  }

  /** What the case says of the count. */
  public Values values() {
    return values;
  }

  boolean isSample() {
    return kind == Kind.SAMPLE;
  }

  /** A standard's symbols carry a prime, as in the guide. */
  String symbol(String letter, AnalyteLine line) {
    return letter + (isSample() ? "(" : "′(") + line.name() + suffix + ")";
  }

  private Optional<Quantity> entered(AnalyteLine line, Field<Quantity> factor) {
    return Optional.ofNullable(entry(line)).flatMap(entry -> entry.row().find(factor));
  }

  private @Nullable PeakEntry entry(AnalyteLine line) {
    return entries.isEmpty() ? null : entries.get(line.name());
  }

  /** Files a row under the one line of the count's nuclides that its energy can mean. */
  private void enter(PeakEntry entry, List<Analyte> analytes) {
    Values row = entry.row();
    double energy = row.get(PeakEntry.ENERGY);
    String only =
        row.has(PeakEntry.NUCLIDE)
            ? set.analytes().data().nuclide(row, PeakEntry.NUCLIDE).name()
            : null;
    List<String> names = new ArrayList<>();
    Set<String> meant = new LinkedHashSet<>();
    Set<String> strong = new LinkedHashSet<>();
    for (Analyte analyte : analytes) {
      names.add(analyte.name());
      AnalyteLine line = analyte.near(energy).orElse(null);
      if (line != null
          && (only == null || only.equals(analyte.name()) || only.equals(line.emitter().name()))) {
        meant.add(line.name());
        if (line.photon().probability() >= 0.02) {
          strong.add(line.name());
        }
      }
    }
    List<String> lines = List.copyOf(strong.isEmpty() ? meant : strong);
    if (lines.isEmpty()) {
      throw row.refusal(PeakEntry.ENERGY, text("peak.unknown", energy, names));
    }
    if (lines.size() > 1) {
      throw row.refusal(PeakEntry.ENERGY, text("peak.ambiguous", energy, lines));
    }
    if (recording == null && !entry.hasCounts()) {
      throw row.refusal(PeakEntry.ENERGY, text("peak.missing", title, lines.get(0)));
    }
    if (entries.put(lines.get(0), entry) != null) {
      throw row.refusal(PeakEntry.ENERGY, text("twice", lines.get(0)));
    }
  }
}
