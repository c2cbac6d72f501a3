package org.radbudget.peaks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.radbudget.peaks.area.LineArea;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.spectrum.Spectrum;

class SurveyTest {
  @Test
  void aSpectrumWithNoPeakHasNoSurveyOfItsOwn() {
    assertEquals(Optional.empty(), Survey.of(new Synthetic(0).exact()));
    assertEquals(Optional.empty(), Survey.of(new Synthetic(100).exact()));
    assertEquals(Optional.empty(), Survey.of(new Synthetic(100).counted(1)));
  }

  @Test
  void aScintillatorsPeaksAreListedAndNotNamed() {
    Survey survey =
        Survey.of(new Synthetic(20).widened(30).peak(661.655, 1e5).counted(1)).orElseThrow();
    assertFalse(survey.scale().shape().isSharp());
    assertEquals(1e5, survey.labelledPeaks().get(0).area(), 5000);
    assertEquals(List.of(), survey.labels(0));
  }

  @Test
  void aWrongCalibrationIsNoticed() {
    Survey survey =
        Survey.of(new Synthetic(20).drifted(1.04).nuclide("Cs-134", 3e4).counted(1)).orElseThrow();
    assertEquals(1.04 * 604.72, survey.stranger().orElseThrow(), 0.2);
  }

  @Test
  void aPulserIsNoSignOfAWrongCalibration() {
    Synthetic source = new Synthetic(2).peak(59.541, 20000).widened(0.42).peak(1750, 5000);
    assertEquals(OptionalDouble.empty(), source.survey(1, "Am-241").stranger());
  }

  @Test
  void aNoisyPulserDoesNotSplitTheOnlyPeak() {
    // The pulser is 1.5 keV wide, and the line 2.1 keV.
    Synthetic source = new Synthetic(1).widened(1.2).peak(1115.54, 2000);
    List<LabelledPeak> peaks =
        source.widened(0.7).peak(1750, 5000).survey(1, "Zn-65").labelledPeaks();
    assertEquals(List.of("Zn-65"), peaks.get(0).nuclides());
    assertEquals(2000, peaks.get(0).area(), 150);
    assertTrue(peaks.get(1).isPulser());
  }

  @Test
  void aComptonHumpDoesNotMakeGermaniumAScintillator() {
    Synthetic source = new Synthetic(0.3).peak(1460.82, 700).widened(60).peak(1180, 2500);
    assertTrue(Survey.of(source.counted(1)).orElseThrow().scale().shape().isSharp());
  }

  @Test
  void timesInTheFirstChannelsDoNotMakeAPeakOfTheDiscriminatorsEdge() {
    double[] counts = new Synthetic(120).counted(1).counts();
    Arrays.fill(counts, 0, 100, 0);
    counts[0] = 6000;
    counts[1] = 6010;
    Spectrum spectrum = Spectrum.builder(counts).energyCalibration(0, Synthetic.GAIN).build();
    Survey survey =
        Survey.of(spectrum, List.of(), ShapeCalibration.stated(1.5), Drift.NONE).orElseThrow();
    assertEquals(100, survey.scale().channels().active().from());
    assertEquals(List.of(), survey.peaks());
  }

  @Test
  void theHighStepBelowALowEnergyIsNoPeak() {
    // In the IAEA's resin source of 2002, each channel of the step has about 3 % of the peak's
    // area.
    Survey survey = new Synthetic(5e4).peak(59.541, 1e6).step(59.541, 35000).survey(1, "Am-241");
    assertEquals(1, survey.peaks().size());
    assertEquals(1e6, survey.peaks().get(0).area().value(), 4000);
  }

  @Test
  void randomNumbersHaveNoPeaks() {
    double[] counts = new SplittableRandom(1).ints(8192, 0, 100_000).asDoubleStream().toArray();
    Spectrum spectrum = Spectrum.builder(counts).energyCalibration(0, 0.25).build();
    Survey survey =
        Survey.of(spectrum, List.of(), ShapeCalibration.stated(1.5), Drift.NONE).orElseThrow();
    assertTrue(survey.scale().channels().isRagged());
    assertEquals(List.of(), survey.peaks());
    assertFalse(new Synthetic(1e4).nuclide("Eu-152", 1e9).survey(1).scale().channels().isRagged());
  }

  /** Whatever the counts, a survey ends and its figures are numbers. */
  @Test
  void senselessCountsGiveFiniteFigures() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      double[] counts = new double[random.nextInt(32, 700)];
      double size = Math.pow(10, random.nextDouble(0, 12));
      int period = random.nextInt(2, 60);
      boolean gaps = trial % 10 == 0;
      for (int i = 0; i < counts.length; i++) {
        double height =
            i % period < 3 ? size : size * random.nextDouble() * random.nextInt(2) / 100;
        counts[i] = Math.floor(random.nextInt(5) == 0 && gaps ? 0 : height);
      }
      Spectrum spectrum =
          Spectrum.builder(counts)
              .energyCalibration(
                  random.nextDouble(-50, 600), Math.pow(10, random.nextDouble(-1.5, 1)))
              .build();
      Survey survey =
          Survey.of(spectrum, List.of(), ShapeCalibration.stated(1.5), Drift.NONE).orElseThrow();
      for (LabelledPeak peak : survey.labelledPeaks()) {
        assertTrue(
            Double.isFinite(peak.energy() + peak.fwhm() + peak.area() + peak.areaUncertainty()),
            peak.toString());
      }
      Emitter caesium = Synthetic.emitter("Cs-134");
      for (Photon line : caesium.photons()) {
        if (survey.scale().covers(line.energy())) {
          Estimate net =
              LineArea.of(survey, caesium, line, LineArea.Way.AUTO, null, false).area().net();
          assertTrue(Double.isFinite(net.value() + net.u()), "trial " + trial);
        }
      }
    }
  }
}
