package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Result;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.gamma.LineMean.Estimate;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.nuclides.Nuclide;

/** The sample of a gamma-ray method, and its results: C = R·k / (W·ε·p) for each nuclide. */
public final class Sample {
  private static final Field<Timestamp> REFERENCE_DATE =
      own(Field.date("reference-date").optional());
  private static final Field<Quantity> MASS =
      own(Field.quantity("mass", "kg").positive().optional().symbol("W").inGroup(Texts.MASS));
  private static final Field<Quantity> VOLUME =
      own(Field.quantity("volume", "L").positive().optional().symbol("V").inGroup(Texts.MASS));
  private static final Field<Quantity> WEIGHING =
      factor("weighing-repeatability", "k_W").inGroup(Texts.MASS);
  private static final Field<Quantity> HOMOGENEITY = factor("homogeneity", "k_hom");
  private static final Field<Quantity> FILL_HEIGHT = factor("fill-height", "k_h");
  private static final Field<Quantity> POSITION = factor("position", "k_pos");
  private static final Field<Quantity> SELF_ABSORPTION = factor("self-absorption", "k_abs");
  private static final Field<Quantity> SUMMING = factor("summing", "k_sum");

  /** The field {@code sample}. */
  public static final Field<Values> FIELD =
      own(
          Field.group(
                  "sample",
                  Count.fields(
                      REFERENCE_DATE,
                      MASS,
                      WEIGHING,
                      VOLUME,
                      FillHeights.HEIGHT.symbol("h"),
                      HOMOGENEITY,
                      FILL_HEIGHT,
                      POSITION,
                      SELF_ABSORPTION))
              .inGroup(Texts.SAMPLE));

  /** The field {@code nuclides}: a list of names, or settings by name. */
  public static final Field<Map<String, Values>> NUCLIDES =
      own(Field.map("nuclides", Field.group("", SampleLines.LINES, SUMMING)).inGroup(Texts.SAMPLE));

  /** The field {@code nuclear-data}. */
  public static final Field<Map<String, Values>> NUCLEAR_DATA = NuclearData.field(Texts.SAMPLE);

  private static final List<String> CAESIUM = List.of("Cs-134", "Cs-137");

  private record Measured(Result result, List<Estimate> estimates) {}

  private final Values in;
  private final Values values;
  private final Model model;
  private final Map<String, Nuclide> nuclides = new LinkedHashMap<>();
  private final Count count;
  private final String unit;

  /** Reads the sample. The case holds {@link #FIELD} and {@link #NUCLIDES}. */
  public Sample(Spectrometer spectrometer) {
    in = spectrometer.values();
    model = spectrometer.model();
    values = in.get(FIELD);
    List<String> names = new ArrayList<>();
    for (String key : in.get(NUCLIDES).keySet()) {
      Nuclide nuclide = spectrometer.nuclearData().nuclideAt(in, NUCLIDES, key);
      if (names.contains(nuclide.name())) {
        throw in.refusalAt(NUCLIDES, key, text("twice", nuclide.name()));
      }
      names.add(nuclide.name());
      nuclides.put(key, nuclide);
    }
    if (values.has(MASS) && values.has(VOLUME)) {
      throw values.refusal(VOLUME, text("sample.mass-and-volume"));
    }
    unit = values.has(MASS) ? "Bq/kg" : values.has(VOLUME) ? "Bq/L" : "Bq";
    count = spectrometer.sample(values, List.copyOf(nuclides.values()), Texts.SAMPLE);
    count.start().ifPresent(model::measuredOn);
    model.detail(
        "referenceDate",
        text("field.reference-date"),
        values.has(REFERENCE_DATE)
            ? text("list", values.get(REFERENCE_DATE))
            : text("detail.start-of-count"));
  }

  /**
   * Declares a result for each nuclide, and with both caesium nuclides their sum.
   *
   * @param equations the lines of the model as reports print them
   */
  public void measure(Response response, String... equations) {
    Quantity common = common();
    Map<String, Measured> measured = new HashMap<>();
    for (Map.Entry<String, Nuclide> entry : nuclides.entrySet()) {
      String name = entry.getValue().name();
      List<Estimate> estimates = estimates(entry.getKey(), entry.getValue(), response, common);
      Result result = model.result(name, LineMean.of(model, name, estimates, unit), unit);
      for (String equation : equations) {
        result.equation(equation);
      }
      for (Estimate estimate : estimates) {
        result.gross(estimate.peak().gross(), estimate.value());
      }
      measured.put(name, new Measured(result, estimates));
    }
    Measured first = measured.get(CAESIUM.get(0));
    Measured second = measured.get(CAESIUM.get(1));
    if (first != null && second != null) {
      Quantity total = first.result().quantity().plus(second.result().quantity());
      Result sum = model.result(String.join("+", CAESIUM), total, unit);
      sum.equation("C = C(Cs-134) + C(Cs-137)");
      // An assumed true sum is split evenly. The decision threshold does not depend on the split.
      for (Measured part : List.of(first, second)) {
        for (Estimate estimate : part.estimates()) {
          sum.gross(estimate.peak().gross(), estimate.value().times(2));
        }
      }
    }
  }

  /** k/W without what depends on the nuclide. */
  private Quantity common() {
    Quantity factor = values.get(HOMOGENEITY);
    for (Field<Quantity> field : List.of(FILL_HEIGHT, POSITION, SELF_ABSORPTION)) {
      factor = factor.times(values.get(field));
    }
    if (values.has(MASS)) {
      return factor.over(values.get(MASS).times(values.get(WEIGHING)));
    }
    return values.has(VOLUME) ? factor.over(values.get(VOLUME)) : factor;
  }

  private List<Estimate> estimates(
      String key, Nuclide nuclide, Response response, Quantity common) {
    Values settings = Objects.requireNonNull(in.get(NUCLIDES).get(key));
    SampleLines choice = new SampleLines(model, count, response);
    List<Line> lines;
    try {
      lines =
          settings.has(SampleLines.LINES)
              ? choice.listed(nuclide, settings)
              : choice.usual(nuclide);
    } catch (Refusal e) {
      throw e.field().isPresent() ? e : in.refusalAt(NUCLIDES, key, e.reason());
    }
    List<Quantity> responses = new ArrayList<>();
    for (Line line : lines) {
      responses.add(response.countsPerDecay(nuclide, line));
    }
    Quantity factor = common.times(settings.get(SUMMING.symbol("k_sum(" + nuclide.name() + ")")));
    if (values.has(REFERENCE_DATE)) {
      Quantity decay = count.remaining(nuclide, values, REFERENCE_DATE).pow(-1);
      model.detail(
          "decay(" + nuclide.name() + ")",
          text("detail.decay", nuclide.name()),
          text("list", decay.value()));
      factor = factor.times(decay);
    }
    List<Estimate> estimates = new ArrayList<>();
    boolean sums = false;
    for (Line line : lines) {
      Quantity perDecay = responses.get(estimates.size());
      Peak peak = count.peak(nuclide, line);
      estimates.add(
          new Estimate(Texts.name(nuclide, line), peak, peak.toRate().times(factor).over(perDecay)));
      sums |=
          Summing.isLikely(nuclide, line, perDecay.value() / line.probability())
              && !count.hasSummingFactor(nuclide, line);
    }
    if (sums && !response.holdsSumming() && !settings.has(SUMMING)) {
      model.warn(text("summing.sample", nuclide.name()));
    }
    return estimates;
  }

  private static Field<Quantity> factor(String name, String symbol) {
    return own(Field.factor(name).negligibleByDefault().symbol(symbol));
  }
}
