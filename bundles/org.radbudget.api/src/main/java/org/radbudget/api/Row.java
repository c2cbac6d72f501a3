package org.radbudget.api;

import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** Describes a budget row that a method derives. The last call states its distribution. */
@ProviderType
public interface Row {
  /** Sets the label. */
  Row label(Message label);

  /** Sets the budget group, whose label is the text {@code group.NAME}. */
  Row inGroup(String group);

  /** Says how the figure came about. */
  Row note(Message note);

  /** Marks the row as type A. Counts always are; others are type B by default. */
  Row typeA();

  /** Sets the degrees of freedom, which are infinite by default. */
  Row degreesOfFreedom(double degrees);

  /** Links the row to the field that it derives from, so that selecting the row goes there. */
  Row from(Values values, Field<?> field);

  /**
   * Says of a gross count that the method's own rows allow for the skew of few counts. Limits whose
   * gross counts all say so get no warning of few counts.
   *
   * @since 1.1
   */
  Row fewCountsAllowedFor();

  /** An input with a normal distribution, or a t distribution if its degrees of freedom are set. */
  Quantity normal(double value, double standardUncertainty, String unit);

  /** An input with a rectangular distribution. */
  Quantity rectangular(double value, double halfWidth, String unit);

  /** An input with a triangular distribution. */
  Quantity triangular(double value, double halfWidth, String unit);

  /** A Poisson number of counts, with u = √n, and u = 1 for no counts. */
  Quantity counts(double counts);

  /** A net number of counts. For detection limits its variance follows its value one for one. */
  Quantity netCounts(double counts, double standardUncertainty);

  /**
   * A net number of counts from a fit, whose variance follows a law of its own.
   *
   * @param uncertaintyAt gives the standard uncertainty that the fit would have for a true number
   *     of net counts. Detection limits use it from zero upwards
   * @since 1.1
   */
  Quantity netCounts(double counts, double standardUncertainty, DoubleUnaryOperator uncertaintyAt);

  /**
   * A positive input with a log-normal distribution of this mean and standard deviation.
   *
   * @since 1.1
   */
  Quantity logNormal(double mean, double standardUncertainty, String unit);

  /**
   * A positive input with a gamma distribution of this mean and standard deviation.
   *
   * @since 1.1
   */
  Quantity gamma(double mean, double standardUncertainty, String unit);

  /** A row at zero that stays visible with its reason. */
  Quantity negligible(double value, String unit, Message reason);

  /**
   * A row at zero that the laboratory has not evaluated, and that is not claimed to be negligible.
   */
  Quantity notEvaluated(double value, String unit, Message reason);
}
