package org.radbudget.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.result.Interval;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.MonteCarlo;

/**
 * Compares Monte Carlo with first order. The criterion is looser than that of JCGM 101, clause 8,
 * which a sound model fails as soon as one rectangular input is large.
 */
final class MonteCarloCheck {
  /** The sampling error of the mean is then 0.003 u, and of an interval's width about 0.3 %. */
  private static final String SETTINGS = "{trials: 100000, seed: 101}";

  private static final double CENTRE_TOLERANCE = 0.1;
  private static final double WIDTH_TOLERANCE = 0.05;

  private MonteCarloCheck() {}

  static List<String> faults(Subject subject, Set<String> explained) {
    List<String> faults = new ArrayList<>();
    for (String name : explained) {
      if (!subject.names.contains(name)) {
        faults.add("monteCarloDifferences() names " + name + ", which is none of " + subject.names);
      }
    }
    for (String name : subject.names) {
      CaseFile source =
          subject
              .open(name)
              .with("monte-carlo", CaseFile.parseValue(SETTINGS))
              .with("coverage", CaseFile.parseValue("{p: 95 %}"));
      for (Measurand result : subject.engine.evaluate(source).results()) {
        MonteCarlo run = Objects.requireNonNull(result.monteCarlo());
        boolean holds =
            explained.contains(name) ? covers(run.symmetric(), result) : agrees(run, result);
        if (!holds && result.standardUncertainty() > 0) {
          faults.add(
              name
                  + ": "
                  + describe(result, run)
                  + (explained.contains(name)
                      ? ""
                      : " If that is right, say why in monteCarloDifferences()."));
        }
      }
    }
    return faults;
  }

  /** Readings are drawn from t, whose standard deviation exceeds u; the intervals then agree. */
  private static boolean agrees(MonteCarlo run, Measurand result) {
    double u = result.standardUncertainty();
    double halfWidth = (run.symmetric().high() - run.symmetric().low()) / 2;
    return run.failedTrials() == 0
        && Math.abs(run.mean() - result.value()) <= CENTRE_TOLERANCE * u
        && (Math.abs(run.standardUncertainty() / u - 1) <= WIDTH_TOLERANCE
            || Math.abs(halfWidth / result.expandedUncertainty() - 1) <= WIDTH_TOLERANCE);
  }

  private static boolean covers(Interval interval, Measurand result) {
    return interval.low() <= result.value() && result.value() <= interval.high();
  }

  private static String describe(Measurand result, MonteCarlo run) {
    return String.format(
        Locale.ROOT,
        "%s is %.6g with u %.3g and U(95 %%) %.3g, but Monte Carlo gives %.6g with u %.3g and the interval [%.6g, %.6g]; %d trials failed.",
        result.name(),
        result.value(),
        result.standardUncertainty(),
        result.expandedUncertainty(),
        run.mean(),
        run.standardUncertainty(),
        run.symmetric().low(),
        run.symmetric().high(),
        run.failedTrials());
  }
}
