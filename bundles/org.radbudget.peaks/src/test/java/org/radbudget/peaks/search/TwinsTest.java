package org.radbudget.peaks.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.peaks.LabelledPeak;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.Synthetic;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.area.NetArea;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.identify.Catalogue;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;

/** Counts whose scale jumped. The expected areas are those that were put in. */
class TwinsTest {
  private static final double COUNTS = 1e5;
  private static final double AREA = 3000;

  @ParameterizedTest
  @CsvSource({
    // gain, zero in keV, share of the counts after the jump
    "1.002, 0, 0.3",
    "0.997, 0, 0.5",
    "1.008, 0, 0.2",
    "1.003, 0, 0.8",
    "1.015, 0, 0.75",
    "1, 4, 0.75",
    "1, 1.4, 0.1",
    "1, -2.5, 0.4"
  })
  void aLineHasTheCountsOfBothItsPeaks(double gain, double zero, double share) {
    Survey survey = jumped(energy -> gain * energy + zero, share).survey(1, "Cs-137");
    Jump jump = survey.scale().channels().jump();
    assertEquals(Math.min(share, 1 - share), jump.share(), 0.015);
    assertEquals(0, survey.smear());
    // Bi-214 has a line at 665 keV, so Cs-137 lies among four peaks. K-40 stands alone.
    assertCounts(area(survey, "Cs-137", LineArea.Way.AUTO));
    assertCounts(area(survey, "K-40", LineArea.Way.AUTO));
    assertCounts(area(survey, "Cs-137", LineArea.Way.SUM));
    assertEquals(
        List.of(), survey.unknownPeaks().stream().filter(one -> one.area() > 500).toList());
  }

  @Test
  void aPairTooCloseToBePartedAloneIsListedAsTwo() {
    // At 1764 keV the twin is 0.6 FWHM away.
    Survey survey = jumped(energy -> energy + 1.3, 0.1).survey(2);
    List<LabelledPeak> pair =
        survey.labelledPeaks().stream().filter(one -> Math.abs(one.energy() - 1765) < 3).toList();
    double whole = area(1764.49);
    assertEquals(List.of("Bi-214"), pair.get(0).nuclides());
    assertEquals(List.of("Bi-214 ′"), pair.get(1).nuclides());
    assertEquals(0.9 * whole, pair.get(0).area(), 3 * pair.get(0).areaUncertainty());
    assertEquals(0.1 * whole, pair.get(1).area(), 3 * pair.get(1).areaUncertainty());
  }

  @Test
  void neighboursOfSomePeaksAreNoJump() {
    Synthetic source = jumped(energy -> energy, 0);
    for (double energy : new double[] {295.22, 609.31, 1120.29, 661.655}) {
      source.peak(energy + 2.2, 0.3 * (energy == 661.655 ? AREA : area(energy)));
    }
    Survey survey = source.survey(3, "Cs-137");
    assertFalse(survey.scale().channels().jump().occurred());
    assertCounts(area(survey, "Cs-137", LineArea.Way.AUTO));
  }

  @Test
  void threeNeighboursAtOneDistanceAreNoJump() {
    Synthetic source = new Synthetic(20);
    for (double energy : new double[] {661.655, 1173.23, 1332.49}) {
      source.peak(energy, 2e4).peak(energy - 2.5, 1e4);
    }
    assertFalse(source.survey(4, "Cs-137", "Co-60").scale().channels().jump().occurred());
  }

  @Test
  void theClosePairsOfTheActiniumSeriesAreNoJump() {
    // Lines of about 7 % lie 1.4 keV below those at 236, 256, 290 and 330 keV.
    Synthetic source = new Synthetic(new Synthetic.Detector(4096, 0.25, 0.5, 0.0015, 0), 5);
    for (Emitter emitter : Catalogue.all()) {
      for (Photon line : emitter.photons()) {
        if (List.of("Ac-227", "Pa-231").contains(emitter.name()) && line.energy() > 50) {
          source.peak(line.energy(), 4e4 * line.probability());
        }
      }
    }
    for (int seed = 0; seed < 12; seed++) {
      assertEquals(
          Jump.NONE, Survey.of(source.counted(seed)).orElseThrow().scale().channels().jump());
    }
  }

  @Test
  void threePairsOfOneNuclideAreAJump() {
    Synthetic source = new Synthetic(20);
    for (double[] line : new double[][] {{569.33, 3400}, {604.72, 2e4}, {795.86, 14500}}) {
      source.peak(line[0], line[1]).peak(line[0] + 2.5, line[1] / 2);
    }
    assertEquals(0.5, source.survey(5, "Cs-134").scale().channels().jump().ratio(), 0.03);
  }

  /** Radium with some Cs-137 and K-40, a share of whose counts lie where the jump has put them. */
  private static Synthetic jumped(DoubleUnaryOperator moved, double share) {
    Synthetic source = new Synthetic(20);
    for (String nuclide : List.of("Pb-214", "Bi-214")) {
      for (Line line : NuclearData.libraryLines(nuclide)) {
        double area =
            line.energy() > 100 && line.energy() < 2000 ? Synthetic.area(line, COUNTS) : 0;
        source.peak(line.energy(), (1 - share) * area);
        source.peak(moved.applyAsDouble(line.energy()), share * area);
      }
    }
    for (double energy : new double[] {661.655, 1460.82}) {
      source.peak(energy, (1 - share) * AREA).peak(moved.applyAsDouble(energy), share * AREA);
    }
    return source;
  }

  private static void assertCounts(NetArea area) {
    assertEquals(AREA, area.net().value() / (area.held() + area.companions()), 3 * area.net().u());
    assertTrue(area.net().u() < 0.04 * AREA, area.net().toString());
  }

  private static double area(double energy) {
    return NuclearData.libraryLines(energy < 400 ? "Pb-214" : "Bi-214").stream()
        .filter(line -> Math.abs(line.energy() - energy) < 0.1)
        .mapToDouble(line -> Synthetic.area(line, COUNTS))
        .sum();
  }

  private static NetArea area(Survey survey, String nuclide, LineArea.Way way) {
    Emitter emitter = Synthetic.emitter(nuclide);
    Photon line = Synthetic.strongestLine(emitter);
    return LineArea.of(survey, emitter, line, way, null, false).area();
  }
}
