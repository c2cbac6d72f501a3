package org.radbudget.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;

/** The energy calibrations of an N42 file, and which spectrum each belongs to. */
final class N42Calibrations {
  private static final int FRACTION_POWERS = 4;

  /** A calibration's numbers, read once however many spectra share it. */
  private record Stated(String model, double[] coefficients, double[] edges, boolean deviates) {}

  private final Map<String, XmlElement> byId = new HashMap<>();
  private final Map<XmlElement, List<XmlElement>> byParent = new IdentityHashMap<>();
  private final Map<XmlElement, Stated> parsed = new IdentityHashMap<>();

  N42Calibrations(XmlElement document) {
    List<XmlElement> all = new ArrayList<>(document.find("EnergyCalibration"));
    for (XmlElement calibration : document.find("Calibration")) {
      String type = calibration.attribute("Type");
      if (type.isEmpty() || type.equalsIgnoreCase("Energy")) {
        all.add(calibration);
      }
    }
    for (XmlElement calibration : all) {
      byId.putIfAbsent(calibration.attribute("id") + calibration.attribute("ID"), calibration);
      XmlElement parent = calibration.parent();
      if (parent != null) {
        byParent.computeIfAbsent(parent, p -> new ArrayList<>()).add(calibration);
      }
    }
  }

  void applyTo(Spectrum.Builder builder, XmlElement spectrum, int channels) {
    XmlElement calibration = calibrationOf(spectrum);
    if (calibration == null) {
      return;
    }
    Stated stated = parsed.computeIfAbsent(calibration, N42Calibrations::parse);
    double[] coefficients = stated.coefficients();
    if (coefficients.length == 0) {
      Calibrations.fitTo(
          builder, 0, Arrays.copyOf(stated.edges(), Math.min(channels, stated.edges().length)));
    } else if (stated.model().isEmpty() || stated.model().equalsIgnoreCase("Polynomial")) {
      builder.energyCalibration(coefficients);
    } else if (stated.model().equalsIgnoreCase("FullRangeFraction")
        && Arrays.stream(coefficients).skip(FRACTION_POWERS).allMatch(c -> c == 0)) {
      double[] polynomial = new double[Math.min(coefficients.length, FRACTION_POWERS)];
      Arrays.setAll(polynomial, i -> coefficients[i] / Math.pow(channels, i));
      builder.energyCalibration(polynomial);
    } else {
      builder.calibrationWarning(Texts.message("calibration.unusable"));
      return;
    }
    if (stated.deviates()) {
      builder.calibrationWarning(Texts.message("calibration.deviations"));
    }
  }

  /** The one that the spectrum refers to, or else the only one inside it or nearest around it. */
  private @Nullable XmlElement calibrationOf(XmlElement spectrum) {
    String references =
        spectrum.attribute("energyCalibrationReference")
            + " "
            + spectrum.attribute("CalibrationIDs");
    for (String id : references.split(" ", -1)) {
      if (!id.isEmpty() && byId.containsKey(id)) {
        return byId.get(id);
      }
    }
    for (XmlElement at = spectrum; at != null; at = at.parent()) {
      List<XmlElement> here = byParent.getOrDefault(at, List.of());
      if (!here.isEmpty()) {
        return here.size() == 1 ? here.get(0) : null;
      }
    }
    return null;
  }

  private static Stated parse(XmlElement calibration) {
    try {
      double unit = Calibrations.keVPer(calibration.attribute("EnergyUnits"));
      List<XmlElement> equations = calibration.find("Equation");
      String coefficients =
          equations.isEmpty()
              ? calibration.childText("CoefficientValues")
              : equations.get(0).childText("Coefficients");
      return new Stated(
          equations.isEmpty() ? "" : equations.get(0).attribute("Model"),
          Arrays.stream(Lines.numbers(coefficients)).map(c -> c * unit).toArray(),
          Lines.numbers(calibration.childText("EnergyBoundaryValues")),
          Arrays.stream(Lines.numbers(calibration.childText("EnergyDeviationValues")))
              .anyMatch(d -> d != 0));
    } catch (Refusal e) {
      throw e.atLine(calibration.line());
    }
  }
}
