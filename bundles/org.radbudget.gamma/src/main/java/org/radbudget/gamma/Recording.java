package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.rounded;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Model;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.gamma.peaks.Emitter;
import org.radbudget.gamma.peaks.Region;
import org.radbudget.gamma.peaks.RegionFinder;
import org.radbudget.gamma.peaks.Resolution;
import org.radbudget.gamma.peaks.Span;
import org.radbudget.gamma.peaks.Survey;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;
import org.radbudget.spectrum.Spectrum;
import org.radbudget.spectrum.SpectrumField;

/**
 * A spectrum of a case, surveyed.
 *
 * @param field the value of its field
 * @param shared whether other rows of a batch are likely to use it
 */
record Recording(Model model, Values field, Spectrum spectrum, Survey survey, boolean shared) {
  /** Wider than this at 662 keV, peaks are not those of a semiconductor detector. */
  private static final double WIDEST_PEAK = 8;

  private record Surveyed(Optional<Survey> survey) {}

  static Optional<Recording> of(
      Model model,
      Values field,
      Spectrum spectrum,
      List<Nuclide> nuclides,
      @Nullable Resolution known,
      boolean shared) {
    if (spectrum.totalCounts() == 0 || spectrum.channels() < 32) {
      throw refusal(field, "spectrum.empty");
    }
    List<Emitter> named = new ArrayList<>();
    for (Nuclide nuclide : nuclides) {
      named.add(emitter(nuclide));
    }
    Optional<Survey> survey =
        shared
            ? model
                .cached(
                    List.of(Survey.class, spectrum, named, Optional.ofNullable(known)),
                    Surveyed.class,
                    () -> new Surveyed(Survey.of(spectrum, named, known)))
                .survey()
            : Survey.of(spectrum, named, known);
    return survey.map(found -> new Recording(model, field, spectrum, found, shared));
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

  boolean hasCountsOf(Recording other) {
    return spectrum.totalCounts() == other.spectrum.totalCounts()
        && Arrays.equals(spectrum.counts(), other.spectrum.counts());
  }

  Resolution resolution() {
    return survey.resolution();
  }

  Region region(Nuclide nuclide, Line line, RegionFinder.@Nullable Fixed fixed) {
    Emitter emitter = emitter(nuclide);
    if (!shared) {
      return RegionFinder.find(survey, emitter, line, fixed);
    }
    List<Object> key = List.of(survey, emitter, line, Optional.ofNullable(fixed));
    return model.cached(key, Region.class, () -> RegionFinder.find(survey, emitter, line, fixed));
  }

  /** The same energies as a region that the user fixed in another spectrum, if they lie in this. */
  RegionFinder.@Nullable Fixed like(Recording other, Span region) {
    Span own =
        Span.between(
            survey.position(other.survey.energy(region.from())),
            survey.position(other.survey.energy(region.to())));
    return survey.holds(new Span(own.from() - 1, own.to() + 1))
        ? new RegionFinder.Fixed(own, null, null)
        : null;
  }

  /** Records the width and the drift, and doubts the energy calibration where they call for it. */
  void check() {
    double fwhm = resolution().fwhm(Resolution.REFERENCE);
    double drift = survey.drift().at(Resolution.REFERENCE);
    model.check(
        "peak-shape",
        fwhm <= WIDEST_PEAK && Math.abs(drift) <= Math.max(2, fwhm),
        name(),
        rounded(fwhm, 3),
        Math.round(drift * 100) / 100.0,
        WIDEST_PEAK,
        rounded(Math.max(2, fwhm), 2));
    if (survey.drift().stranger() > 0) {
      model.warn(text("spectrum.stranger", name(), rounded(survey.drift().stranger(), 4)));
    }
  }

  private static Emitter emitter(Nuclide nuclide) {
    return new Emitter(nuclide.name(), nuclide.lines(), true);
  }

  private static Refusal refusal(Values field, String key) {
    return field.refusal(
        Count.SPECTRUM.members().get(0), text(key, SpectrumField.file(field).name()));
  }
}
