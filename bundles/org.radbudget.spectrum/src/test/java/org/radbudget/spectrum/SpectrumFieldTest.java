package org.radbudget.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.core.Engine;
import org.radbudget.core.Session;
import org.radbudget.core.document.CaseFile;

class SpectrumFieldTest {
  private static final Field<Values> SPECTRUM = SpectrumField.named("spectrum");

  @TempDir Path folder;

  private final List<Spectrum> seen = new ArrayList<>();
  private final Session session = Engine.of(new Reading()).session();

  @Test
  void aCaseSuppliesWhatTheFileLacks() throws IOException {
    String csv = Samples.columns("", "%d,%3$d\n");
    assertThatThrownBy(() -> read(csv, "f"))
        .hasMessageContainingAll("case.yaml:3", "f: ", "live-time");
    assertThatThrownBy(() -> read(csv, "{file: f, live-time: 1 h}"))
        .hasMessageContaining("no energy calibration");
    String calibrated = "{file: f, live-time: 1 h, energy-calibration: [1, 0.5]";
    assertThatThrownBy(() -> read(csv, calibrated + "}")).hasMessageContaining("start: ");
    assertThat(read(csv, calibrated + ", start: 2020/11/1 14:30}")).contains("no real time");
    Spectrum spectrum = seen.get(seen.size() - 1);
    assertThat(spectrum.liveTime()).hasValue(3600);
    assertThat(spectrum.energy(10)).isEqualTo(6);
    assertThat(spectrum.start().orElseThrow()).hasToString("2020-11-01T14:30:00");
  }

  @Test
  void anAmbiguousDateNeedsItsOrder() throws IOException {
    String iec = Samples.iec("09/12/21 10:54:31");
    assertThatThrownBy(() -> read(iec, "f")).hasMessageContainingAll("ambiguous", "date-order");
    assertThat(read(iec, "{file: f, date-order: month-first}")).isEmpty();
    assertThat(seen.get(seen.size() - 1).start().orElseThrow()).hasToString("2021-09-12T10:54:31");
    assertThatThrownBy(() -> read(Samples.spe(), "{file: f, date-order: day-first}"))
        .hasMessageContaining("cannot be read");
  }

  @Test
  void oneOfSeveralSpectraIsChosenByIndexOrByItsRole() throws IOException {
    String one = Samples.n42of2011();
    String measurement =
        one.substring(one.indexOf("<RadMeasurement>"), one.indexOf("</RadInstrumentData>"));
    String two = one.replace(measurement, measurement.replace("PT900S", "PT800S") + measurement);
    assertThatThrownBy(() -> read(two, "f")).hasMessageContainingAll("2 spectra", "index");
    assertThatThrownBy(() -> read(two, "{file: f, index: 3}")).hasMessageContaining("from 1 to 2");
    assertThat(read(two, "{file: f, index: 1}")).isEmpty();
    assertThat(read(two.replaceFirst("Foreground", "Background "), "f"))
        .contains("Spectrum 2 of 2");
    assertThat(seen).extracting(s -> s.liveTime().orElseThrow()).containsExactly(800.0, 900.0);
  }

  @Test
  void impossibleTimesAndCalibrationsAreRefused() {
    assertThatThrownBy(() -> read(Samples.spe(), "{file: f, real-time: 100 s}"))
        .hasMessageContaining("longer than");
    assertThatThrownBy(() -> read(Samples.spe(), "{file: f, energy-calibration: [0, 1, -0.01]}"))
        .hasMessageContaining("does not rise at channel 51");
  }

  @Test
  void aFileIsParsedOnceInASession() throws IOException {
    read(Samples.spe(), "f");
    read(Samples.spe(), "f");
    assertThat(seen.get(1)).isSameAs(seen.get(0));
  }

  /** Evaluates a case with this field and returns its warnings. */
  private String read(String content, String field) throws IOException {
    Files.writeString(folder.resolve("f"), content);
    CaseFile source =
        CaseFile.parse("format: 1\nmethod: reading\nspectrum: " + field, "case.yaml", folder);
    return session.evaluate(source).warnings().stream()
        .map(w -> w.text(Locale.ENGLISH))
        .collect(Collectors.joining());
  }

  @MethodId("reading")
  private final class Reading implements MeasurementMethod {
    private final Field<Quantity> factor = Field.factor("factor").orElse("{u: 1 %}");

    @Override
    public List<Field<?>> fields() {
      return List.of(SPECTRUM, factor);
    }

    @Override
    public void build(Values in, Model model) {
      Spectrum spectrum =
          SpectrumField.read(in.get(SPECTRUM), Spectrum.Role.FOREGROUND, new Spectra(), model);
      model.measuredOn(SpectrumField.start(in.get(SPECTRUM), spectrum));
      seen.add(spectrum);
      model.result("y", in.get(factor), "");
    }
  }
}
