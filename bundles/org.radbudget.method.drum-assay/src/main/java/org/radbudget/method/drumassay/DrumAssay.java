package org.radbudget.method.drumassay;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.Spectrometer;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.spectrum.Spectra;

/**
 * The activity of a nuclide in a waste drum by one gamma line, A = (G − B)/(t·ε·p), with the budget
 * of INER report 101FCMA006, chapter 4.
 *
 * <p>ε comes from calibration drums or from a point-source curve. Or the activity is the one that
 * assay software reported, and only its budget is made here.
 */
@Component
@MethodId("drum-assay")
public final class DrumAssay implements MeasurementMethod {
  private static final List<Field<?>> FIELDS =
      List.of(
          Assay.NUCLIDE,
          Assay.LINE,
          Assay.DRUM,
          Assay.COUNT,
          Assay.REPORTED,
          CalibrationDrums.FIELD,
          PointSource.FIELD,
          Influences.FIELD,
          Spectrometer.BACKGROUND,
          Spectrometer.PEAK_WIDTH,
          NuclearData.field(Groups.STANDARD));

  private final Spectra spectra;

  /** Takes the readers of spectrum files. */
  @Activate
  public DrumAssay(@Reference Spectra spectra) {
    this.spectra = spectra;
  }

  @Override
  public List<Field<?>> fields() {
    return FIELDS;
  }

  @Override
  public void build(Values in, Model model) {
    int routes = 0;
    for (Field<?> route : List.of(Assay.REPORTED, CalibrationDrums.FIELD, PointSource.FIELD)) {
      if (in.has(route) && ++routes > 1) {
        throw in.refusal(route, "route.several");
      }
    }
    if (routes == 0) {
      throw in.refusal(Assay.REPORTED, "route.missing");
    }
    new Assay(in, model, new Spectrometer(in, model, spectra)).declareResults();
  }
}
