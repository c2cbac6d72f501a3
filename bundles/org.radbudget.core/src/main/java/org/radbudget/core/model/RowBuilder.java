package org.radbudget.core.model;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Quantity;
import org.radbudget.api.Row;
import org.radbudget.api.Values;
import org.radbudget.core.binding.BoundValues;
import org.radbudget.core.binding.Workspace;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.graph.Description;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Input;
import org.radbudget.core.graph.Spread;
import org.radbudget.core.result.Distribution;
import org.radbudget.core.result.EvaluationType;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;

/** Makes a budget row that a method derives. */
final class RowBuilder implements Row {
  private final Workspace work;
  private final String symbol;
  private @Nullable Message label;
  private @Nullable Message note;
  private String group = FieldInfo.DEFAULT_GROUP;
  private String field = "";
  private EvaluationType type = EvaluationType.B;
  private double degrees = Double.POSITIVE_INFINITY;
  private boolean fewCountsAllowedFor;

  RowBuilder(Workspace work, String symbol) {
    this.work = work;
    this.symbol = symbol;
  }

  @Override
  public Row label(Message text) {
    label = text;
    return this;
  }

  @Override
  public Row inGroup(String name) {
    group = name;
    return this;
  }

  @Override
  public Row note(Message text) {
    note = text;
    return this;
  }

  @Override
  public Row typeA() {
    type = EvaluationType.A;
    return this;
  }

  @Override
  public Row degreesOfFreedom(double stated) {
    if (!(stated >= 1)) {
      throw new IllegalArgumentException(
          "the row " + symbol + " has " + stated + " degrees of freedom");
    }
    degrees = stated;
    return this;
  }

  @Override
  public Row from(Values values, Field<?> source) {
    field = ((BoundValues) values).pathOf(source);
    return this;
  }

  @Override
  public Row fewCountsAllowedFor() {
    fewCountsAllowedFor = true;
    return this;
  }

  @Override
  public Expression normal(double value, double standardUncertainty, String unit) {
    return make(
        value, unit, Spread.normal(standardUncertainty * Unit.parse(unit).factor(), 1, degrees));
  }

  @Override
  public Quantity rectangular(double value, double halfWidth, String unit) {
    return make(
        value,
        unit,
        Spread.bounded(
            Distribution.RECTANGULAR, halfWidth * Unit.parse(unit).factor(), 0, degrees));
  }

  @Override
  public Quantity triangular(double value, double halfWidth, String unit) {
    return make(
        value,
        unit,
        Spread.bounded(Distribution.TRIANGULAR, halfWidth * Unit.parse(unit).factor(), 0, degrees));
  }

  @Override
  public Quantity counts(double counts) {
    typeA();
    return make(counts, "", Spread.poisson(counts));
  }

  @Override
  public Expression netCounts(double counts, double standardUncertainty) {
    typeA();
    Expression net = normal(counts, standardUncertainty, "");
    Objects.requireNonNull(net.input()).markCounted();
    return net;
  }

  @Override
  public Quantity netCounts(
      double counts, double standardUncertainty, DoubleUnaryOperator uncertaintyAt) {
    Expression net = netCounts(counts, standardUncertainty);
    Objects.requireNonNull(net.input()).setVarianceLaw(uncertaintyAt);
    return net;
  }

  @Override
  public Quantity logNormal(double mean, double standardUncertainty, String unit) {
    return skewed(Distribution.LOG_NORMAL, mean, standardUncertainty, unit);
  }

  @Override
  public Quantity gamma(double mean, double standardUncertainty, String unit) {
    return skewed(Distribution.GAMMA, mean, standardUncertainty, unit);
  }

  private Quantity skewed(Distribution shape, double mean, double u, String unitText) {
    Unit unit = Unit.parse(unitText);
    if (unit.toSi(mean) <= 0) {
      throw new IllegalArgumentException("the row " + symbol + " needs a mean above zero");
    }
    return make(mean, unitText, Spread.skewed(shape, unit.toSi(mean), u * unit.factor(), degrees));
  }

  @Override
  public Quantity negligible(double value, String unit, Message reason) {
    note = reason;
    return make(value, unit, Spread.NEGLIGIBLE);
  }

  @Override
  public Quantity notEvaluated(double value, String unit, Message reason) {
    note = reason;
    return make(value, unit, Spread.NOT_EVALUATED);
  }

  private Expression make(double value, String unitText, Spread spread) {
    Message shown = label != null ? label : work.method().message("row." + symbol);
    double u = spread.standardUncertainty();
    if (!Double.isFinite(value) || !Double.isFinite(u) || u < 0) {
      throw Texts.refusal("model.row-not-finite", shown, value, u).inField(field);
    }
    Unit unit = Unit.parse(unitText);
    Description description =
        new Description(symbol, shown, group, field, type, value, unit, note, null);
    Expression made = work.graph().input(unit.toSi(value), description, spread);
    Input input = Objects.requireNonNull(made.input());
    if (fewCountsAllowedFor) {
      input.markFewCountsAllowedFor();
    }
    work.graph().take(input);
    return made;
  }
}
