package org.radbudget.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.Refusal;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.CorrelationTerm;
import org.radbudget.core.result.Measurand;
import org.radbudget.validation.Expectation;
import org.radbudget.validation.Finding;
import org.radbudget.validation.ReferenceCases;

/**
 * The checks that every method passes. They run on the cases that {@code examples/expected.tsv},
 * beside the method's class, names. Random choices are seeded, so every run is the same.
 *
 * <pre>{@code
 * class WipeTestMethodTest extends MethodContract {
 *   protected MeasurementMethod method() {
 *     return new WipeTestMethod();
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class MethodContract {
  private static final double SHARE_TOLERANCE = 1e-9;

  /** For subclasses. */
  protected MethodContract() {}

  /** The method under test, with the services that it needs. */
  protected abstract MeasurementMethod method();

  /**
   * The examples on which Monte Carlo differs from first order, by file name, each with the reason.
   * The first-order value must still lie within their Monte Carlo interval. None by default.
   */
  protected Map<String, String> monteCarloDifferences() {
    return Map.of();
  }

  /**
   * The uncertain fields that move a result by more or less than its budget shows, each with the
   * reason, as where a standard prescribes a rule other than propagation. A key is a dotted path or
   * the start of one. None by default.
   */
  protected Map<String, String> sensitivityDifferences() {
    return Map.of();
  }

  /** Evaluates the text of a case with the method. Paths are relative to the working folder. */
  protected final Outcome evaluate(String caseText) {
    return Outcome.of(method(), caseText, Path.of(""));
  }

  /**
   * Evaluates one of the method's examples with some of its values replaced.
   *
   * @param changes pairs of a dotted path, in which rows count from 1, and its new value as a case
   *     would write it: {@code "sample.mass", "{value: 2 kg, u: 1 g}"}. An empty value leaves the
   *     key out
   */
  protected final Outcome evaluateExample(String name, String... changes) {
    assertEquals(0, changes.length % 2, "Changes come in pairs of a path and a value");
    MeasurementMethod method = method();
    try (Subject subject = new Subject(method)) {
      CaseFile source = subject.open(name);
      for (int i = 0; i < changes.length; i += 2) {
        String value = changes[i + 1];
        source =
            source.with(
                changes[i], value.isEmpty() ? Subject.scalar("") : CaseFile.parseValue(value));
      }
      CaseFile changed = source;
      return Outcome.evaluate(method, () -> changed);
    }
  }

  /** Fails unless the case was refused at the field with this dotted path, in these words. */
  public static void assertRefused(Outcome outcome, String field, String words) {
    Refusal refusal =
        outcome
            .refusal()
            .orElseThrow(() -> new AssertionError("The case was not refused: " + words));
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    assertEquals(field, refusal.field().orElse(""), refusal.getMessage());
    assertTrue(refusal.reason().isComplete(), "A label is missing: " + refusal.getMessage());
  }

  /** Fails unless one of the warnings holds these words. */
  public static void assertWarns(Outcome outcome, String words) {
    assertTrue(
        outcome.warnings().stream().anyMatch(warning -> warning.contains(words)),
        words + " is not among " + outcome.warnings());
  }

  /** Every line of {@code expected.tsv} holds and names its source. */
  @Test
  public final void givesItsReferenceValues() {
    try (Subject subject = new Subject(method())) {
      List<String> faults = new ArrayList<>();
      for (Finding finding : ReferenceCases.run(subject.engine, subject.method)) {
        Expectation row = finding.expectation();
        String place = (row.example() + ": " + row.result()).strip() + " " + row.field();
        if (!finding.holds()) {
          String within = row.tolerance().isEmpty() ? "" : " ± " + row.tolerance();
          faults.add(
              place + ": expected " + row.expected() + within + ", found " + finding.found());
        }
        if (row.source().isEmpty()) {
          faults.add(place + ": say in the column `source` where the value comes from");
        }
      }
      report(faults);
    }
  }

  /**
   * Sensitivities agree with finite differences, on the examples and on random variations of them.
   * Changing an uncertain input in the case itself moves the results as the budget says, which
   * finds an input whose uncertainty was lost on the way through a {@code double}.
   */
  @Test
  public final void sensitivitiesAgreeWithFiniteDifferences() {
    try (Subject subject = new Subject(method())) {
      report(
          new SensitivityCheck(subject, requireReasons(sensitivityDifferences()).keySet())
              .faults());
    }
  }

  /** The examples give the same results with their inputs rewritten in randomly chosen units. */
  @Test
  public final void aChangeOfUnitsLeavesTheResultsUnchanged() {
    try (Subject subject = new Subject(method())) {
      report(UnitCheck.faults(subject));
    }
  }

  /**
   * What {@code radbudget new} prints runs by itself in every language, and is the first example.
   */
  @Test
  public final void theTemplateRuns() {
    try (Subject subject = new Subject(method())) {
      report(TemplateCheck.faults(subject));
    }
  }

  /**
   * The method, its fields and all that its examples show have texts, and each translation that it
   * carries has the keys and placeholders of the English.
   */
  @Test
  public final void labelsAreComplete() {
    try (Subject subject = new Subject(method())) {
      report(new LabelCheck(subject).faults());
    }
  }

  /** In every result of every example, the shares of the rows and correlation terms add up to 1. */
  @Test
  public final void sharesAddUpToOne() {
    try (Subject subject = new Subject(method())) {
      for (String name : subject.names) {
        for (Measurand result : subject.evaluate(name).results()) {
          List<Double> shares = new ArrayList<>();
          result.budget().rows().stream().map(BudgetRow::share).forEach(shares::add);
          result.budget().correlationTerms().stream()
              .map(CorrelationTerm::share)
              .forEach(shares::add);
          assertEquals(
              result.standardUncertainty() == 0 ? 0 : 1,
              shares.stream().mapToDouble(share -> share).sum(),
              SHARE_TOLERANCE * shares.stream().mapToDouble(Math::abs).sum(),
              name + ": the shares of " + result.name());
        }
      }
    }
  }

  /**
   * On each example, the Monte Carlo mean lies within a tenth of u of the value, and the standard
   * deviation or else the 95 % interval is within 5 % of first order's.
   *
   * @see #monteCarloDifferences()
   */
  @Test
  public final void monteCarloAgreesWithFirstOrder() {
    try (Subject subject = new Subject(method())) {
      report(MonteCarloCheck.faults(subject, requireReasons(monteCarloDifferences()).keySet()));
    }
  }

  private static Map<String, String> requireReasons(Map<String, String> differences) {
    differences.forEach((name, why) -> assertFalse(why.isBlank(), "Give the reason for " + name));
    return differences;
  }

  private static void report(List<String> faults) {
    if (!faults.isEmpty()) {
      fail("\n" + String.join("\n", faults.stream().distinct().toList()));
    }
  }
}
