package org.radbudget.peaks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.spectrum.Spectrum;

/**
 * A made-up spectrum. Its peaks come from the normal distribution of Commons Math, so it shares no
 * code with the fit.
 */
public final class Synthetic {
  public static final double GAIN = 0.5;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** Its FWHM is 1.0 keV at 122 keV, and 1.9 keV at 1332 keV. */
  private static final Detector PLAIN = new Detector(4096, GAIN, 0.737, 0.002157, 0);

  /**
   * A detector whose FWHM in keV is √(noise + slope·E).
   *
   * @param gain in keV per channel
   * @param tail the part of a peak at 1 MeV that lies in a wider Gaussian below it
   */
  public record Detector(int channels, double gain, double noise, double slope, double tail) {
    public double fwhm(double energy) {
      return Math.sqrt(noise + slope * energy);
    }
  }

  private final Detector detector;
  private final double[] expected;
  private double widening = 1;
  private double drift = 1;

  /** A level continuum of so many counts in each of 4,096 channels of 0.5 keV. */
  public Synthetic(double continuum) {
    this(PLAIN, continuum);
  }

  public Synthetic(Detector detector, double continuum) {
    this.detector = detector;
    expected = new double[detector.channels()];
    Arrays.fill(expected, continuum);
  }

  public static double fwhm(double energy) {
    return PLAIN.fwhm(energy);
  }

  /** Makes the peaks that follow so many times as wide. */
  public Synthetic widened(double factor) {
    widening = factor;
    return this;
  }

  /** Moves the peaks that follow to so many times their energy. */
  public Synthetic drifted(double factor) {
    drift = factor;
    return this;
  }

  public Synthetic peak(double energy, double area) {
    double centre = drift * energy / detector.gain();
    double sigma = widening * detector.fwhm(energy) / detector.gain() / Math.sqrt(8 * Math.log(2));
    double tail = detector.tail() * Math.sqrt(energy / 1000);
    add(centre, sigma, (1 - tail) * area);
    add(centre - 1.2 * sigma, 1.6 * sigma, tail * area);
    return this;
  }

  /** Raises all channels below an energy, as photons do that have scattered in the source. */
  public Synthetic step(double energy, double counts) {
    double sigma = detector.fwhm(energy) / Math.sqrt(8 * Math.log(2));
    for (int i = 0; i < expected.length; i++) {
      expected[i] += counts * NORMAL.cumulativeProbability((energy - i * detector.gain()) / sigma);
    }
    return this;
  }

  private void add(double centre, double sigma, double area) {
    int end = (int) Math.min(expected.length, Math.ceil(centre + 6 * sigma + 1));
    for (int i = (int) Math.max(0, centre - 6 * sigma); i < end && area != 0; i++) {
      expected[i] +=
          area * NORMAL.probability((i - 0.5 - centre) / sigma, (i + 0.5 - centre) / sigma);
    }
  }

  /** The library's lines of a nuclide, with so many counts for each photon at 662 keV. */
  public Synthetic nuclide(String name, double counts) {
    for (Line line : NuclearData.libraryLines(name)) {
      if (line.energy() > 50 && line.energy() < 2000) {
        peak(line.energy(), area(line, counts));
      }
    }
    return this;
  }

  /** The efficiency is of another form than the one that identification starts from. */
  public static double area(Line line, double counts) {
    return counts
        * line.probability()
        * 800
        / (line.energy() + 138)
        * -Math.expm1(-line.energy() / 60);
  }

  /** The expected counts themselves. */
  public Spectrum exact() {
    return Spectrum.builder(expected).energyCalibration(0, detector.gain()).build();
  }

  /** Poisson counts. Means above 200 are drawn as normal. */
  public Spectrum counted(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] counts = new double[expected.length];
    for (int i = 0; i < counts.length; i++) {
      if (expected[i] > 200) {
        counts[i] = Math.round(expected[i] + Math.sqrt(expected[i]) * random.nextGaussian());
      } else {
        for (double time = random.nextExponential();
            time < expected[i];
            time += random.nextExponential()) {
          counts[i]++;
        }
      }
    }
    return Spectrum.builder(counts).energyCalibration(0, detector.gain()).build();
  }

  /** The survey of one count, which knows the shape from a source with lines all over. */
  public Survey survey(long seed, String... named) {
    return survey(seed, Drift.NONE, named);
  }

  /** The same after another count with this calibration has shown a drift. */
  public Survey survey(long seed, Drift earlier, String... named) {
    List<Emitter> emitters = Arrays.stream(named).map(Synthetic::emitter).toList();
    return Survey.of(counted(seed), emitters, Known.SHAPE, earlier).orElseThrow();
  }

  public static Emitter emitter(String name) {
    List<Photon> photons =
        NuclearData.libraryLines(name).stream().map(line -> Photon.of(name, line, 1)).toList();
    return new Emitter(name, Emitter.Kind.USUAL, photons);
  }

  /** The gamma line that an emitter gives most often. */
  public static Photon strongestLine(Emitter emitter) {
    return emitter.photons().stream()
        .filter(Photon::isGamma)
        .max(Comparator.comparingDouble(Photon::probability))
        .orElseThrow();
  }

  private static final class Known {
    static final ShapeCalibration SHAPE =
        Survey.of(new Synthetic(50).nuclide("Eu-152", 2e5).counted(1))
            .orElseThrow()
            .scale()
            .shape();
  }
}
