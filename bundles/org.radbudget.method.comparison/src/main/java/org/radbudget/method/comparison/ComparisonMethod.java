package org.radbudget.method.comparison;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.Response;
import org.radbudget.gamma.Sample;
import org.radbudget.gamma.Spectrometer;
import org.radbudget.gamma.Standards;
import org.radbudget.spectrum.Spectra;

/**
 * Gamma spectrometry against a standard of the same nuclide (JAB RL509, equation 3): C = A′·R·k /
 * (W·R′·k′). The emission probability cancels, and one half-life serves both decays.
 */
@Component
@MethodId("comparison")
public final class ComparisonMethod implements MeasurementMethod {
  private static final List<Field<?>> FIELDS =
      List.of(
          Sample.NUCLIDES,
          Sample.FIELD,
          Standards.FIELD,
          Standards.CERTIFICATES,
          Spectrometer.BACKGROUND,
          Spectrometer.PEAK_WIDTH,
          Sample.NUCLEAR_DATA);

  private final Spectra spectra;

  /** Takes the readers of spectrum files. */
  @Activate
  public ComparisonMethod(@Reference Spectra spectra) {
    this.spectra = spectra;
  }

  @Override
  public List<Field<?>> fields() {
    return FIELDS;
  }

  @Override
  public void build(Values in, Model model) {
    Spectrometer spectrometer = new Spectrometer(in, model, spectra);
    Response standard = new Standards(spectrometer).sameNuclide();
    new Sample(spectrometer).measure(standard, "C = A′·R·k / (W·R′·k′)");
  }
}
