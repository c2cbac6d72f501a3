package org.radbudget.method.efficiencycurve;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.radbudget.core.Engine;
import org.radbudget.core.Session;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.result.Evaluation;
import org.radbudget.nuclides.Line;

/**
 * A laboratory drawn at random. Its true efficiencies and summing are {@link Transported}. Its data
 * sheet, certificate, fill heights, balance and emission probabilities are wrong by what their
 * uncertainties allow.
 */
final class SimulatedLaboratory {
  private static final LocalDateTime CERTIFIED = LocalDateTime.of(2024, 1, 15, 12, 0);
  private static final LocalDateTime SAMPLED = LocalDateTime.of(2024, 2, 19, 0, 0);

  private record Sources(String name, Transported standard, Transported sample) {
    Sources(String detector, String standard, String sample) {
      this(
          detector + " " + standard + " to " + sample,
          new Transported(detector, standard),
          new Transported(detector, sample));
    }
  }

  private static final List<Sources> SOURCES =
      List.of(
          new Sources("GEM", "u8-alumina-50", "u8-alumina-10"),
          new Sources("GEM", "u8-alumina-50", "m2-water"),
          new Sources("GEM", "m2-water", "m2-water"),
          new Sources("A", "water", "soil"),
          new Sources("B", "water", "filter"));

  /**
   * A certificate.
   *
   * @param activities in Bq
   * @param lines where the transport has no summing factor for some, those that it has
   */
  private record Standard(String name, Map<String, Integer> activities, String lines) {}

  private static final double COMMON = 0.015;
  private static final Map<String, Integer> MIXED =
      Map.of(
          "Cd-109", 20000, "Co-57", 1000, "Cr-51", 20000, "Sn-113", 2000, "Cs-137", 1500, "Mn-54",
          1500, "Y-88", 2000, "Zn-65", 3000, "Co-60", 2000);
  private static final List<Standard> STANDARDS =
      List.of(
          new Standard("mixed", MIXED, ""),
          new Standard(
              "mixed with Cs-134",
              with(MIXED, "Cs-134", 2000),
              "88, 122.1, 320.1, 391.7, 604.7, 661.7, 795.9, 834.8, 898, 1115.5, 1173.2, 1332.5,"
                  + " 1836.1"),
          new Standard(
              "with Eu-152",
              Map.of(
                  "Cd-109", 20000, "Eu-152", 4000, "Sn-113", 2000, "Cs-137", 1500, "Mn-54", 1500,
                  "Zn-65", 3000),
              "88, 121.8, 244.7, 344.3, 391.7, 661.7, 778.9, 834.8, 1115.5, 1408"));

  private static final Map<String, Double> RADIUM = Map.of("Pb-214", 1.0, "Bi-214", 1.0);
  private static final Map<String, Double> THORIUM =
      Map.of("Ac-228", 1.0, "Ra-224", 1.0, "Pb-212", 1.0, "Bi-212", 1.0, "Tl-208", 0.3593);

  /** Of these, a line that the transport lacks loses anything up to what 609 keV loses. */
  private static final Set<String> CASCADES =
      Set.of("Cs-134", "Eu-152", "Bi-214", "Ac-228", "Tl-208");

  /** The caesium lines, beside one of which the unknown line lies. */
  private static final double[] LINES = {604.72, 661.66, 795.86};

  /** The kind of laboratory, and what made its last sample hard. */
  final Set<String> traits = new TreeSet<>();

  private final Session session;
  private final Path folder;
  private final UniformRandomProvider random;
  private final Sources sources;
  private final Standard standard;
  private final Detector detector;

  /** The surroundings change the total efficiency, and with it what summing takes. */
  private final double total;

  private final Map<Line, Double> probabilities = new HashMap<>();
  private final String text;

  SimulatedLaboratory(Engine engine, Path folder, int seed) {
    session = engine.session();
    this.folder = folder;
    random = RandomSource.XO_SHI_RO_256_PP.create((long) seed);
    sources = SOURCES.get(seed % SOURCES.size());
    standard = STANDARDS.get(seed % STANDARDS.size());
    int channels = random.nextBoolean() ? 4096 : 8192;
    double gain = Math.round(1e4 * random.nextDouble(1950, 3000) / channels) / 1e4;
    double fwhm = random.nextDouble(1.7, 2.5);
    detector = new Detector(channels, gain, fwhm, sources.sample()::efficiency);
    total = Math.exp(0.2 * normal());
    String activities =
        countStandard(new Detector(channels, gain, fwhm, sources.standard()::efficiency));
    count(detector, SAMPLED.minusDays(3), 100000).write(folder.resolve("background.Spe"), random);
    text =
        """
        format: 1
        method: efficiency-curve
        nuclides: [Cs-134, Cs-137]
        detector: {%s}
        standard: {spectrum: standard.Spe, reference-date: %s, activities: {%s}, %s%s}
        sample: {spectrum: sample.Spe, reference-date: %s, %s}
        background: background.Spe
        """
            .formatted(
                dataSheet(),
                CERTIFIED,
                activities,
                filling(sources.standard()),
                standard.lines().isEmpty()
                    ? ""
                    : ", lines: [" + standard.lines().replace(",", " keV,") + " keV]",
                SAMPLED,
                filling(sources.sample()));
  }

