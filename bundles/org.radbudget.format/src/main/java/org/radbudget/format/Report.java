package org.radbudget.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.radbudget.api.Timestamp;

/**
 * A read-only view of one evaluated case. Texts are in the reader's language, and numbers are
 * unrounded. Ids and keys are those of the JSON result.
 */
@ProviderType
public interface Report {
  /** The reader's language. */
  Locale locale();

  /** The document that the reader asked for. */
  DocumentKind document();

  /** The case's title; empty if it has none. */
  String title();

  /** The method's name for people. */
  String methodLabel();

  /** The administrative data under the case's key {@code report}, by dotted path. */
  Map<String, String> particulars();

  /** The day or time of measurement, if the method found it in its inputs. */
  Optional<Timestamp> measuredOn();

  /** The date that the results refer to, if the method names one. */
  Optional<Timestamp> referenceDate();

  /** The results, the main ones first. */
  List<Result> results();

  /** The method's tables that have lines. Outside a record, only those on the certificate. */
  List<Table> tables();

  /** The warnings, as the operator sees them. They do not belong on a certificate. */
  List<String> warnings();

  /** The deviations that the customer must see, as plain sentences. */
  List<String> deviations();

  /**
   * The sentences that belong beside the statements. They give the reference date, the rule for
   * sums, the meaning of "not detected", a Monte Carlo interval that differs from its statement,
   * and the contributions that the uncertainty leaves out.
   */
  List<String> notes();

  /** The whole JSON result, which holds every figure that this view leaves out. */
  String json();

  /** One result. Its numbers are in its unit. */
  @ProviderType
  interface Result {
    /** Its name, which is the same in every language. */
    String name();

    /** Its name for people. */
    String label();

    /** Whether it is only a step towards the main results. */
    boolean isIntermediate();

    /** What to print: the rounded value with its uncertainty, or that it was not detected. */
    String statement();

    /**
     * The value as it was measured, even if it was not detected. A sum is the signed sum, which may
     * be less than one of its parts. Give a customer {@link #statedValue()}.
     */
    double value();

    /** The unit; empty for a pure number. */
    String unit();

    /** The combined standard uncertainty of {@link #value()}. */
    double standardUncertainty();

    /** The coverage factor. */
    double coverageFactor();

    /** False if it has a decision threshold and is stated as not detected. */
    boolean isDetected();

    /** The value in the statement, unrounded. It is empty if the result was not detected. */
    OptionalDouble statedValue();

    /** The expanded uncertainty of the stated value. It is empty if that value is. */
    OptionalDouble statedExpandedUncertainty();

    /** The detection limit that a statement gives, if the result has one. */
    OptionalDouble statedDetectionLimit();

    /** The id of the decision on conformity, such as {@code pass}, if the result was judged. */
    Optional<String> decision();

    /** Every row of its uncertainty budget. */
    List<Row> budget();
  }

  /** One input's part in a result. */
  @ProviderType
  interface Row {
    /** Its symbol, which is unique in the case. */
    String symbol();

    /** Its name for people. */
    String label();

    /** The dotted path of the case's field that it comes from; empty if there is none. */
    String field();

    /** The input's estimate. */
    double value();

    /** The unit of the value and of the standard uncertainty. */
    String unit();

    /** The input's standard uncertainty. */
    double standardUncertainty();

    /** The sensitivity coefficient, in the result's unit per the input's unit. */
    double sensitivity();

    /** Its fraction of the result's variance. With correlations, these do not add up to 1. */
    double share();
  }

  /** A table of the method, as people read it. */
  @ProviderType
  interface Table {
    /** Its title. */
    String title();

    /** The headings of its columns, with their units. */
    List<String> headings();

    /** Its lines, each with a text for every column. */
    List<List<String>> rows();
  }
}
