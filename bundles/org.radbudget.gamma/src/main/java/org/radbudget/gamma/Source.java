package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** One certified source and its count. */
final class Source {
  static final Field<Timestamp> REFERENCE_DATE = own(Field.date("reference-date"));
  static final Field<Map<String, Quantity>> ACTIVITIES =
      own(Field.map("activities", Field.quantity("", "Bq", "Bq/kg").positive()).symbol("A′"));
  static final Field<Quantity> MASS = own(Field.quantity("mass", "kg").positive().optional());
  static final Field<List<Double>> LINES =
      own(Field.list("lines", Field.number("", "keV").positive()).optional());
  static final Field<Quantity> FILL_HEIGHT =
      own(Field.factor("fill-height").negligibleByDefault().symbol("k′_h"));
  static final Correction SELF_ABSORPTION =
      Correction.named("self-absorption", "k′_abs", Texts.CALIBRATION);
  static final Correction SUMMING = Correction.named("summing", "k′_sum", Texts.CALIBRATION);

  /** A peak must be this many standard uncertainties for its logarithm or inverse to be normal. */
  private static final double LEAST_SIGNIFICANCE = 10;

  final Values values;
  final Count count;
  final List<Nuclide> nuclides = new ArrayList<>();

  private final Model model;
  private final Map<String, Quantity> certified = new HashMap<>();
  private final Map<String, Quantity> atCount = new HashMap<>();

  Source(Spectrometer spectrometer, Values values, String suffix) {
    this.values = values;
    this.model = spectrometer.model();
    for (Map.Entry<String, Quantity> entry : values.get(ACTIVITIES).entrySet()) {
      Nuclide nuclide = spectrometer.nuclearData().nuclideAt(values, ACTIVITIES, entry.getKey());
      if (certified.put(nuclide.name(), entry.getValue()) != null) {
        throw values.refusalAt(ACTIVITIES, entry.getKey(), text("twice", nuclide.name()));
      }
      if (!entry.getValue().convertsTo("Bq") && !values.has(MASS)) {
        throw values.refusalAt(ACTIVITIES, entry.getKey(), text("standard.mass-missing"));
      }
      if (entry.getValue().standardUncertainty() == 0) {
        model.warn(text("standard.exact", nuclide.name()));
      }
      nuclides.add(nuclide);
    }
    count = spectrometer.standard(values, nuclides, Texts.CALIBRATION, suffix);
  }

  /** The input on the certificate, if the source holds the nuclide. */
  Optional<Quantity> certified(Nuclide nuclide) {
    return Optional.ofNullable(certified.get(nuclide.name()));
  }

  /** Why a line is unfit to calibrate with; nothing if it is fit. */
  Optional<Message> objection(Nuclide nuclide, Line line) {
    Optional<Message> objection = count.objection(nuclide, line);
    if (objection.isPresent()) {
      return objection;
    }
    Area area = count.area(nuclide, line);
    return area.region() != null && area.significance() < LEAST_SIGNIFICANCE
        ? Optional.of(text("standard.weak", count.title, area.name(), 100 / LEAST_SIGNIFICANCE))
        : Optional.empty();
  }

  /** Whether a main line of the nuclide is fit, though another nuclide may disturb it. */
  boolean shows(Nuclide nuclide) {
    for (Line line : nuclide.mainLines()) {
      if (objection(nuclide, line).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The certified nuclides that the spectrum covers and does not show, as a wrong file would. */
  List<String> absent() {
    List<String> absent = new ArrayList<>();
    Recording recording = count.recording;
    for (Nuclide nuclide : nuclides) {
      boolean covered = false;
      for (Line line : nuclide.mainLines()) {
        covered |= recording != null && recording.survey().covers(line.energy());
      }
      if (covered && !shows(nuclide)) {
        absent.add(nuclide.name());
      }
    }
    return absent;
  }

  /**
   * R·k′/A: the counts in a line's peak for each decay in the source.
   *
   * @param summingCancels whether the sample is measured by the same line
   */
  Quantity countsPerDecay(Nuclide nuclide, Line line, boolean summingCancels) {
    Quantity factor = model.shared("k′" + count.suffix, () -> corrections(summingCancels));
    Quantity response = count.peak(nuclide, line).rate().times(factor).over(activity(nuclide));
    String name = Texts.name(nuclide, line);
    if (!(response.value() > 0)) {
      throw count.refusal(text("standard.weak", count.title, name, 100 / LEAST_SIGNIFICANCE));
    }
    double efficiency = response.value() / line.probability();
    if (efficiency > 1) {
      throw values.refusal(
          ACTIVITIES, text("standard.above-one", name, Texts.rounded(efficiency, 3)));
    }
    return response;
  }

  private Quantity corrections(boolean summingCancels) {
    Quantity factor =
        values.get(FILL_HEIGHT).times(SELF_ABSORPTION.in(values, model, count.suffix));
    if (summingCancels) {
      return factor.times(SUMMING.in(values, model, count.suffix, text("summing.cancels")));
    }
    return count.hasSummingFactors() && !values.has(SUMMING.field())
        ? factor
        : factor.times(SUMMING.in(values, model, count.suffix));
  }

  private Quantity activity(Nuclide nuclide) {
    return atCount.computeIfAbsent(
        nuclide.name(),
        name -> {
          Quantity stated = certified(nuclide).orElseThrow();
          Quantity whole = stated.convertsTo("Bq") ? stated : stated.times(values.get(MASS));
          return whole.times(count.remaining(nuclide, values, REFERENCE_DATE));
        });
  }
}
