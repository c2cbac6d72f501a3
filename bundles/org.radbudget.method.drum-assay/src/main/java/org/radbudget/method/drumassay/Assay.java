package org.radbudget.method.drumassay;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Result;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.gamma.Peak;
import org.radbudget.gamma.Spectrometer;
import org.radbudget.method.drumassay.UsualRanges.Range;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** The model of one drum. */
final class Assay {
  static final Field<String> NUCLIDE = Field.text("nuclide");
  static final Field<Double> LINE = Field.number("line", "keV").positive().optional();
  static final Field<Values> COUNT =
      Field.group("count", DrumCount.fields()).inGroup(Groups.NET_COUNT);
  static final Field<Quantity> REPORTED =
      Field.quantity("reported-activity", "Bq", "Bq/kg")
          .optional()
          .typeA()
          .symbol("A_r")
          .inGroup(Groups.NET_COUNT);

  private static final Field<Quantity> MASS = Field.quantity("mass", "kg").positive().symbol("m");
  private static final Field<Quantity> VOLUME =
      Field.quantity("volume", "L").positive().optional().symbol("V");
  private static final Field<Timestamp> REFERENCE_DATE = Field.date("reference-date").optional();
  static final Field<Values> DRUM =
      Field.group("drum", MASS, VOLUME, REFERENCE_DATE).inGroup(Groups.DRUM);

  private static final List<Field<Quantity>> EXPECTED_OF_SOFTWARE =
      List.of(
          Influences.STANDARD,
          Influences.DISTANCE,
          Influences.STABILITY,
          Influences.CURVE_FIT,
          Influences.DENSITY,
          Influences.GEOMETRY,
          Influences.CALCULATION);

  private final Values in;
  private final Values drum;
  private final Model model;
  private final Spectrometer spectrometer;
  private final UsualRanges ranges;
  private final Influences influences;
  private final Nuclide nuclide;
  private final @Nullable PointSource pointSource;
  private final DrumCount count;
  private final List<String> equations = new ArrayList<>();

  Assay(Values in, Model model, Spectrometer spectrometer) {
    this.in = in;
    this.model = model;
    this.spectrometer = spectrometer;
    drum = in.get(DRUM);
    ranges = new UsualRanges(model);
    influences = new Influences(in, model, ranges);
    nuclide = spectrometer.nuclearData().nuclide(in, NUCLIDE);
    // The first use of the half-life names its group.
    nuclide.halfLife(Groups.STANDARD);
    // A standard's spectrum tells the peak width for a drum that shows no peak, so it comes first.
    pointSource = in.has(PointSource.FIELD) ? new PointSource(in, model, spectrometer) : null;
    Values counted = in.get(COUNT);
    count =
        new DrumCount(
            counted,
            model,
            nuclide,
            () -> spectrometer.sample(counted, List.of(nuclide), Groups.NET_COUNT));
    count.start().ifPresent(model::measuredOn);
  }

  void declareResults() {
    Line line = line();
    Quantity p = nuclide.emissionProbability(line, Groups.STANDARD);
    ranges.compare(Range.EMISSION, model.message("range.emission"), p);
    boolean reported = in.has(REPORTED);
    Peak peak = reported && !count.hasCounts() ? null : peak(line);
    Quantity atCount = peak == null || reported ? reported(peak, p) : measured(peak, line, p);

    Quantity atReference = atCount.times(influences.ofMeasurement()).over(remaining());
    Result activity = model.result("activity", atReference, "Bq");
    Result concentration =
        model.result("concentration", activity.quantity().over(drum.get(MASS)), "Bq/kg");
    activity.label(model.message("result.activity-of", nuclide.name()));
    concentration.label(model.message("result.concentration-of", nuclide.name()));
    concentration.equation("C = A/m");
    for (Result result : List.of(activity, concentration)) {
      equations.forEach(result::equation);
      if (peak != null) {
        result.gross(peak.gross());
      }
    }
    ranges.check();
  }

  /** The peak, with the variation of the background in its net count. */
  private Peak peak(Line line) {
    Peak peak = count.peak(line, Groups.NET_COUNT, "");
    ranges.compare(Range.NET_COUNT, model.message("group.net-count"), peak.net());
    Quantity net = influences.withBackgroundVariation(peak.net());
    return new Peak(net, peak.toRate(), peak.gross(), peak.blankVariance());
  }

