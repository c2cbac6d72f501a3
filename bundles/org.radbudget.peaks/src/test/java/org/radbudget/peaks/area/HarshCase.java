package org.radbudget.peaks.area;

import java.util.List;
import java.util.SplittableRandom;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.Synthetic;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;

/**
 * A nuclide with one line, counted after a standard on a detector drawn at random. Each count has
 * its own gain, within 0.1 %, and its own width, within about 2 %.
 */
final class HarshCase {
  /** What else the sample's spectrum shows. */
  enum Company {
    NONE,
    POTASSIUM,
    SERIES
  }

  private static final List<String> NUCLIDES =
      List.of("Cs-137", "Cs-137", "Cs-137", "Mn-54", "Zn-65", "Cr-51", "Be-7", "Ce-139", "Am-241");

  private static final List<String> MIXED =
      List.of("Am-241", "Cd-109", "Co-57", "Ce-139", "Sn-113", "Cs-137", "Y-88", "Co-60");

  final Company company;

  /** Where the unknown line lies, in FWHM above the nuclide's. */
  final double distance;

  /** Its area over the nuclide's; 0 if there is none. */
  final double ratio;

  final LineArea found;

  private final double area;
  private final Synthetic.Detector detector;
  private final SplittableRandom random;

  HarshCase(long seed, boolean disturbed) {
    random = new SplittableRandom(seed).split();
    int channels = random.nextBoolean() ? 4096 : 8192;
    double noise = Math.pow(random.nextDouble(0.7, 1.3), 2);
    double slope = (Math.pow(random.nextDouble(1.7, 2.5), 2) - noise) / 1332;
    detector =
        new Synthetic.Detector(
            channels,
            random.nextDouble(1950, 3000) / channels,
            noise,
            slope,
            random.nextDouble(0.2));
    Emitter emitter = Synthetic.emitter(NUCLIDES.get(random.nextInt(NUCLIDES.size())));
    Photon line = Synthetic.strongestLine(emitter);
    Survey standard = standard(emitter);
    company = Company.values()[random.nextInt(3)];
    area = between(300, 50_000);
    distance = random.nextDouble(0.1, 2) * (random.nextBoolean() ? 1 : -1);
    ratio = (disturbed ? 1 : 0) * between(0.05, 20);
    double continuum = between(1, 300);
    Synthetic sample = count(continuum).peak(line.energy(), area);
    sample.peak(line.energy() + distance * detector.fwhm(line.energy()), ratio * area);
    double natural = Math.sqrt(continuum) * between(100, 3000);
    if (company != Company.NONE) {
      sample.peak(1460.82, natural / 2);
    }
    if (company == Company.SERIES) {
      sample.nuclide("Pb-214", natural).nuclide("Bi-214", natural);
      sample.nuclide("Pb-212", natural).nuclide("Tl-208", 0.36 * natural);
    }
    Survey survey =
        Survey.of(
                sample.counted(random.nextLong()),
                List.of(emitter),
                standard.scale().shape(),
                standard.scale().drift())
            .orElseThrow();
    found = LineArea.of(survey, emitter, line, LineArea.Way.AUTO, null, false);
  }

  /** The counts of the nuclide, with every uncertainty that the budget gets. */
  Estimate result() {
    double counts = found.area().net().value();
    double u = Math.hypot(found.area().net().u(), doubt());
    for (LineArea.Part part : found.hidden()) {
      counts -= part.counts().value();
      u = Math.hypot(u, part.counts().u());
    }
    double part = found.area().held() + found.area().companions();
    // No activity is known to better than 1 %, so a smaller error does not count.
    return new Estimate(counts / part, Math.hypot(u / part, 0.01 * area));
  }

  /** The error in standard uncertainties. */
  double miss() {
    return (result().value() - area) / result().u();
  }

  /** The uncertainty for a line that cannot be told from the nuclide's. */
  double doubt() {
    LineArea.Part part = found.unresolved();
    return part == null ? 0 : part.counts().u();
  }

  /** A source with many lines, or a source of the nuclide itself. */
  private Survey standard(Emitter emitter) {
    List<String> names =
        List.of(List.of("Eu-152"), MIXED, List.of(emitter.name())).get(random.nextInt(3));
    Synthetic source = count(100);
    names.forEach(name -> source.nuclide(name, 1e5));
    List<Emitter> named = names.stream().map(Synthetic::emitter).toList();
    return Survey.of(source.counted(random.nextLong()), named, null, Drift.NONE).orElseThrow();
  }

  private Synthetic count(double continuum) {
    return new Synthetic(detector, continuum)
        .drifted(random.nextDouble(0.999, 1.001))
        .widened(1 + 0.02 * random.nextGaussian());
  }

  /** Even on a logarithmic scale. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
