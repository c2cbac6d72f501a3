package org.radbudget.core.graph;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Message;
import org.radbudget.core.result.Distribution;

/** An uncertain leaf of the graph: one budget row. It is completed while the model is built. */
public final class Input {
  /** Rows that a short budget shows as one. */
  public record Family(String name, Message label) {}

  private final int index;
  private final int node;
  private Description description;
  private String symbol;
  private String group;
  private Spread spread;
  private List<Double> readings = List.of();
  private @Nullable Family family;
  private boolean counted;
  private boolean fewCountsAllowedFor;
  private boolean seen;
  private boolean pending;
  private @Nullable DoubleUnaryOperator law;
  private int uncertaintyNode = -1;
  private int rank = Integer.MAX_VALUE;

  Input(int index, int node, String symbol, Description description, Spread spread) {
    this.index = index;
    this.node = node;
    this.symbol = symbol;
    this.description = description;
    this.spread = spread;
    group = description.group();
    counted = spread.distribution() == Distribution.POISSON;
  }

  /** Its place among the graph's inputs. */
  public int index() {
    return index;
  }

  /** Its place among the graph's nodes. */
  public int node() {
    return node;
  }

  /** Its symbol, made unique in the graph. */
  public String symbol() {
    return symbol;
  }

  /** Its place in budgets: rows come in the order that the method first took them. */
  public int rank() {
    return rank;
  }

  void rankAtMost(int place) {
    rank = Math.min(rank, place);
  }

  /** Its budget group. */
  public String group() {
    return group;
  }

  /** Its family, or null. */
  public @Nullable Family family() {
    return family;
  }

  /** Joins a family, unless it has one. */
  public void join(Family wanted) {
    if (family == null) {
      family = wanted;
    }
  }

  void rename(String newSymbol, String newGroup) {
    symbol = newSymbol;
    group = newGroup;
  }

  /** What the budget says of it; the symbol and group there are those that it was made with. */
  public Description description() {
    return description;
  }

  /** Its distribution. */
  public Spread spread() {
    seen = true;
    return spread;
  }

  /** Its standard uncertainty in coherent SI units. */
  public double u() {
    return spread().standardUncertainty();
  }

  boolean wasSeen() {
    return seen;
  }

  void restate(Description newDescription, Spread newSpread) {
    description = newDescription;
    spread = newSpread;
  }

  /** The readings that it is the mean of, if any, in coherent SI units. */
  public List<Double> readings() {
    return readings;
  }

  /** Records the readings that it is the mean of. */
  public void setReadings(List<Double> values) {
    readings = values;
  }

  /** Declares it a number of counts, whose variance follows its value one for one. */
  public void markCounted() {
    counted = true;
  }

  /** States the standard uncertainty that it would have at another value. */
  public void setVarianceLaw(DoubleUnaryOperator uncertaintyAt) {
    law = uncertaintyAt;
  }

  /** Whether it is a number of counts. */
  public boolean isCounted() {
    return counted;
  }

  /** Declares that other rows allow for the skew of this count where it is small. */
  public void markFewCountsAllowedFor() {
    fewCountsAllowedFor = true;
  }

  /** Whether other rows allow for the skew of this count. */
  public boolean areFewCountsAllowedFor() {
    return fewCountsAllowedFor;
  }

  /** Notes that the formula for its uncertainty waits for a name. */
  public void awaitUncertainty() {
    pending = true;
  }

  /** Whether its uncertainty is not known yet, and counts as 0 meanwhile. */
  public boolean isPending() {
    return pending && uncertaintyNode < 0;
  }

  /** Makes its standard uncertainty the value of an expression in the inputs. */
  public void setUncertainty(Expression formula) {
    uncertaintyNode = formula.node();
    spread = spread.withUncertainty(formula.value());
  }

  /** The node of the formula for its standard uncertainty, or −1. */
  public int uncertaintyNode() {
    return uncertaintyNode;
  }

  /** Whether it is known how its uncertainty would change with its value. */
  public boolean hasVarianceLaw() {
    return counted || uncertaintyNode >= 0;
  }

  /**
   * Its standard uncertainty had the inputs been found at other values.
   *
   * @param tape holds this input and the formula for its uncertainty
   * @param assumed the values on the tape in that case
   * @param estimates their values as measured
   */
  public double uncertaintyAt(Tape tape, double[] assumed, double[] estimates) {
    if (uncertaintyNode >= 0) {
      return Math.abs(assumed[tape.place(uncertaintyNode)]);
    }
    int place = tape.place(node);
    if (!counted || assumed[place] == estimates[place]) {
      return u();
    }
    if (law != null) {
      return law.applyAsDouble(assumed[place]);
    }
    double ofBackground =
        spread.distribution() == Distribution.POISSON ? 0 : u() * u() - estimates[place];
    return Math.sqrt(Math.max(0, Math.max(0, ofBackground) + assumed[place]));
  }
}