  private Quantity measured(Peak peak, Line line, Quantity p) {
    Calibration calibration = pointSource != null ? pointSource.at(line) : fromDrums(line, p);
    Quantity efficiency = calibration.efficiency().over(influences.ofEfficiency());
    ranges.compare(Range.EFFICIENCY, model.message("group.efficiency"), efficiency);
    influences.expect(calibration.expected());
    model.detail(
        "efficiency",
        model.message("detail.efficiency", line.energyText()),
        model.message("detail.plain", calibration.efficiency().value()));
    equations.add("A = (G − B)·Πk/(t·ε·p·D)");
    equations.add(calibration.equation());
    return peak.rate().over(efficiency.times(p));
  }

  private Calibration fromDrums(Line line, Quantity p) {
    Quantity volume = drum.find(VOLUME).orElseThrow(() -> drum.refusal(VOLUME, "volume.missing"));
    return new CalibrationDrums(in, model, spectrometer, nuclide, line, p)
        .at(drum.get(MASS).over(volume), drum, MASS, ranges);
  }

  /** The software's figure, which varies with the counts and p as A = (G − B)/(t·ε·p) does. */
  private Quantity reported(@Nullable Peak peak, Quantity p) {
    Quantity stated = in.get(REPORTED);
    // The software divided by the mass as it was typed, so that mass brings the activity back.
    Quantity activity = stated.convertsTo("Bq") ? stated : stated.times(drum.get(MASS).exact());
    boolean uncertain = stated.standardUncertainty() > 0;
    if (peak == null) {
      influences.withoutCounts();
      model.warn(uncertain ? "reported.no-limits" : "reported.no-counting");
      ranges.compare(Range.NET_COUNT, model.message("group.net-count"), stated);
      equations.add("A = A_r·Πk·(p₀/p)/D");
    } else {
      if (!(activity.value() * peak.net().value() > 0)) {
        throw in.refusal(REPORTED, "reported.sign", peak.net().value());
      }
      count.refuseCorrections();
      if (uncertain) {
        model.warn("reported.twice");
      }
      activity = activity.times(peak.rate().over(peak.rate().exact()));
      equations.add("A = A_r·Πk·[(G − B)/(t·p)]/[(G − B)/(t·p)]₀/D");
    }
    if (drum.has(VOLUME)) {
      double density = drum.get(MASS).over(drum.get(VOLUME)).in(CalibrationDrums.UNIT);
      model.detail(
          "density",
          model.message("detail.density"),
          model.message("detail.kg-per-litre", density));
    }
    Quantity ofEfficiency = influences.ofEfficiency();
    ranges.compare(Range.EFFICIENCY, model.message("group.efficiency"), ofEfficiency);
    influences.expect(EXPECTED_OF_SOFTWARE);
    return activity.times(ofEfficiency).times(p.exact().over(p));
  }

  /** D: the activity at the count over that at the reference date. */
  private Quantity remaining() {
    boolean dated = drum.has(REFERENCE_DATE);
    model.detail(
        "reference-date",
        model.message("field.drum.reference-date"),
        dated
            ? model.message("detail.plain", drum.get(REFERENCE_DATE))
            : model.message(in.has(REPORTED) ? "detail.as-reported" : "detail.start-of-count"));
    if (!dated) {
      return model.constant(1);
    }
    Quantity remaining = count.remaining(drum, REFERENCE_DATE);
    ranges.compare(Range.DECAY, model.message("range.decay"), remaining);
    return remaining;
  }

  /** The line that the case names, or the only one that its counts can belong to. */
  private Line line() {
    if (in.has(LINE)) {
      double energy = in.get(LINE);
      try {
        return nuclide.line(energy);
      } catch (Refusal refusal) {
        throw in.refusal(LINE, refusal.reason());
      }
    }
    List<Line> lines = count.lines();
    if (lines.size() == 1) {
      return lines.get(0);
    }
    List<String> energies = new ArrayList<>();
    for (Line line : lines) {
      energies.add(line.energyText());
    }
    throw lines.isEmpty()
        ? in.refusal(LINE, "line.none", nuclide.name())
        : in.refusal(LINE, "line.several", nuclide.name(), energies);
  }
}
