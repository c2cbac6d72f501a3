package org.radbudget.gamma.count;

import static org.radbudget.gamma.wording.Wording.own;
import static org.radbudget.gamma.wording.Wording.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.lines.Analyte;
import org.radbudget.gamma.lines.AnalyteLine;
import org.radbudget.gamma.lines.Analytes;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;
import org.radbudget.spectrum.SpectrumField;

/** What all counts of one case share: the detector's background and the shape of its peaks. */
public final class CountSet {
  /** The optional background spectrum, whose net peak rates are subtracted from every count. */
  public static final Field<Values> BACKGROUND = own(SpectrumField.named("background").optional());

  /** The optional regions and bands that the user fixes in the background spectrum. */
  public static final Field<List<Values>> BACKGROUND_PEAKS = PeakEntry.OF_BACKGROUND;

  /** The optional FWHM at 662 keV, for spectra that have no peak to tell it from. */
  public static final Field<Double> PEAK_WIDTH =
      own(Field.number("peak-width", "keV").atLeast(0.3).atMost(150).optional());

  /** How areas are taken from a spectrum. */
  public static final Field<String> PEAK_AREAS =
      own(Field.choice("peak-areas", "auto", "sum", "fit").orElse("auto"));

  final LineArea.Way way;

  private final Values in;
  private final Model model;
  private final Spectra spectra;
  private final Analytes analytes;
  private final List<Recording> recordings = new ArrayList<>();
  private final List<Analyte> counted = new ArrayList<>();
  private List<Values> backgroundPeaks = List.of();
  private @Nullable Spectrum backgroundSpectrum;
  private @Nullable Recording background;
  private @Nullable ShapeCalibration shape;

  /**
   * Begins the counts of a case that holds this class's fields and {@link Analytes#NUCLEAR_DATA}.
   */
  public CountSet(Values in, Model model, Spectra spectra) {
    this(in, model, spectra, LineArea.Way.valueOf(in.get(PEAK_AREAS).toUpperCase(Locale.ROOT)));
    backgroundPeaks = in.get(BACKGROUND_PEAKS);
    if (!backgroundPeaks.isEmpty() && !in.has(BACKGROUND)) {
      throw in.refusal(BACKGROUND_PEAKS, text("background.missing"));
    }
  }

  /**
   * The same for a method that offers neither {@link #PEAK_AREAS} nor {@link #BACKGROUND_PEAKS}.
   */
  public CountSet(Values in, Model model, Spectra spectra, LineArea.Way way) {
    this.in = in;
    this.model = model;
    this.spectra = spectra;
    this.way = way;
    analytes = new Analytes(in, model);
    if (in.has(PEAK_WIDTH)) {
      double width = in.get(PEAK_WIDTH);
      shape =
          model.cached(
              List.of(ShapeCalibration.class, width),
              ShapeCalibration.class,
              () -> ShapeCalibration.stated(width));
    }
  }

  /** The case's nuclides. */
  public Analytes analytes() {
    return analytes;
  }

  /** The top level of the case. */
  public Values values() {
    return in;
  }

  /** The model that the counts go into. */
  public Model model() {
    return model;
  }

  /**
   * The count of the item that is measured. Read any standards first: their peaks tell the shape
   * for a sample that has few.
   *
   * @param values holds {@link Acquisition#fields}
   * @param group the budget group of its rows
   */
  public Acquisition sample(Values values, List<Analyte> named, String group) {
    counted.addAll(named);
    for (Values row : backgroundPeaks) {
      double energy = row.get(PeakEntry.ENERGY);
      if (counted.stream().allMatch(analyte -> analyte.near(energy).isEmpty())) {
        List<String> names = counted.stream().map(Analyte::name).distinct().toList();
        throw row.refusal(PeakEntry.ENERGY, text("peak.unknown", energy, names));
      }
    }
    return new Acquisition(this, values, named, group, Acquisition.Kind.SAMPLE, "");
  }

