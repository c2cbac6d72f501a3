package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;
import org.radbudget.spectrum.SpectrumField;

/**
 * One count of a sample or a standard: a spectrum, or its times and the areas of its peaks. Each
 * area comes from the spectrum, from region sums, or from other software with its uncertainty.
 */
public final class Count {
  static final Field<Values> SPECTRUM = SpectrumField.named("spectrum").optional();

  /** A sample's peak has a row for each sum; a standard's, being strong, has one in all. */
  enum Kind {
    SAMPLE,
    STANDARD
  }

  final Spectrometer spectrometer;
  final String group;
  final Kind kind;

  /** Tells this count's symbols from those of another standard. */
  final String suffix;

  final Message title;
  final @Nullable Recording recording;
  final CountTimes times;

  private final Values values;
  private final Map<String, PeakEntry> entries = new HashMap<>();
  private final Map<String, Area> areas = new HashMap<>();
  private final Map<String, Area> used = new LinkedHashMap<>();
  private final Map<String, Peak> peaks = new HashMap<>();

  Count(
      Spectrometer spectrometer,
      Values values,
      List<Nuclide> nuclides,
      String group,
      Kind kind,
      String suffix) {
    this.spectrometer = spectrometer;
    this.values = values;
    this.group = group;
    this.kind = kind;
    this.suffix = suffix;
    Model model = spectrometer.model();
    title = text(kind == Kind.SAMPLE ? "count.sample" : "count.standard", suffix);
    if (!values.has(SPECTRUM) && !values.has(PeakEntry.TABLE)) {
      throw values.refusal(SPECTRUM, text("count.empty"));
    }
    recording =
        values.has(SPECTRUM)
            ? spectrometer.read(values.get(SPECTRUM), nuclides, kind == Kind.STANDARD)
            : null;
    times = new CountTimes(model, values, recording, title);
    for (Values row : values.get(PeakEntry.TABLE)) {
      enter(new PeakEntry(row), nuclides);
    }
    if (recording != null) {
      Recording shown = recording;
      model.plot(() -> SpectrumPlots.whole(title, shown, used.values()));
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

  /** When the count began, if that is known. */
  public Optional<Timestamp> start() {
    return times.start();
  }

  /**
   * The activity at the start of the count over that at a reference date.
   *
   * @param holder the values that hold the date
   * @throws Refusal if the start is unknown
   */
  public Quantity remaining(Nuclide nuclide, Values holder, Field<Timestamp> referenceDate) {
    return times.remaining(nuclide, holder, referenceDate, group);
  }

  /** The lines that have a row under {@code peaks}; with a spectrum, the main lines too. */
  public List<Line> lines(Nuclide nuclide) {
    List<Line> lines = new ArrayList<>();
    for (Line line : nuclide.lines()) {
      if (isEntered(nuclide, line) || (recording != null && line.role() == Line.Role.MAIN)) {
        lines.add(line);
      }
    }
    return lines;
  }

  /**
   * The peak of a line, the same on every call.
   *
   * @throws Refusal if the count has no area for it
   */
  public Peak peak(Nuclide nuclide, Line line) {
    String name = Texts.name(nuclide, line);
    Peak peak = peaks.get(name);
    if (peak == null) {
      Optional<Message> objection = objection(nuclide, line);
      if (objection.isPresent()) {
        throw refusal(objection.get());
      }
      Area area = area(nuclide, line);
      peak = new PeakRows(this, area).peak();
      peaks.put(name, peak);
      used.put(name, area);
    }
    return peak;
  }

  /** Why the count has no area for a line; nothing if it has one. */
  Optional<Message> objection(Nuclide nuclide, Line line) {
    String name = Texts.name(nuclide, line);
    PeakEntry entry = entries.get(name);
    if (entry != null && entry.hasCounts()) {
      return Optional.empty();
    }
    if (recording == null) {
      return Optional.of(text("peak.missing", title, name));
    }
    if (!recording.survey().covers(line.energy())) {
      return Optional.of(text("peak.outside", name, recording.name()));
    }
    return area(nuclide, line).isOvershadowed()
        ? Optional.of(text("peak.overshadowed", name, recording.name()))
        : Optional.empty();
  }

  /** The plain figures of a line that has no {@link #objection}. They make no row. */
  Area area(Nuclide nuclide, Line line) {
    return areas.computeIfAbsent(
        Texts.name(nuclide, line), name -> Area.of(this, nuclide, line, entries.get(name)));
  }

  boolean isEntered(Nuclide nuclide, Line line) {
    return entries.containsKey(Texts.name(nuclide, line));
  }

  boolean hasSummingFactor(Nuclide nuclide, Line line) {
    PeakEntry entry = entries.get(Texts.name(nuclide, line));
    return entry != null && entry.row().has(PeakEntry.SUMMING);
  }

  boolean hasSummingFactors() {
    for (PeakEntry entry : entries.values()) {
      if (entry.row().has(PeakEntry.SUMMING)) {
        return true;
      }
    }
    return false;
  }

  Values values() {
    return values;
  }

  Refusal refusal(Message reason) {
    return values.refusal(recording != null ? SPECTRUM : PeakEntry.TABLE, reason);
  }

  /** Files a row under the one line of the count's nuclides that its energy can mean. */
  private void enter(PeakEntry entry, List<Nuclide> nuclides) {
    Values row = entry.row();
    double energy = row.get(PeakEntry.ENERGY);
    String only =
        row.has(PeakEntry.NUCLIDE)
            ? spectrometer.nuclearData().nuclide(row, PeakEntry.NUCLIDE).name()
            : null;
    List<String> names = new ArrayList<>();
    List<String> meant = new ArrayList<>();
    List<String> strong = new ArrayList<>();
    for (Nuclide nuclide : nuclides) {
      names.add(nuclide.name());
      Line line = lineNear(nuclide, energy).orElse(null);
      if (line != null && (only == null || only.equals(nuclide.name()))) {
        meant.add(Texts.name(nuclide, line));
        if (line.probability() >= 0.02) {
          strong.add(Texts.name(nuclide, line));
        }
      }
    }
    List<String> lines = strong.isEmpty() ? meant : strong;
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

  /** The line that {@link Nuclide#line} gives, if there is one. */
  static Optional<Line> lineNear(Nuclide nuclide, double energy) {
    for (Line line : nuclide.lines()) {
      if (Math.abs(line.energy() - energy) <= 1) {
        return Optional.of(nuclide.line(energy));
      }
    }
    return Optional.empty();
  }
}
