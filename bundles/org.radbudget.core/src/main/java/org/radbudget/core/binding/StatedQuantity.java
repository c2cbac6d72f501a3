package org.radbudget.core.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.graph.Description;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Graph;
import org.radbudget.core.graph.Input;

/**
 * A quantity of the case in the graph.
 *
 * @param rows its budget rows; the first carries its value
 * @param formulas the rows whose uncertainty is yet to be found from a {@code u-formula}
 * @param readings in coherent SI units, as are the series
 */
record StatedQuantity(
    Expression expression,
    Description description,
    List<Input> rows,
    List<Pending> formulas,
    List<Double> readings,
    List<List<Double>> series) {

  record Pending(Input row, String formula, Place place) {}

  /** Gives its rows another symbol or group, or both. */
  void rename(Graph graph, @Nullable String symbol, @Nullable String group) {
    for (Input row : rows) {
      String suffix = row.description().symbol().substring(description.symbol().length());
      graph.rename(
          row,
          symbol == null ? row.symbol() : symbol + suffix,
          group == null ? row.group() : group);
    }
  }
}