  /**
   * The count of a standard, each of whose peaks is one budget row.
   *
   * @param suffix tells its symbols from another standard's, such as {@code " #2"}
   */
  public Acquisition standard(Values values, List<Analyte> named, String group, String suffix) {
    counted.addAll(named);
    return new Acquisition(this, values, named, group, Acquisition.Kind.STANDARD, suffix);
  }

  /** Reads and surveys a spectrum. A standard's is surveyed once for all rows of a batch. */
  Recording read(Values field, List<Analyte> named, boolean standard) {
    Spectrum spectrum = SpectrumField.read(field, Spectrum.Role.FOREGROUND, spectra, model);
    if (!standard && (shape == null || !shape.isFirm())) {
      // The background may know the shape better than a weak sample does.
      surveyBackground();
    }
    Recording recording =
        Recording.of(model, field, spectrum, named, shape, earlierDrift(spectrum), standard)
            .orElseThrow(() -> Recording.noWidth(field));
    admit(recording, standard);
    return recording;
  }

  /** The background, if the case has one. */
  @Nullable Recording background() {
    if (in.has(BACKGROUND) && surveyBackground() == null) {
      throw Recording.noWidth(in.get(BACKGROUND));
    }
    return background;
  }

  /** The row of {@link #BACKGROUND_PEAKS} for a line, if there is one. */
  @Nullable PeakEntry backgroundEntry(AnalyteLine line) {
    PeakEntry found = null;
    for (Values row : backgroundPeaks) {
      if (line.analyte().near(row.get(PeakEntry.ENERGY)).filter(line::equals).isPresent()) {
        if (found != null) {
          throw row.refusal(PeakEntry.ENERGY, text("twice", line.name()));
        }
        found = new PeakEntry(row);
      }
    }
    return found;
  }

  /** Warns if a line of the sample lies so low that the channels of a spectrum are too wide. */
  void checkChannels(AnalyteLine line) {
    recordings.stream()
        .filter(recording -> recording.isTooCoarseFor(line))
        .findFirst()
        .ifPresent(coarse -> coarse.warn(text("warning.coarse-channels", coarse.name())));
  }

  private @Nullable Recording surveyBackground() {
    if (background == null && in.has(BACKGROUND)) {
      Values field = in.get(BACKGROUND);
      if (backgroundSpectrum == null) {
        backgroundSpectrum = SpectrumField.read(field, Spectrum.Role.BACKGROUND, spectra, model);
      }
      background =
          Recording.of(
                  model,
                  field,
                  backgroundSpectrum,
                  List.of(),
                  shape,
                  earlierDrift(backgroundSpectrum),
                  true)
              .orElse(null);
      if (background != null) {
        admit(background, false);
        background.list("background", "");
      }
    }
    return background;
  }

  /** The drift of the first spectrum that has the same energy calibration. */
  private Drift earlierDrift(Spectrum spectrum) {
    return recordings.stream()
        .filter(earlier -> earlier.hasCalibrationOf(spectrum))
        .map(earlier -> earlier.scale().drift())
        .findFirst()
        .orElse(Drift.NONE);
  }

  /** Checks a spectrum, alone and against those before it, and learns the shape from it. */
  private void admit(Recording recording, boolean standard) {
    recording.check();
    in.find(PEAK_WIDTH).ifPresent(stated -> PeakWidths.compare(recording, stated));
    for (Recording earlier : recordings) {
      PeakWidths.compare(recording, earlier);
      if (recording.hasCountsOf(earlier)) {
        recording.warn(text("warning.spectrum-twice", recording.name()));
      }
    }
    recordings.add(recording);
    ShapeCalibration found = recording.scale().shape();
    if (shape == null
        || (found.isFirm() && !shape.isFirm())
        || (standard && found.peaks() > shape.peaks())) {
      shape = found;
    }
  }
}
