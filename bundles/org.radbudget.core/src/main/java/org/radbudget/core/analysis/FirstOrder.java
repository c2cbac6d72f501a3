package org.radbudget.core.analysis;

import java.util.List;
import org.radbudget.core.graph.Cluster;
import org.radbudget.core.graph.Correlations;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Graph;
import org.radbudget.core.graph.Input;
import org.radbudget.core.model.Finiteness;

/** The law of propagation of uncertainty for one expression (JCGM 100, 5), in coherent SI units. */
public final class FirstOrder {
  private final Graph graph;
  private final Expression expression;
  private final List<Input> inputs;
  private final double[] estimates;
  private final double[] sensitivities;
  private final double[] contributions;
  private final double variance;

  /** Propagates to an expression. The name is for refusals. */
  public FirstOrder(Graph graph, Expression expression, String name) {
    this.graph = graph;
    this.expression = expression;
    inputs = graph.inputsOf(expression);
    estimates = graph.estimates();
    sensitivities = graph.gradient(expression, estimates);
    contributions = new double[sensitivities.length];
    double squares = 0;
    for (Input input : inputs) {
      double contribution = input.u() == 0 ? 0 : sensitivities[input.index()] * input.u();
      contributions[input.index()] = contribution;
      squares += contribution * contribution;
    }
    Finiteness.requireSlopes(name, inputs, contributions);
    double sum = graph.correlations().product(contributions, contributions);
    // What is left when correlated terms cancel is rounding, not uncertainty.
    variance = sum > 1e-15 * squares ? sum : 0;
  }

  Graph graph() {
    return graph;
  }

  Expression expression() {
    return expression;
  }

  /** The rows that the expression is computed from. */
  List<Input> inputs() {
    return inputs;
  }

  /** A copy of the estimates of all nodes. */
  double[] estimates() {
    return estimates.clone();
  }

  double sensitivity(Input input) {
    return sensitivities[input.index()];
  }

  /** Sensitivity times standard uncertainty, with its sign. */
  double contribution(Input input) {
    return contributions[input.index()];
  }

  double variance() {
    return variance;
  }

  /** The combined standard uncertainty. */
  public double uncertainty() {
    return Math.sqrt(variance);
  }

  /** The correlation coefficient with another result of the same graph; 0 if either is exact. */
  public double correlationWith(FirstOrder other) {
    if (variance == 0 || other.variance == 0) {
      return 0;
    }
    double covariance = graph.correlations().product(contributions, other.contributions);
    return Math.max(-1, Math.min(1, covariance / uncertainty() / other.uncertainty()));
  }

  /**
   * The effective degrees of freedom: Welch and Satterthwaite's formula over independent clusters.
   *
   * <p>A cluster adds (Σ vᵢ/√νᵢ)² to the denominator, where vᵢ is an input's part of the variance
   * with half of each of its correlation terms. For inputs that share their degrees of freedom that
   * is Willink's generalisation (Metrologia 44, 2007). Otherwise it takes their estimated
   * uncertainties as wholly dependent, and never gives fewer than the fewest among the inputs.
   */
  public double degreesOfFreedom() {
    if (variance == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] parts = new double[contributions.length];
    double fewest = Double.POSITIVE_INFINITY;
    for (Input input : inputs) {
      parts[input.index()] = contribution(input) * contribution(input) / variance;
      fewest =
          contribution(input) == 0 ? fewest : Math.min(fewest, input.spread().degreesOfFreedom());
    }
    if (Double.isInfinite(fewest)) {
      return fewest;
    }
    double denominator = 0;
    for (Cluster cluster : graph.correlations().clusters(inputs)) {
      for (Correlations.Pair pair : cluster.pairs()) {
        double half = pair.r() * contribution(pair.a()) * contribution(pair.b()) / variance;
        parts[pair.a().index()] += half;
        parts[pair.b().index()] += half;
      }
      double sum = 0;
      for (Input input : cluster.members()) {
        sum += parts[input.index()] / Math.sqrt(input.spread().degreesOfFreedom());
      }
      denominator += sum * sum;
    }
    double effective = Math.max(fewest, 1 / denominator);
    return Math.abs(effective - Math.rint(effective)) < 1e-12 * effective
        ? Math.rint(effective)
        : effective;
  }
}
