package org.radbudget.core.analysis;

import static org.radbudget.core.catalog.limits.LimitFields.ENABLED;
import static org.radbudget.core.catalog.limits.LimitFields.GAMMA;
import static org.radbudget.core.catalog.limits.LimitFields.GROSS;
import static org.radbudget.core.catalog.limits.LimitFields.K_ALPHA;
import static org.radbudget.core.catalog.limits.LimitFields.K_BETA;
import static org.radbudget.core.catalog.limits.LimitFields.RULE;
import static org.radbudget.core.catalog.limits.LimitFields.STANDARD_RULE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Values;
import org.radbudget.core.graph.Input;
import org.radbudget.core.model.DeclaredResult;
import org.radbudget.core.result.Interval;
import org.radbudget.core.result.Limits;
import org.radbudget.core.wording.Texts;

/** The decision threshold, detection limit and best estimate of ISO 11929-1, for one case. */
final class CharacteristicLimits {
  static final Labels LABELS = Labels.of(CharacteristicLimits.class);

  /** A detection limit beyond a billion times the result's size is taken not to exist. */
  private static final int MAX_DOUBLINGS = 30;

  /** A result above this many detection limits is detected by any rule. */
  private static final double BEYOND_DOUBT = 2;

  private static final int MAX_NAMED = 12;

  private final Values settings;
  private final List<DeclaredResult> results;
  private final List<String> withFewCounts = new ArrayList<>();
  private final List<String> withoutLimit = new ArrayList<>();
  private boolean any;

  CharacteristicLimits(Values settings, List<DeclaredResult> results) {
    this.settings = settings;
    this.results = results;
    if (!settings.has(GROSS)) {
      return;
    }
    List<String> names = results.stream().map(DeclaredResult::name).toList();
    for (Map.Entry<String, List<String>> entry : settings.get(GROSS).entrySet()) {
      String name = entry.getKey();
      if (!entry.getValue().isEmpty() && !names.contains(name)) {
        throw settings.refusalAt(
            GROSS, name, Texts.message("result.unknown", name, Texts.suggestion(name, names)));
      }
    }
  }

  /** Null where the result has no gross count, or the case turns limits off. */
  @Nullable Limits of(FirstOrder first, DeclaredResult result) {
    boolean counted = settings.has(GROSS) || !result.grosses().isEmpty();
    Gross gross =
        counted && settings.get(ENABLED) ? new GrossFinder(settings, first, result).find() : null;
    if (gross == null) {
      return null;
    }
    any = true;
    GrossWarnings warnings = new GrossWarnings(settings, first, result.name(), gross);
    warnings.ofChoice(results);
    AssumedValues assumed = new AssumedValues(first, gross);
    AssumedValues.Point zero = assumed.at(0);
    if (zero == null
        || !Double.isFinite(zero.uncertainty())
        || first.variance() == 0
        || result.unit().isCelsius()) {
      throw settings.refusal(
          GROSS, LABELS.message("limits.no-zero", result.name(), gross.inputs().get(0).symbol()));
    }
    if (!warnings.ofNegativeCounts(zero)) {
      warnings.ofUnnamedCounts();
    }

    double k = settings.get(K_ALPHA);
    String rule = settings.get(RULE);
    boolean standard = rule.equals(STANDARD_RULE);
    Background background = gross.ofBlanks().isEmpty() ? Background.of(gross.inputs(), zero) : null;
    double threshold = k * zero.uncertainty();
    DoubleUnaryOperator uncertainty = assumed::uncertaintyAt;
    if (!standard) {
      if (background == null) {
        throw settings.refusal(RULE, LABELS.message("limits.rule-needs-counts", result.name()));
      }
      threshold = background.threshold(rule, k);
      double added = Math.sqrt(Math.max(0, background.addedVariance(rule, k)));
      uncertainty = y -> Math.hypot(assumed.uncertaintyAt(y), added);
    } else if (!gross.ofBlanks().isEmpty() && first.expression().value() > threshold) {
      uncertainty = interpolated(first, assumed, zero.uncertainty());
    }
    if (threshold <= 1e-5 * first.uncertainty()) {
      settings.warn(GROSS, LABELS.message("warning.zero-threshold", result.name()));
    }
    double limit = detectionLimit(uncertainty, assumed.scale(), threshold);
    boolean falls = first.sensitivity(gross.levers().get(0).input()) < 0;
    AssumedValues.Point atLimit = falls && !Double.isNaN(limit) ? assumed.at(limit) : null;
    if (atLimit != null) {
      warnings.ofNegativeCounts(atLimit);
    }
    if (standard
        && background != null
        && background.isFew(first)
        && !gross.inputs().stream().allMatch(Input::areFewCountsAllowedFor)
        && threshold > 0
        && !(first.expression().value() > BEYOND_DOUBT * limit)) {
      withFewCounts.add(result.name());
    }
    return limits(first, result, threshold, limit);
  }

