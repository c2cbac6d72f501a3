package org.radbudget.method.efficiencycurve;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.EfficiencyCurve;
import org.radbudget.gamma.Response;
import org.radbudget.gamma.Sample;
import org.radbudget.gamma.Spectrometer;
import org.radbudget.gamma.Standards;
import org.radbudget.gamma.StatedEfficiency;
import org.radbudget.spectrum.Spectra;

/**
 * Gamma spectrometry with an efficiency curve (JAB RL509, equations 1 and 2): C = R·k / (W·ε(E)·p),
 * where ε is fitted to the points R′·k′ / (A′·p′) of a standard, or stated.
 */
@Component
@MethodId("efficiency-curve")
public final class EfficiencyCurveMethod implements MeasurementMethod {
  private static final String EQUATION = "C = R·k / (W·ε(E)·p)";
  private static final List<Field<?>> FIELDS =
      List.of(
          Sample.NUCLIDES,
          Sample.FIELD,
          Standards.FIELD.optional(),
          Standards.CERTIFICATES,
          StatedEfficiency.FIELD,
          EfficiencyCurve.FIELD,
          Spectrometer.BACKGROUND,
          Spectrometer.PEAK_WIDTH,
          Sample.NUCLEAR_DATA);

  private final Spectra spectra;

  /** Takes the readers of spectrum files. */
  @Activate
  public EfficiencyCurveMethod(@Reference Spectra spectra) {
    this.spectra = spectra;
  }

  @Override
  public List<Field<?>> fields() {
    return FIELDS;
  }

  @Override
  public void build(Values in, Model model) {
    boolean stated = in.has(StatedEfficiency.FIELD);
    if (stated == in.has(Standards.FIELD)) {
      throw in.refusal(Standards.FIELD, stated ? "calibration.both" : "calibration.missing");
    }
    Spectrometer spectrometer = new Spectrometer(in, model, spectra);
    if (stated) {
      Response efficiency = StatedEfficiency.of(in, model);
      new Sample(spectrometer).measure(efficiency, EQUATION);
    } else {
      Response curve = new Standards(spectrometer).efficiencyCurve();
      new Sample(spectrometer).measure(curve, EQUATION, "ε(E′) = R′·k′ / (A′·p′)");
    }
  }
}
