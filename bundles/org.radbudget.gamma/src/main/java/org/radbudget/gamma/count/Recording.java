package org.radbudget.gamma.count;

import static org.radbudget.gamma.wording.Wording.rounded;
import static org.radbudget.gamma.wording.Wording.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Check;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Refusal;
import org.radbudget.api.Table;
import org.radbudget.api.Values;
import org.radbudget.gamma.lines.Analyte;
import org.radbudget.gamma.lines.AnalyteLine;
import org.radbudget.peaks.LabelledPeak;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.area.Region;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.search.Resolution;
import org.radbudget.spectrum.Spectrum;
import org.radbudget.spectrum.SpectrumField;

/**
 * A spectrum of a case, surveyed.
 *
 * @param field the value of its field
 * @param shared whether other rows of a batch are likely to use it
 */
record Recording(Model model, Values field, Spectrum spectrum, Survey survey, boolean shared) {
  private static final Field<?> FILE = Acquisition.SPECTRUM.members().get(0);

  /** In the FWHM at 662 keV. Peaks at low energies then have less than one. */
  private static final double FEWEST_CHANNELS = 1.2;

  /** Below so many keV, the step under a peak can be high. */
  private static final double HIGH_STEPS = 200;

  private record Surveyed(Optional<Survey> survey) {}

  static Optional<Recording> of(
      Model model,
      Values field,
      Spectrum spectrum,
      List<Analyte> analytes,
      @Nullable ShapeCalibration known,
      Drift earlier,
      boolean shared) {
    if (spectrum.totalCounts() == 0 || spectrum.channels() < Survey.FEWEST_CHANNELS) {
      throw refusal(field, "spectrum.empty");
    }
    List<Emitter> named = new ArrayList<>();
    List<Object> key =
        new ArrayList<>(List.of(Survey.class, spectrum, Optional.ofNullable(known), earlier));
    for (Analyte analyte : analytes) {
      named.add(analyte.emitter());
      key.add(analyte.emitter().photons());
    }
    Supplier<Surveyed> work = () -> new Surveyed(Survey.of(spectrum, named, known, earlier));
    return (shared ? model.cached(key, Surveyed.class, work) : work.get())
        .survey()
        .map(found -> new Recording(model, field, spectrum, found, shared));
  }

  static Refusal noWidth(Values field) {
    return refusal(field, "spectrum.no-width");
  }

  String name() {
    return SpectrumField.file(field).name();
  }

  double liveTime() {
    return spectrum.liveTime().orElseThrow();
  }

  Scale scale() {
    return survey.scale();
  }

  /** Whether its channels are too wide to tell the peak of a line from the step under it. */
  boolean isTooCoarseFor(AnalyteLine line) {
    return line.energy() < HIGH_STEPS
        && scale().shape().isSharp()
        && scale().width(Resolution.REFERENCE) < FEWEST_CHANNELS;
  }

  boolean hasCountsOf(Recording other) {
    return spectrum.totalCounts() == other.spectrum.totalCounts()
        && Arrays.equals(spectrum.counts(), other.spectrum.counts());
  }

  boolean hasCalibrationOf(Spectrum other) {
    return spectrum.channels() == other.channels()
        && spectrum.energyCalibration().equals(other.energyCalibration());
  }

  LineArea area(AnalyteLine line, LineArea.Way way, Region.@Nullable Fixed fixed, boolean pure) {
    Emitter emitter = line.analyte().emitter();
    Supplier<LineArea> work = () -> LineArea.of(survey, emitter, line.photon(), way, fixed, pure);
    List<Object> key =
        List.of(survey, emitter.photons(), line.photon(), way, Optional.ofNullable(fixed), pure);
    return shared ? model.cached(key, LineArea.class, work) : work.get();
  }

  /** The same energies as a region that the user fixed in another spectrum, if they lie in this. */
  Region.@Nullable Fixed like(Recording other, Span region) {
    Span own =
        Span.between(
            scale().position(other.scale().energy(region.from())),
            scale().position(other.scale().energy(region.to())));
    return scale().holds(new Span(own.from() - 1, own.to() + 1))
        ? new Region.Fixed(own, null, null)
        : null;
  }

  /** Records the width and the drift, and doubts the energy calibration where they call for it. */
  void check() {
    double fwhm = scale().shape().fwhm(Resolution.REFERENCE);
    double drift = scale().drift().at(Resolution.REFERENCE);
    boolean sharp = scale().shape().isSharp();
    Check check =
        model
            .check(
                "peak-shape",
                sharp && Math.abs(drift) <= Math.max(2, fwhm),
                name(),
                rounded(fwhm, 3),
                Math.round(drift * 100) / 100.0,
                Resolution.WIDEST,
                rounded(Math.max(2, fwhm), 2))
            .at(field, FILE);
    if (sharp) {
      // The drift is corrected, so the customer need not hear of it.
      check.forOperator();
    }
    if (scale().channels().isRagged()) {
      warn(text("warning.ragged-spectrum", name()));
    }
    Jump jump = scale().channels().jump();
    double smear = survey.smear();
    if (smear > 0) {
      warn(text("warning.smeared-peaks", name(), rounded(100 * smear, 1)));
    } else if (jump.occurred()) {
      double channel = scale().position(Resolution.REFERENCE);
      double distance = Math.abs(scale().energy(jump.twin(channel)) - Resolution.REFERENCE);
      warn(
          text(
              "warning.doubled-peaks",
              name(),
              rounded(100 * jump.share(), 2),
              rounded(distance, 2)));
    }
    survey
        .stranger()
        .ifPresent(energy -> warn(text("warning.odd-energy-scale", name(), rounded(energy, 4))));
  }

  Refusal refusal(Message reason) {
    return field.refusal(FILE, reason);
  }

  void warn(Message warning) {
    field.warn(FILE, warning);
  }

  /**
   * Adds its peaks to the table {@code peaks}.
   *
   * @param count {@code sample}, {@code standard} or {@code background}
   * @param suffix tells one standard from another
   */
  void list(String count, String suffix) {
    Table table =
        model
            .table("peaks", text("table.peaks"))
            .column("count", text("column.count"), "")
            .column("source", text("column.source"), "")
            .column("energy", text("field.energy"), "keV")
            .column("area", text("column.area"), "")
            .column("areaUncertainty", text("column.area-uncertainty"), "")
            .column("nuclides", text("field.nuclides"), "");
    Message title = text("cell." + count);
    for (LabelledPeak peak : survey.labelledPeaks()) {
      Table.Line line =
          table
              .line()
              .text("count", title)
              .number("energy", peak.energy(), 2)
              .number("area", peak.area(), 0)
              .number("areaUncertainty", peak.areaUncertainty(), 0)
              .text("nuclides", Message.literal(String.join(", ", peak.nuclides())));
      if (!suffix.isEmpty()) {
        line.text("source", Message.literal(suffix.strip()));
      }
    }
  }

  private static Refusal refusal(Values field, String key) {
    return field.refusal(FILE, text(key, SpectrumField.file(field).name()));
  }
}