  /** A concentration in Bq/kg that gives the sample 2 to 600 Bq. */
  double concentration() {
    return between(2, 600) / sources.sample().mass();
  }

  /**
   * Counts a sample for 5 minutes to 6 hours, and evaluates it. It holds K-40, and may hold the
   * natural series and a line that no library knows.
   */
  Evaluation measure(double cs134, double cs137) {
    Transported source = sources.sample();
    SimulatedCount count =
        count(detector, SAMPLED.plusDays(7), Math.round(between(300, 20000)))
            .nuclide("Cs-134", cs134 * source.mass(), SAMPLED, counted(source, "Cs-134"))
            .nuclide("Cs-137", cs137 * source.mass(), SAMPLED, counted(source, "Cs-137"))
            .photons(1460.8, random.nextDouble(2, 30));
    traits.clear();
    traits.addAll(List.of("set-up " + sources.name(), "standard " + standard.name()));
    if (random.nextBoolean()) {
      traits.add("natural series");
      double radium = between(2, 200);
      addSeries(count, RADIUM, radium);
      count.photons(604.5, radium * 0.455 * random.nextDouble(0.001, 0.002));
      addSeries(count, THORIUM, between(2, 200));
    }
    if (random.nextInt(3) == 0) {
      traits.add("unknown neighbour");
      double line = LINES[random.nextInt(LINES.length)];
      double distance = random.nextDouble(0.7, 3) * 2.355 * detector.sigma(line);
      count.photons(line + (random.nextBoolean() ? distance : -distance), 0.85 * between(2, 600));
    }
    count.write(folder.resolve("sample.Spe"), random);
    Evaluation evaluation = session.evaluate(CaseFile.parse(text, "case.yaml", folder));
    if (evaluation.results().stream()
        .flatMap(result -> result.budget().rows().stream())
        .anyMatch(row -> row.symbol().startsWith("δ_P"))) {
      traits.add("few counts");
    }
    return evaluation;
  }

  /** Writes the standard's spectrum, and gives the activities of its certificate. */
  private String countStandard(Detector calibrated) {
    SimulatedCount count = count(calibrated, CERTIFIED.plusDays(10), 10000);
    double common = 1 + COMMON * normal();
    StringBuilder activities = new StringBuilder();
    new TreeMap<>(standard.activities())
        .forEach(
            (name, activity) -> {
              // Cs-137 has the least uncertainty, which is what all nuclides share.
              double own = name.equals("Cs-137") ? 0 : 0.007;
              double truth = activity * (common + own * normal());
              count.nuclide(name, truth, CERTIFIED, counted(sources.standard(), name));
              activities.append(
                  "%s: {value: %s Bq, U: %s %%, k: 2}, "
                      .formatted(name, activity, 200 * Math.hypot(COMMON, own)));
            });
    count.write(folder.resolve("standard.Spe"), random);
    return activities.toString();
  }

  private void addSeries(SimulatedCount count, Map<String, Double> members, double activity) {
    new TreeMap<>(members)
        .forEach(
            (name, share) ->
                count.wholeSeries(Map.of(name, share), activity, counted(sources.sample(), name)));
  }

  /** The photons per decay that summing leaves to each line of a nuclide. */
  private ToDoubleFunction<Line> counted(Transported source, String nuclide) {
    double most = CASCADES.contains(nuclide) ? source.loss("Bi-214", 609.3).orElseThrow() : 0;
    return line -> {
      double emitted =
          probabilities.computeIfAbsent(
              line, key -> line.probability() + line.standardUncertainty() * normal());
      double lost = source.loss(nuclide, line.energy()).orElse(most * random.nextDouble());
      return emitted * (1 - total * lost);
    };
  }

  /** The main sizes are wrong by the uncertainties that RadBudget gives to a data sheet. */
  private String dataSheet() {
    Map<String, Double> errors = new TreeMap<>();
    for (String key : List.of("crystal-diameter", "crystal-length", "gap")) {
      errors.put(key, normal());
    }
    for (String key : List.of("dead-top", "dead-side")) {
      errors.put(key, sources.sample().detectorSize(key) > 0 ? 0.3 * normal() : 0);
    }
    for (String key :
        "hole-diameter hole-depth edge-radius holder cap-diameter cap-side window".split(" ", -1)) {
      errors.put(key, 0.0);
    }
    StringBuilder keys = new StringBuilder();
    errors.forEach(
        (key, error) ->
            keys.append(
                key + ": " + Math.abs(sources.sample().detectorSize(key) + error) + " mm, "));
    return keys.toString();
  }

  private String filling(Transported source) {
    double ofHeight = Math.min(0.5, source.height() / 10);
    return "container: %s, matrix: %s, height: {value: %s mm, u: %s mm}, mass: {value: %s kg, u: 0.1 %%}"
        .formatted(
            source.container(),
            source.material(),
            source.height() + ofHeight * normal(),
            ofHeight,
            source.mass() * (1 + 0.001 * normal()));
  }

  /** Each count drifts in gain by itself, by up to 0.1 %. */
  private SimulatedCount count(Detector counting, LocalDateTime start, double liveTime) {
    return new SimulatedCount(counting, start, liveTime, random.nextDouble(0.999, 1.001)).room();
  }

  /** Even on a logarithmic scale. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private double normal() {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  private static Map<String, Integer> with(Map<String, Integer> map, String key, int value) {
    Map<String, Integer> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }
}
