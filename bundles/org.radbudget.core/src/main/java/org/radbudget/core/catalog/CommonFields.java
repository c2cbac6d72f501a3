package org.radbudget.core.catalog;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.api.Field;
import org.radbudget.api.Labels;
import org.radbudget.api.Quantity;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;

/** The keys that every method takes. */
public final class CommonFields {
  static final Labels LABELS = Labels.of(CommonFields.class);

  /** The most Monte Carlo trials. */
  public static final long MAX_TRIALS = 1_000_000_000;

  /** Above t for 99 % at one degree of freedom, and below the percentages mistaken for a factor. */
  public static final double MAX_COVERAGE_FACTOR = 65;

  public static final Field<String> TITLE = Field.text("title").optional();

  public static final Field<Double> K =
      Field.number("k", "").atLeast(1).atMost(MAX_COVERAGE_FACTOR).optional();
  public static final Field<Double> P =
      Field.number("p", "").atLeast(0.5).atMost(0.999999).optional();
  public static final Field<Values> COVERAGE = Field.group("coverage", K, P);

  public static final Field<String> ROUNDING =
      Field.choice("rounding", "nearest", "up").orElse("nearest");

  public static final Field<String> ROW_GROUP = Field.text("group").optional();
  public static final Field<List<String>> ROW_RESULTS =
      Field.list("results", Field.text("")).optional();
  public static final Field<List<Quantity>> EXTRA_ROWS =
      Field.list("extra-rows", Field.factor("")).inGroup("extra").optional();

  public static final Field<Boolean> SECOND_ORDER = Field.flag("second-order");

  public static final Field<Boolean> ENABLED = Field.flag("enabled");
  public static final Field<Long> TRIALS =
      Field.integer("trials").atLeast(1000).atMost(MAX_TRIALS).optional();
  public static final Field<Long> SEED = Field.integer("seed").orElse("1");
  public static final Field<Values> MONTE_CARLO =
      Field.group("monte-carlo", ENABLED, TRIALS, SEED).shorthand();

  public static final Field<String> GROSS = Field.text("gross").optional();
  public static final Field<Double> K_ALPHA =
      Field.number("k-alpha", "").atLeast(0.5).atMost(10).orElse("1.645");
  public static final Field<Double> K_BETA =
      Field.number("k-beta", "").atLeast(0.5).atMost(10).orElse("1.645");
  public static final Field<Double> GAMMA =
      Field.number("gamma", "").atLeast(1e-6).atMost(0.5).orElse("0.05");
  public static final Field<Values> LIMITS =
      Field.group("limits", ENABLED.orElse("true"), GROSS, K_ALPHA, K_BETA, GAMMA).shorthand();

  public static final Field<String> LOWER = Field.text("lower").optional();
  public static final Field<String> UPPER = Field.text("upper").optional();
  public static final Field<String> RULE =
      Field.choice("rule", "simple", "guard-band", "four-way").orElse("simple");
  public static final Field<Double> GUARD_BAND =
      Field.number("guard-band", "").atLeast(-10).atMost(10).orElse("1");
  public static final Field<String> JUDGED = Field.text("result").optional();
  public static final Field<Values> CONFORMITY =
      Field.group("conformity", LOWER, UPPER, RULE, GUARD_BAND, JUDGED);

  public static final Field<String> DECIMAL_MARK =
      Field.choice("decimal-mark", "point", "comma").optional();
  public static final Field<String> DATE_ORDER =
      Field.choice("date-order", "day-first", "month-first").optional();
  public static final Field<String> ENCODING = Field.text("encoding").optional();
  public static final Field<Values> CONVENTIONS =
      Field.group("conventions", DECIMAL_MARK, DATE_ORDER, ENCODING);

  public static final Field<Timestamp> ISSUED = Field.date("date").optional();
  public static final Field<Timestamp> MEASURED_FROM = Field.date("measured-from").optional();
  public static final Field<Timestamp> MEASURED_TO = Field.date("measured-to").optional();
  public static final Field<Values> REPORT =
      Field.group(
          "report",
          text("number"),
          ISSUED,
          MEASURED_FROM,
          MEASURED_TO,
          Field.choice("location", "laboratory", "customer", "other").optional(),
          party("laboratory"),
          party("customer"),
          Field.group("item", text("name"), text("manufacturer"), text("model"), text("serial")),
          text("operator"),
          text("approver"),
          text("remarks"));

  private static final List<FieldInfo> DESCRIBED = describe();

  private CommonFields() {}

  static List<FieldInfo> described() {
    return DESCRIBED;
  }

  private static List<FieldInfo> describe() {
    List<FieldInfo> described = new ArrayList<>();
    for (Field<?> field :
        List.of(
            TITLE,
            COVERAGE,
            ROUNDING,
            EXTRA_ROWS,
            SECOND_ORDER,
            MONTE_CARLO,
            LIMITS,
            CONFORMITY,
            REPORT,
            CONVENTIONS)) {
      FieldInfo info = new FieldInfo(field, null, List.of(LABELS));
      if (field.equals(EXTRA_ROWS)) {
        info.members().get(0).addMember(ROW_GROUP);
        info.members().get(0).addMember(ROW_RESULTS);
      }
      described.add(info);
    }
    return List.copyOf(described);
  }

  private static Field<String> text(String name) {
    return Field.text(name).optional();
  }

  private static Field<Values> party(String name) {
    return Field.group(
        name,
        text("name"),
        text("address"),
        text("city"),
        text("postal-code"),
        text("country"),
        text("email"));
  }
}
