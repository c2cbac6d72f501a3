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
  private static final Field<Quantity> HOMOGENEITY =
      own(Field.factor("homogeneity").negligibleByDefault().symbol("k_hom"));
  private static final Correction WEIGHING =
      Correction.named("weighing-repeatability", "k_W", Texts.MASS);
  private static final Correction FILL_HEIGHT =
      Correction.named("fill-height", "k_h", Texts.SAMPLE);
  private static final Correction POSITION = Correction.named("position", "k_pos", Texts.SAMPLE);
  private static final Correction SELF_ABSORPTION =
      Correction.named("self-absorption", "k_abs", Texts.SAMPLE);
  private static final Correction SUMMING = Correction.named("summing", "k_sum", Texts.SAMPLE);

  /** The field {@code sample}. */
  public static final Field<Values> FIELD =
      own(
          Field.group(
                  "sample",
                  Count.fields(
                      REFERENCE_DATE,
                      MASS,
                      WEIGHING.field(),
                      VOLUME,
                      FillHeights.HEIGHT.symbol("h"),
                      HOMOGENEITY,
                      FILL_HEIGHT.field(),
                      POSITION.field(),
                      SELF_ABSORPTION.field()))
              .required()
              .inGroup(Texts.SAMPLE));

  /** The field {@code nuclides}: a list of names, or settings by name. */
  public static final Field<Map<String, Values>> NUCLIDES =
      own(
          Field.map("nuclides", Field.group("", SampleLines.LINES, SUMMING.field()))
              .inGroup(Texts.SAMPLE));

  /** The field {@code nuclear-data}. */
  public static final Field<Map<String, Values>> NUCLEAR_DATA = NuclearData.field(Texts.SAMPLE);

  private static final List<String> CAESIUM = List.of("Cs-134", "Cs-137");

  /** Chance seldom puts a result this many standard uncertainties below zero. */
  private static final double FAR_BELOW_ZERO = 3;

  /** In kg or L. No container on a detector holds more, so g or mL was probably meant. */
  private static final double LARGEST_AMOUNT = 30;

  /** A detector a metre away still has about this efficiency, over {@link #USUAL_ENERGIES}. */
  private static final double LEAST_EFFICIENCY = 5e-5;

  private static final double[] USUAL_ENERGIES = {100, 1500};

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
    if (!unit.equals("Bq")) {
      String amountUnit = values.has(MASS) ? "kg" : "L";
      double amount = values.get(values.has(MASS) ? MASS : VOLUME).in(amountUnit);
      if (amount > LARGEST_AMOUNT) {
        model.warn(text("sample.large", Texts.rounded(amount, 4), amountUnit));
      }
    }
    count = spectrometer.sample(values, List.copyOf(nuclides.values()), Texts.SAMPLE);
    count.start().ifPresent(model::measuredOn);
    model.detail(
        "reference-date",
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

    Map<String, Measured> measured = new HashMap<>();
    for (Map.Entry<String, Nuclide> entry : nuclides.entrySet()) {
      String name = entry.getValue().name();
      List<Estimate> estimates = estimates(entry.getKey(), entry.getValue(), response);
      Quantity mean = LineMean.of(model, name, estimates, unit);
      if (mean.value() < 0 && mean.value() < -FAR_BELOW_ZERO * mean.standardUncertainty()) {
        model.warn(text("result.negative", name, FAR_BELOW_ZERO));
      }
      Result result = model.result(name, mean, unit);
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

  private List<Estimate> estimates(String key, Nuclide nuclide, Response response) {
    Values settings = Objects.requireNonNull(in.get(NUCLIDES).get(key));
    List<Line> lines;
    try {
      lines = new SampleLines(model, count, response).of(nuclide, settings);
    } catch (Refusal e) {
      throw e.field().isPresent() ? e : in.refusalAt(NUCLIDES, key, e.reason());
    }
    List<Peak> peaks = new ArrayList<>();
    for (Line line : lines) {
      peaks.add(count.peak(nuclide, line));
    }
    List<Quantity> responses = new ArrayList<>();
    boolean corrected = true;
    boolean likely = false;
    for (Line line : lines) {
      Quantity perDecay = response.countsPerDecay(nuclide, line);
      responses.add(perDecay);
      corrected &= count.hasSummingFactor(nuclide, line);
      likely |= Summing.isLikely(nuclide, line, perDecay.value() / line.probability());
    }
    doubtLowEfficiency(nuclide, lines.get(0), responses.get(0));
    Quantity factor = model.shared("k/W", () -> common(response)).times(toReferenceDate(nuclide));
    if (!corrected || settings.has(SUMMING.field())) {
      factor = factor.times(summing(nuclide, settings, response, likely));
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Quantity toResult = peaks.get(i).toRate().times(factor).over(responses.get(i));
      estimates.add(new Estimate(Texts.name(nuclide, lines.get(i)), peaks.get(i), toResult));
    }
    return estimates;
  }

  /** A standard's kBq for Bq shows nowhere else. A point source, though, may truly be far away. */
  private void doubtLowEfficiency(Nuclide nuclide, Line line, Quantity perDecay) {
    double efficiency = perDecay.value() / line.probability();
    boolean usual = line.energy() >= USUAL_ENERGIES[0] && line.energy() <= USUAL_ENERGIES[1];
    if (usual && efficiency < LEAST_EFFICIENCY && !unit.equals("Bq")) {
      model.warn(text("efficiency.low", Texts.name(nuclide, line), Texts.rounded(efficiency, 2)));
    }
  }

  /** k/W without what depends on the nuclide. */
  private Quantity common(Response response) {
    Quantity factor =
        values
            .get(HOMOGENEITY)
            .times(
                response instanceof FillHeights
                    ? FILL_HEIGHT.in(values, model, "", text("height.interpolated"))
                    : FILL_HEIGHT.in(values, model, ""));
    for (Correction correction : List.of(POSITION, SELF_ABSORPTION)) {
      factor = factor.times(correction.in(values, model, ""));
    }
    if (values.has(MASS)) {
      return factor.over(values.get(MASS).times(WEIGHING.in(values, model, "")));
    }
    return values.has(VOLUME) ? factor.over(values.get(VOLUME)) : factor;
  }

  private Quantity toReferenceDate(Nuclide nuclide) {
    if (!values.has(REFERENCE_DATE)) {
      return model.constant(1);
    }
    Quantity decay = count.remaining(nuclide, values, REFERENCE_DATE).pow(-1);
    model.detail(
        "decay(" + nuclide.name() + ")",
        text("detail.decay", nuclide.name()),
        text("list", decay.value()));
    return decay;
  }

  private Quantity summing(Nuclide nuclide, Values settings, Response response, boolean likely) {
    String suffix = "(" + nuclide.name() + ")";
    if (response.holdsSumming()) {
      return SUMMING.in(settings, model, suffix, text("summing.cancels"));
    }
    if (Summing.isImpossible(nuclide)) {
      return SUMMING.in(settings, model, suffix, text("summing.none"));
    }
    if (likely && !settings.has(SUMMING.field())) {
      model.warn(text("summing.sample", nuclide.name()));
    }
    return SUMMING.in(settings, model, suffix);
  }
}
