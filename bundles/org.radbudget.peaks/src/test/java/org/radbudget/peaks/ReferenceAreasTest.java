package org.radbudget.peaks;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.spectrum.Spectra;
import org.radbudget.spectrum.Spectrum;

/**
 * The peaks that a survey finds in the IAEA's, the EML's and a vendor's spectra, against their
 * reference areas. It prints the score in docs/validation.md.
 */
class ReferenceAreasTest {
  private static final Path FOLDER = Path.of(System.getProperty("radbudget.shared"), "gamma");

  /** The IAEA's doublets are a second count, added three channels higher. */
  private static final double SPACING = 1.19;

  private static final int SPACING_CHANNELS = 3;

  /** The EML's spectra have three doublets and nothing else, so their standard gives the shape. */
  private static final String EML_STANDARD = "eml/CALIBR01.CHN";

  private static final int CLEAREST = 29;

  private record Reference(double energy, double area, double u) {}

  private final Map<String, int[]> scores = new TreeMap<>();

  @Test
  void areasMeetTheirTolerances() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "The reference spectra are absent: " + FOLDER);
    Map<String, List<Reference>> references = new TreeMap<>();
    for (String row : Files.readAllLines(FOLDER.resolve("peak-areas.tsv"))) {
      String[] cells = row.split("\t", -1);
      if (cells[4].equals("yes")) {
        double u = cells[3].isEmpty() ? 0 : Double.parseDouble(cells[3]);
        references
            .computeIfAbsent(cells[0], key -> new ArrayList<>())
            .add(new Reference(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), u));
      }
    }
    references.forEach(this::score);
    scores.forEach((name, score) -> System.out.println(name + ": " + score[0] + " of " + score[1]));
    assertAll(
        () -> assertScore("1995 singlets", 11),
        () -> assertScore("1995 doublets, sum", 29),
        () -> assertScore("1995 doublets, parts", 60),
        () -> assertScore("2002 six minutes", 20),
        () -> assertScore("EML", 51),
        () -> assertScore("vendor", 24));
  }

  private static Spectrum read(String file) {
    Spectrum spectrum = new Spectra().read(FOLDER.resolve("spectra").resolve(file)).get(0);
    if (!file.startsWith("iaea")) {
      return spectrum;
    }
    double[] scale =
        file.startsWith("iaea1995")
            ? new double[] {3.07875, 0.397169, -1.1356e-7}
            : new double[] {7.92, 0.43284, 6e-8};
    return Spectrum.builder(spectrum.counts()).energyCalibration(scale).build();
  }

  private void score(String file, List<Reference> lines) {
    ShapeCalibration shape =
        file.startsWith("eml") ? Survey.of(read(EML_STANDARD)).orElseThrow().scale().shape() : null;
    Survey survey = Survey.of(read(file), List.of(), shape, Drift.NONE).orElseThrow();
    List<LabelledPeak> peaks = survey.labelledPeaks();
    if (file.contains("mix2")) {
      double reduced = chiSquared(peaks, lines);
      System.out.printf("2002 six minutes, reduced χ² of %d peaks: %.2f%n", CLEAREST, reduced);
      // An independent plain fit has 2.0.
      assertTrue(reduced <= 2.0, "reduced χ² " + reduced);
    }
    for (Reference line : lines) {
      if (file.contains("ADD")) {
        lines.stream()
            .filter(upper -> Math.abs(upper.energy() - line.energy() - SPACING) < 0.02)
            .filter(
                upper ->
                    line.area() > 3000
                        && upper.area() <= line.area()
                        && upper.area() > 0.09 * line.area())
            .forEach(upper -> scoreDoublet(survey, line, upper));
      } else if (file.contains("STRAIGHT")
          ? line.area() > 3000
          : !file.contains("mix2") || line.area() > 300) {
        String kind =
            file.contains("STRAIGHT")
                ? "1995 singlets"
                : file.contains("mix2")
                    ? "2002 six minutes"
                    : file.startsWith("eml") ? "EML" : "vendor";
        count(kind, peakOf(peaks, line).filter(peak -> agrees(peak, line, 0.03)).isPresent());
      }
    }
  }

  /** The scale may have been refined onto either part, so the pair is taken by its order. */
  private void scoreDoublet(Survey survey, Reference lower, Reference upper) {
    List<LabelledPeak> peaks = survey.labelledPeaks();
    Scale scale = survey.scale();
    double middle = lower.energy() + SPACING / 2;
    List<LabelledPeak> pair =
        peaks.stream().filter(peak -> Math.abs(peak.energy() - middle) < 1.9).toList();
    double sum = pair.stream().mapToDouble(LabelledPeak::area).sum();
    double whole = lower.area() + upper.area();
    boolean met = Math.abs(sum - whole) <= 0.03 * whole;
    count("1995 doublets, sum", met);
    if (!met) {
      // Whether the fit lost these counts, or the spectrum never had them.
      double plain = plainSum(scale, lower.energy());
      System.out.printf(
          "Sum at %.0f keV: %.3f of the reference, and its channels hold %.3f%n",
          lower.energy(), sum / whole, plain / whole);
      assertTrue(Math.abs(plain - whole) > 0.03 * whole, "The channels meet the tolerance");
      assertEquals(whole, sum, 3 * Math.sqrt(whole));
    }
    // Only an honest uncertainty is asked for. A part that is not found is a miss.
    count("1995 doublets, parts", !pair.isEmpty() && agrees(pair.get(0), lower, 0));
    count("1995 doublets, parts", pair.size() == 2 && agrees(pair.get(1), upper, 0));
  }

  /** The counts within 1.5 FWHM of a doublet, over those of eight channels on each side. */
  private static double plainSum(Scale scale, double energy) {
    Channels channels = scale.channels();
    double lower = channels.channel(energy);
    double reach = 1.5 * scale.width(energy);
    Span region = Span.between(lower - reach, lower + SPACING_CHANNELS + reach);
    double sides = channels.sum(region.from() - 8, region.to() + 8) - channels.sum(region);
    return channels.sum(region) - sides * region.size() / 16;
  }

  /** The reduced χ² of the most significant peaks that have a reference area. */
  private static double chiSquared(List<LabelledPeak> peaks, List<Reference> lines) {
    return lines.stream()
        .flatMap(line -> peakOf(peaks, line).map(peak -> Map.entry(line, peak)).stream())
        .sorted(
            Comparator.comparingDouble(
                pair -> pair.getValue().areaUncertainty() / pair.getValue().area()))
        .limit(CLEAREST)
        .mapToDouble(
            pair ->
                (pair.getValue().area() - pair.getKey().area())
                    / Math.hypot(pair.getValue().areaUncertainty(), pair.getKey().u()))
        .map(miss -> miss * miss)
        .average()
        .orElseThrow();
  }

  private static Optional<LabelledPeak> peakOf(List<LabelledPeak> peaks, Reference line) {
    return peaks.stream()
        .filter(peak -> Math.abs(peak.energy() - line.energy()) < 1.5 * peak.fwhm())
        .min(Comparator.comparingDouble(peak -> Math.abs(peak.energy() - line.energy())));
  }

  private static boolean agrees(LabelledPeak peak, Reference line, double part) {
    return agrees(new Estimate(peak.area(), peak.areaUncertainty()), line, part);
  }

  private static boolean agrees(Estimate area, Reference line, double part) {
    double tolerance = Math.max(part * line.area(), 3 * Math.hypot(line.u(), area.u()));
    return Math.abs(area.value() - line.area()) <= tolerance;
  }

  private void count(String kind, boolean met) {
    int[] score = scores.computeIfAbsent(kind, key -> new int[2]);
    score[0] += met ? 1 : 0;
    score[1]++;
  }

  private void assertScore(String kind, int least) {
    int[] score = Objects.requireNonNull(scores.get(kind));
    assertTrue(score[0] >= least, kind + ": " + score[0] + " of " + score[1]);
  }
}
