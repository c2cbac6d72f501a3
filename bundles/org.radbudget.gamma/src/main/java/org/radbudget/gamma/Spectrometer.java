package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.peaks.Resolution;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.nuclides.Nuclide;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;
import org.radbudget.spectrum.SpectrumField;

/** The detector of one case: its background and its resolution, which all its counts share. */
public final class Spectrometer {
  /** The optional background spectrum, whose net peak rates are subtracted from every count. */
  public static final Field<Values> BACKGROUND = own(SpectrumField.named("background").optional());

  /** The optional FWHM at 662 keV, for spectra that have no peak to tell it from. */
  public static final Field<Double> PEAK_WIDTH =
      own(Field.number("peak-width", "keV").atLeast(0.3).atMost(150).optional());

  private final Values in;
  private final Model model;
  private final Spectra spectra;
  private final NuclearData data;
  private final List<Recording> recordings = new ArrayList<>();
  private @Nullable Spectrum backgroundSpectrum;
  private @Nullable Recording background;
  private @Nullable Resolution resolution;

  /**
   * Begins the counts of a case.
   *
   * @param in holds {@link #BACKGROUND}, {@link #PEAK_WIDTH} and {@link NuclearData#field}
   */
  public Spectrometer(Values in, Model model, Spectra spectra) {
    this.in = in;
    this.model = model;
    this.spectra = spectra;
    this.data = NuclearData.of(in, model);
    if (in.has(PEAK_WIDTH)) {
      resolution = Resolution.stated(in.get(PEAK_WIDTH));
    }
  }

  /** The case's nuclear data. */
  public NuclearData nuclearData() {
    return data;
  }

  /**
   * The count of the item that is measured. Read any standards first: their peaks tell the width
   * for a sample that has none.
   *
   * @param values holds {@link Count#fields}
   * @param group the budget group of its rows
   */
  public Count sample(Values values, List<Nuclide> nuclides, String group) {
    return new Count(this, values, nuclides, group, Count.Kind.SAMPLE, "");
  }

  /**
   * The count of a standard, each of whose peaks is one budget row.
   *
   * @param values holds {@link Count#fields}
   * @param suffix tells its symbols from another standard's, such as {@code " #2"}
   */
  public Count standard(Values values, List<Nuclide> nuclides, String group, String suffix) {
    return new Count(this, values, nuclides, group, Count.Kind.STANDARD, suffix);
  }

  Values values() {
    return in;
  }

  Model model() {
    return model;
  }

  /** Reads and surveys a spectrum. One that a batch shares is surveyed once. */
  Recording read(Values field, List<Nuclide> nuclides, boolean shared) {
    Spectrum spectrum = SpectrumField.read(field, Spectrum.Role.FOREGROUND, spectra, model);
    Optional<Recording> recording =
        Recording.of(model, field, spectrum, nuclides, resolution, shared);
    if (resolution == null && !(recording.isPresent() && recording.get().resolution().isFirm())) {
      // The background may know the width better than a weak sample does.
      if (surveyBackground() != null) {
        recording = Recording.of(model, field, spectrum, nuclides, resolution, shared);
      }
    }
    if (recording.isEmpty()) {
      throw Recording.noWidth(field);
    }
    admit(recording.get());
    return recording.get();
  }

  /** The background, if the case has one. */
  @Nullable Recording background() {
    if (in.has(BACKGROUND) && surveyBackground() == null) {
      throw Recording.noWidth(in.get(BACKGROUND));
    }
    return background;
  }

  private @Nullable Recording surveyBackground() {
    if (background == null && in.has(BACKGROUND)) {
      Values field = in.get(BACKGROUND);
      if (backgroundSpectrum == null) {
        backgroundSpectrum = SpectrumField.read(field, Spectrum.Role.BACKGROUND, spectra, model);
      }
      background =
          Recording.of(model, field, backgroundSpectrum, List.of(), resolution, true).orElse(null);
      if (background != null) {
        admit(background);
      }
    }
    return background;
  }

  /** Checks a spectrum, alone and against those before it, and learns the width from it. */
  private void admit(Recording recording) {
    recording.check();
    for (Recording earlier : recordings) {
      if (recording.hasCountsOf(earlier)) {
        model.warn(Texts.text("spectrum.twice", recording.name()));
      }
    }
    recordings.add(recording);
    Resolution found = recording.resolution();
    if (resolution == null
        || (!resolution.isFirm() && found.significance() > resolution.significance())) {
      resolution = found;
    }
  }
}
