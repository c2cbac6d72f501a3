package org.radbudget.core.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Quantity;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;

/**
 * The expressions of one model, in coherent SI units. Nodes are only ever appended, each after its
 * operands, so one pass forwards evaluates them and one pass backwards differentiates.
 */
public final class Graph {
  /** The most operations in a model. */
  public static final int MAX_NODES = 200_000;

  /** The most budget rows in a model. */
  public static final int MAX_INPUTS = 5000;

  private final List<Expression> nodes = new ArrayList<>();
  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, Input> bySymbol = new HashMap<>();
  private final Correlations correlations = new Correlations(inputs);
  private int taken;
  private boolean celsius;

  /** An exact value, given in coherent SI units and shown in {@code unit}. */
  public Expression constant(double value, Unit unit) {
    return append(Expression.leaf(this, nodes.size(), value, unit, null, null));
  }

  /** An exact value that the case states, so that refusals can name it. */
  public Expression constant(double value, Description description) {
    return append(
        Expression.leaf(this, nodes.size(), value, description.unit(), description, null));
  }

  /** A new uncertain input, whose estimate is given in coherent SI units. */
  public Expression input(double estimate, Description description, Spread spread) {
    if (inputs.size() >= MAX_INPUTS) {
      throw Texts.refusal("model.too-many-rows", MAX_INPUTS);
    }
    Input input =
        new Input(
            inputs.size(), nodes.size(), freeSymbol(description.symbol()), description, spread);
    inputs.add(input);
    bySymbol.put(input.symbol(), input);
    return append(
        Expression.leaf(this, nodes.size(), estimate, description.unit(), description, input));
  }

  /** Notes that the method has taken a row. */
  public void take(Input input) {
    input.rankAtMost(taken++);
  }

  /** Gives a row another symbol and group. */
  public void rename(Input input, String symbol, String group) {
    bySymbol.remove(input.symbol());
    input.rename(freeSymbol(symbol), group);
    bySymbol.put(input.symbol(), input);
  }

  private String freeSymbol(String wanted) {
    String symbol = wanted;
    for (int repeat = 2; bySymbol.containsKey(symbol); repeat++) {
      symbol = wanted + "#" + repeat;
    }
    return symbol;
  }

  Expression append(Expression node) {
    if (nodes.size() >= MAX_NODES) {
      throw Texts.refusal("model.too-large", MAX_NODES);
    }
    nodes.add(node);
    celsius |= node.isLeaf() && node.leafUnit().isCelsius();
    return node;
  }

  /** The quantity as a node of this graph. */
  public Expression own(Quantity quantity) {
    if (quantity instanceof Expression expression && expression.belongsTo(this)) {
      return expression;
    }
    throw new IllegalArgumentException(
        "a quantity of another model was used; do not keep quantities");
  }

  /** Whether any input is a temperature in °C. */
  public boolean hasCelsius() {
    return celsius;
  }

  /** The number of nodes. */
  public int size() {
    return nodes.size();
  }

  /** The node at a place. */
  public Expression node(int index) {
    return nodes.get(index);
  }

  /** The uncertain inputs, in the order they were made. */
  public List<Input> inputs() {
    return inputs;
  }

  /** The input with this symbol, or null. */
  public @Nullable Input findInput(String symbol) {
    return bySymbol.get(symbol);
  }

  /** The correlations among the inputs. */
  public Correlations correlations() {
    return correlations;
  }

  /** The estimates of all nodes, as an array that the caller may change. */
  public double[] estimates() {
    double[] values = new double[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = nodes.get(i).value();
    }
    return values;
  }

  /** Evaluates again the nodes from one place up to another, after inputs in the array changed. */
  public void update(double[] values, int from, int to) {
    for (int i = from; i <= to; i++) {
      Expression node = nodes.get(i);
      if (!node.isLeaf() && !node.isExact()) {
        values[i] = node.operation().apply(values[node.first()], values[node.second()]);
      }
    }
  }

  /** The exact derivatives of a node by each input, at the given values of all nodes. */
  public double[] gradient(Expression of, double[] values) {
    double[] adjoint = new double[of.node() + 1];
    double[] gradient = new double[inputs.size()];
    adjoint[of.node()] = 1;
    for (int i = of.node(); i >= 0; i--) {
      if (adjoint[i] == 0) {
        continue;
      }
      Expression node = nodes.get(i);
      Input input = node.input();
      if (input != null) {
        gradient[input.index()] = adjoint[i];
      } else if (!node.isExact()) {
        double a = values[node.first()];
        double b = values[node.second()];
        adjoint[node.first()] += adjoint[i] * node.operation().slopeInFirst(a, b, values[i]);
        adjoint[node.second()] += adjoint[i] * node.operation().slopeInSecond(a, b, values[i]);
      }
    }
    return gradient;
  }

  /** Sensitivity times standard uncertainty, with its sign, for each input. */
  public double[] contributions(Expression of, double[] values) {
    double[] contributions = gradient(of, values);
    for (Input input : inputs) {
      contributions[input.index()] = input.u() == 0 ? 0 : contributions[input.index()] * input.u();
    }
    return contributions;
  }

  /** The covariance of two nodes, to first order. */
  public double covariance(Expression a, Expression b) {
    double[] values = estimates();
    double[] ofFirst = contributions(a, values);
    return correlations.product(ofFirst, a.node() == b.node() ? ofFirst : contributions(b, values));
  }

  /** The nodes that an expression is computed from, itself included. */
  public BitSet reach(Expression of) {
    BitSet reached = new BitSet(of.node() + 1);
    reached.set(of.node());
    for (int i = of.node(); i >= 0; i = reached.previousSetBit(i - 1)) {
      reached.set(nodes.get(i).first());
      reached.set(nodes.get(i).second());
    }
    return reached;
  }

  /** The inputs that an expression is computed from, whatever their sensitivity. */
  public List<Input> inputsOf(Expression of) {
    BitSet reached = reach(of);
    List<Input> used = new ArrayList<>();
    for (Input input : inputs) {
      if (reached.get(input.node())) {
        used.add(input);
      }
    }
    return used;
  }

  /** The unit that follows from the units of an expression's leaves. */
  Unit naturalUnit(Expression of) {
    if (of.dimension().isNone()) {
      return Unit.ONE;
    }
    Unit[] units = new Unit[of.node() + 1];
    BitSet reached = reach(of);
    for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
      Expression node = nodes.get(i);
      Unit a = units[node.first()];
      units[i] =
          node.dimension().isNone()
              ? Unit.ONE
              : switch (node.operation()) {
                case CONSTANT, INPUT -> node.leafUnit().ofDifferences();
                case MULTIPLY -> a.times(units[node.second()], 1);
                case DIVIDE -> a.times(units[node.second()], -1);
                case POWER -> Unit.ONE.times(a, nodes.get(node.second()).value());
                case SQRT -> Unit.ONE.times(a, 0.5);
                default -> a;
              };
    }
    return units[of.node()];
  }
}
