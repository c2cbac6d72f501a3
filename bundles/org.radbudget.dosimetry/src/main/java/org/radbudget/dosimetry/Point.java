package org.radbudget.dosimetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/** One calibration point: a row of the table {@code points}. */
public final class Point {
  /** Tells the results of several points apart. */
  public static final Field<String> NAME = Field.text("name").optional();

  /** From the source to the point of test. */
  public static final Field<Double> DISTANCE = Field.number("distance", "m").positive();

  /** The instrument's reading, M. */
  public static final Field<Quantity> READING =
      Field.quantity("reading").symbol("u32").inGroup(Rows.INSTRUMENT);

  /** The instrument's reading without radiation, M₀. */
  public static final Field<Quantity> BACKGROUND =
      Field.quantity("background").optional().symbol("u32.background").inGroup(Rows.INSTRUMENT);

  /** The time of irradiation, which turns a rate into a dose or a dose into a rate. */
  public static final Field<Quantity> TIME =
      Field.quantity("time", "s").positive().optional().symbol("u11.time").inGroup(Rows.FIELD);

  private static final int MOST = 100;

  private final Values values;

  /** Empty for the only point of a case. */
  private final String name;

  private Point(Values values, String name) {
    this.values = values;
    this.name = name;
  }

  /** Declares the table of points. A cell gets its symbol when it is read through {@link #own}. */
  public static Field<List<Values>> table(Field<?>... columns) {
    Field<?>[] declared = new Field<?>[columns.length];
    for (int i = 0; i < columns.length; i++) {
      declared[i] = Rows.unnamed(columns[i]);
    }
    return Field.table("points", declared).labelledBy(Rows.LABELS);
  }

  static List<Point> read(Values in, Field<List<Values>> table) {
    List<Values> rows = in.get(table);
    if (rows.size() > MOST) {
      throw in.refusal(table, "refusal.too-many", rows.size(), MOST);
    }
    List<Point> points = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Values row : rows) {
      String written = row.find(NAME).orElse("").strip();
      String name = written.isEmpty() ? Integer.toString(points.size() + 1) : written;
      if (!names.add(name)) {
        throw row.refusal(NAME, "refusal.same-name", name);
      }
      points.add(new Point(row, rows.size() == 1 ? "" : name));
    }
    return List.copyOf(points);
  }

  /** A symbol without the name of its point. */
  static String plain(String symbol) {
    int bracket = symbol.indexOf('[');
    return bracket < 0 ? symbol : symbol.substring(0, bracket);
  }

  /** The cells of its row. */
  public Values values() {
    return values;
  }

  /** The distance in metres; refused if it is left out. */
  public double distance() {
    if (!values.has(DISTANCE)) {
      throw values.refusal(DISTANCE, "refusal.distance");
    }
    return values.get(DISTANCE);
  }

  /** The symbol of a row that belongs to this point alone: {@code u32} or {@code u32[low]}. */
  public String symbol(String plain) {
    return name.isEmpty() ? plain : plain + "[" + name + "]";
  }

  /** The field under this point's own symbol. */
  public Field<Quantity> own(Field<Quantity> field) {
    return field.symbol(symbol(field.rowSymbol().orElseThrow()));
  }

  /** The name of one of its results or details. */
  public String name(String plain) {
    return name.isEmpty() ? plain : plain + "-" + name;
  }

  /** A label with the name of this point, if there are several. */
  public Message label(Message plain) {
    return name.isEmpty() ? plain : Rows.LABELS.message("point.label", plain, name);
  }

  /** What a check on this point begins with; empty if there is only one. */
  public Message prefix() {
    return name.isEmpty() ? Message.literal("") : Rows.LABELS.message("point.prefix", name);
  }
}
