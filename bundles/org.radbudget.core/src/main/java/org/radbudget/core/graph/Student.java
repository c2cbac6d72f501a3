package org.radbudget.core.graph;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** Student's t distribution, which at infinite degrees of freedom is the normal one. */
public final class Student {
  /** Beyond this, t and normal quantiles agree to better than one part in 10⁶. */
  private static final double AS_GOOD_AS_NORMAL = 1e7;

  private static final int MAX_REMEMBERED = 10_000;
  private static final Map<List<Double>, Double> FACTORS = new ConcurrentHashMap<>();

  private static final Map<List<Double>, Double> PROBABILITIES = new ConcurrentHashMap<>();

  private Student() {}

  /** The probability of a value below x. */
  public static double below(double x, double degreesOfFreedom) {
    if (Double.isInfinite(x)) {
      return x > 0 ? 1 : 0;
    }
    return degreesOfFreedom > AS_GOOD_AS_NORMAL
        ? 0.5 * Erf.erfc(-x / Math.sqrt(2))
        : new TDistribution(null, degreesOfFreedom).cumulativeProbability(x);
  }

  /** The probability that ±k holds. */
  public static double coverageProbability(double k, double degreesOfFreedom) {
    List<Double> key = List.of(k, degreesOfFreedom);
    Double known = PROBABILITIES.get(key);
    return known != null ? known : remember(PROBABILITIES, key, 2 * below(k, degreesOfFreedom) - 1);
  }

  /** The k for which ±k holds the given probability. */
  public static double coverageFactor(double probability, double degreesOfFreedom) {
    if (degreesOfFreedom > AS_GOOD_AS_NORMAL) {
      return Math.sqrt(2) * Erf.erfInv(probability);
    }
    List<Double> key = List.of(probability, degreesOfFreedom);
    Double known = FACTORS.get(key);
    if (known != null) {
      return known;
    }
    return remember(
        FACTORS,
        key,
        new TDistribution(null, degreesOfFreedom, 1e-12)
            .inverseCumulativeProbability((1 + probability) / 2));
  }

  private static double remember(Map<List<Double>, Double> table, List<Double> key, double value) {
    if (table.size() < MAX_REMEMBERED) {
      table.put(key, value);
    }
    return value;
  }
}
