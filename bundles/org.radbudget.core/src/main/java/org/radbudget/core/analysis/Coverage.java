package org.radbudget.core.analysis;

import java.util.Optional;
import org.radbudget.api.Values;
import org.radbudget.core.catalog.CommonFields;
import org.radbudget.core.graph.Student;
import org.radbudget.core.wording.Texts;

/** The coverage factor of a result, and the probability that goes with it (JCGM 100, annex G). */
record Coverage(double factor, double probability) {
  static final double USUAL_PROBABILITY = 0.95;

  /** From this many effective degrees of freedom on, k = 2 by default. */
  private static final double ENOUGH_DEGREES = 10;

  static Coverage of(Values stated, double degreesOfFreedom) {
    Optional<Double> k = stated.find(CommonFields.K);
    Optional<Double> p = stated.find(CommonFields.P);
    if (k.isPresent() && p.isPresent()) {
      throw stated.refusal(CommonFields.P, Texts.message("quantity.k-and-p"));
    }
    if (p.isPresent() || (k.isEmpty() && truncated(degreesOfFreedom) < ENOUGH_DEGREES)) {
      return forProbability(p.orElse(USUAL_PROBABILITY), degreesOfFreedom);
    }
    double factor = k.orElse(2.0);
    return new Coverage(factor, Student.coverageProbability(factor, truncated(degreesOfFreedom)));
  }

  static Coverage forProbability(double probability, double degreesOfFreedom) {
    return new Coverage(
        Student.coverageFactor(probability, truncated(degreesOfFreedom)), probability);
  }

  /** The whole number below, except that 3.9999999999 is 4. */
  static double truncated(double degreesOfFreedom) {
    return Math.floor(degreesOfFreedom * (1 + 1e-9));
  }
}
