package org.radbudget.gamma.command;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.radbudget.api.Labels;
import org.radbudget.api.Refusal;
import org.radbudget.cli.console.Columns;
import org.radbudget.cli.console.JsonText;
import org.radbudget.command.Command;
import org.radbudget.command.CommandId;
import org.radbudget.command.Invocation;
import org.radbudget.command.Option;
import org.radbudget.peaks.LabelledPeak;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.identify.Presence;
import org.radbudget.report.JsonWriter;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;

/** {@code peaks}: the peaks of a spectrum and their likely nuclides, with no case. */
@Component
@CommandId(value = "peaks", order = 65)
public final class PeaksCommand implements Command {
  private static final Labels LABELS = Labels.of(PeaksCommand.class);
  private static final Option CALIBRATION = Option.valued("--energy-calibration", "A,B,C");
  private static final Option INDEX = Option.valued("--index", "N");

  private final Spectra spectra;

  /** Called by Declarative Services. */
  @Activate
  public PeaksCommand(@Reference Spectra spectra) {
    this.spectra = spectra;
  }

  @Override
  public String operands() {
    return "FILE";
  }

  @Override
  public List<Option> options() {
    return List.of(CALIBRATION, INDEX, Option.FORMAT);
  }

  @Override
  public int run(Invocation call) {
    boolean json = JsonText.isWanted(call);
    Spectrum spectrum;
    Channels channels;
    try {
      spectrum = spectrum(call);
      channels = new Channels(spectrum);
      if (channels.isRagged()) {
        throw LABELS.refusal("peaks.ragged");
      }
    } catch (Refusal e) {
      throw e.inFile(call.operands().get(0));
    }
    Optional<Survey> survey = Survey.of(spectrum);
    List<LabelledPeak> peaks = survey.map(Survey::labelledPeaks).orElse(List.of());
    call.print(json ? JsonText.list(peaks, PeaksCommand::write) : text(call, survey, peaks));
    if (channels.isSaturated(channels.active())) {
      call.note(call.text("peaks.saturated"));
    } else if (survey.isPresent() && !survey.get().scale().shape().isSharp()) {
      call.note(call.text("peaks.broad"));
    } else if (survey.isPresent() && survey.get().stranger().isPresent()) {
      call.note(call.text("peaks.stranger"));
    } else if (survey.isPresent() && survey.get().smear() > 0) {
      call.note(call.text("peaks.smeared"));
    }
    if (survey.isPresent() && survey.get().scale().channels().jump().occurred()) {
      call.note(call.text("peaks.doubled"));
    }
    return DONE;
  }

  private Spectrum spectrum(Invocation call) {
    List<Spectrum> all = spectra.read(call.path(0));
    List<Spectrum> chosen = new ArrayList<>(all);
    if (call.has(INDEX)) {
      chosen = List.of(all.get((int) call.wholeNumber(INDEX, 1, all.size()) - 1));
    } else if (all.size() > 1) {
      chosen.removeIf(spectrum -> spectrum.role() != Spectrum.Role.FOREGROUND);
    }
    if (chosen.size() != 1) {
      throw LABELS.refusal("peaks.several", all.size());
    }
    Spectrum spectrum = chosen.get(0);
    if (call.has(CALIBRATION)) {
      double[] coefficients = coefficients(call.value(CALIBRATION));
      spectrum = Spectrum.builder(spectrum.counts()).energyCalibration(coefficients).build();
    }
    if (spectrum.energyCalibration().isEmpty()) {
      throw LABELS.refusal("peaks.uncalibrated");
    }
    for (int channel = 1; channel < spectrum.channels(); channel++) {
      boolean rises = spectrum.energy(channel) > spectrum.energy(channel - 1);
      if (!rises && (channel == 1 || spectrum.count(channel) > 0)) {
        throw LABELS.refusal("peaks.falls", channel);
      }
    }
    return spectrum;
  }

  private static double[] coefficients(String written) {
    String[] parts = written.replaceAll("[\\[\\]]", "").split(",", -1);
    double[] coefficients = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i].strip();
      boolean number = part.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
      if (!number || parts.length < 2 || parts.length > 5) {
        throw LABELS.refusal("peaks.coefficients", written);
      }
      coefficients[i] = Double.parseDouble(part);
    }
    return coefficients;
  }

  private static void write(JsonWriter json, LabelledPeak peak) {
    json.name("energy").value(peak.energy());
    json.name("channel").value(peak.channel());
    json.name("fwhm").value(peak.fwhm());
    json.name("area").value(peak.area());
    json.name("areaUncertainty").value(peak.areaUncertainty());
    JsonText.texts(json.name("nuclides"), peak.nuclides());
  }

  private static String text(Invocation call, Optional<Survey> survey, List<LabelledPeak> peaks) {
    if (survey.isEmpty() || peaks.isEmpty()) {
      return call.text("peaks.none") + "\n";
    }
    Columns table = new Columns("");
    table.add(
        call.text("peaks.energy"),
        call.text("peaks.channel"),
        call.text("peaks.fwhm"),
        call.text("peaks.area"),
        call.text("peaks.uncertainty"),
        call.text("peaks.nuclides"));
    for (LabelledPeak peak : peaks) {
      table.add(
          figure("%8.2f", peak.energy()),
          figure("%7.1f", peak.channel()),
          figure("%6.2f", peak.fwhm()),
          figure("%9.0f", peak.area()),
          figure("%7.0f", peak.areaUncertainty()),
          String.join(", ", peak.nuclides()));
    }
    Set<String> likely = new LinkedHashSet<>();
    for (Presence presence : survey.get().identification().present()) {
      if (presence.isEvident(peaks.stream().mapToDouble(LabelledPeak::area).max().orElse(0))) {
        likely.add(presence.title());
      }
    }
    return likely.isEmpty()
        ? table.toString()
        : table + "\n" + Columns.paragraph(0, call.text("peaks.likely", List.copyOf(likely)));
  }

  private static String figure(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
