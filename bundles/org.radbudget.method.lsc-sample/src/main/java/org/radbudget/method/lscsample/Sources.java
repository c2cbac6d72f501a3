package org.radbudget.method.lscsample;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.radbudget.api.DataFile;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Refusal;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.method.lscsample.export.Count;
import org.radbudget.method.lscsample.export.Exports;
import org.radbudget.method.lscsample.export.Run;
import org.radbudget.text.Conventions;
import org.radbudget.text.DateOrder;
import org.radbudget.text.DecimalMark;

/** Where the counts of a case come from: a counter's file, or a table in the case. */
final class Sources {
  static final Field<DataFile> VIALS = Field.file("vials");
  static final Field<String> WINDOW = Field.choice("window", "A", "B", "C").orElse("A");

  private static final Field<String> VIAL = Field.text("vial");
  private static final Field<Long> GROSS = Field.integer("counts").atLeast(0);
  private static final Field<Double> TIME =
      Field.number("time", "min").positive().atMost(1e6).usually(0.05, 10_000);
  private static final Field<Double> QUENCH = Field.number("quench", "").positive().optional();
  private static final Field<String> NAME = Field.text("name").optional();
  private static final Field<Double> RATE = Field.number("rate", "cpm").atLeast(0).insteadOf(GROSS);
  private static final Field<Double> EFFICIENCY =
      Field.number("efficiency", "").positive().atMost(5).optional();
  private static final Field<Timestamp> START = Field.date("start").optional();
  static final Field<List<Values>> COUNTS =
      Field.table("counts", VIAL, GROSS, TIME, QUENCH, NAME, RATE, EFFICIENCY, START)
          .insteadOf(VIALS);

  // These are common keys, which the core declares.
  private static final Field<String> MARK = Field.choice("decimal-mark", "point", "comma");
  private static final Field<String> ORDER = Field.choice("date-order", "day-first", "month-first");
  private static final Field<String> ENCODING = Field.text("encoding");
  private static final Field<Values> CONVENTIONS =
      Field.group("conventions", MARK, ORDER, ENCODING);

  private final Values in;
  private final Model model;
  private final Exports exports;

  Sources(Values in, Model model) {
    this.in = in;
    this.model = model;
    Values stated = in.get(CONVENTIONS);
    Conventions conventions =
        new Conventions(
            DecimalMark.valueOf(constant(stated, MARK)),
            DateOrder.valueOf(constant(stated, ORDER)),
            stated.find(ENCODING).orElse(null));
    exports = new Exports(conventions, (value, from, to) -> model.constant(value, from).in(to));
  }

  private static String constant(Values stated, Field<String> choice) {
    return stated.find(choice).orElse("auto").replace('-', '_').toUpperCase(Locale.ROOT);
  }

  /** The field that holds the counts. */
  Field<?> field() {
    return in.has(COUNTS) ? COUNTS : VIALS;
  }

  Run run() {
    Run run = counted();
    if (overlap(run.counts())) {
      in.warn(field(), model.message("warning.counts-overlap"));
    }
    return run;
  }

  /**
   * Whether most counts start about a sixtieth of a counting time after the one before. Detectors
   * that count side by side start closer together, and sums over cycles further apart.
   */
  private static boolean overlap(List<Count> counts) {
    int balance = 0;
    for (int i = 1; i < counts.size(); i++) {
      Count.Start before = counts.get(i - 1).start();
      Count.Start start = counts.get(i).start();
      if (before != null && start != null && before.within() + start.within() == 0) {
        double gap = before.time().secondsUntil(start.time());
        double time = counts.get(i - 1).liveTime();
        balance += gap > time / 70 && gap < time / 25 ? 1 : -1;
      }
    }
    return balance > 0;
  }

  private Run counted() {
    if (in.has(COUNTS)) {
      List<Count> counts = in.get(COUNTS).stream().map(Sources::count).toList();
      return new Run(counts, null, 0, "", Set.of(), List.of());
    }
    Run run = read(in, VIALS, files -> files.run(in.get(VIALS), in.get(WINDOW)));
    run.notes().forEach(note -> in.warn(VIALS, note));
    return run;
  }

  /**
   * A refusal of the reading keeps its place in the file, and stands at the field that names it.
   */
  <T> T read(Values values, Field<DataFile> file, Function<Exports, T> reading) {
    try {
      return reading.apply(exports);
    } catch (Refusal refusal) {
      throw values.refusal(file, refusal.message());
    }
  }

  private static Count count(Values row) {
    double minutes = row.get(TIME);
    return new Count(
        Count.id(row.get(VIAL)),
        row.find(NAME).orElse(""),
        row.has(RATE) ? row.get(RATE) * minutes : row.get(GROSS).doubleValue(),
        60 * minutes,
        60 * minutes,
        0,
        new Count.Figures(
            row.find(QUENCH).orElse(Double.NaN),
            row.find(EFFICIENCY).orElse(Double.NaN),
            Double.NaN,
            Double.NaN),
        row.find(START).map(Count.Start::at).orElse(null));
  }
}