  /** Gives the warnings that concern all results, and tells whether any result has limits. */
  boolean finish() {
    if (!withFewCounts.isEmpty()) {
      settings.warn(RULE, LABELS.message("warning.few-counts", listed(withFewCounts)));
    }
    if (!withoutLimit.isEmpty()) {
      settings.warn(K_BETA, noLimit(withoutLimit));
    }
    return any;
  }

  private Message noLimit(List<String> names) {
    return LABELS.message("warning.no-detection-limit", listed(names), 100 / settings.get(K_BETA));
  }

  /** The first few of the results that one warning concerns. */
  static List<String> listed(List<String> results) {
    List<String> named = new ArrayList<>(results.stream().limit(MAX_NAMED).toList());
    if (results.size() > MAX_NAMED) {
      named.add("…");
    }
    return named;
  }

  /**
   * Replicates show their scatter at two values only, so ũ² is a straight line from zero to the
   * result (ISO 11929:2010, D.2). It never falls below what the blanks and the calibration give.
   */
  private static DoubleUnaryOperator interpolated(
      FirstOrder first, AssumedValues assumed, double atZero) {
    double slope = (first.variance() - atZero * atZero) / first.expression().value();
    return y ->
        Math.max(assumed.uncertaintyAt(y), Math.sqrt(Math.max(0, atZero * atZero + slope * y)));
  }

  /** The smallest solution of y = y* + k·ũ(y) above the threshold, or NaN. */
  private double detectionLimit(DoubleUnaryOperator uncertainty, double scale, double threshold) {
    double k = settings.get(K_BETA);
    DoubleUnaryOperator excess = y -> y - threshold - k * uncertainty.applyAsDouble(y);
    double low = Math.max(threshold, 1e-9 * scale);
    if (excess.applyAsDouble(low) >= 0) {
      return low;
    }
    double stride = Math.max(threshold, 1e-3 * scale);
    for (int doubling = 0; doubling < MAX_DOUBLINGS; doubling++) {
      double high = low + stride;
      if (excess.applyAsDouble(high) > 0) {
        return new BrentSolver(1e-10, 1e-12 * high, 0).solve(500, excess::applyAsDouble, low, high);
      }
      low = high;
      stride *= 2;
    }
    return Double.NaN;
  }

  private Limits limits(FirstOrder first, DeclaredResult result, double threshold, double limit) {
    double gamma = settings.get(GAMMA);
    Message note = null;
    if (Double.isNaN(limit)) {
      note = noLimit(List.of(result.name()));
      withoutLimit.add(result.name());
    }
    double y = first.expression().value();
    double size = result.unit().factor();
    double u = first.uncertainty() / size;
    PositiveNormal best = new PositiveNormal(y / first.uncertainty());
    Interval shortest = best.shortest(1 - gamma);
    return new Limits(
        threshold / size,
        limit / size,
        u * best.mean(),
        u * best.deviation(),
        u * best.quantile(gamma / 2),
        u * best.quantile(1 - gamma / 2),
        new Interval(u * shortest.low(), u * shortest.high()),
        y > threshold,
        settings.get(RULE),
        settings.get(K_ALPHA),
        settings.get(K_BETA),
        gamma,
        note);
  }
}
