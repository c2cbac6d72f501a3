package org.radbudget.core.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Graph;
import org.radbudget.core.graph.Input;

/**
 * A quantity of the case in the graph.
 *
 * @param rows one for each of its parts; the first carries its value
 */
record StatedQuantity(ParsedQuantity parsed, Expression expression, List<Input> rows) {

  /** Gives its rows another symbol or group, or both. */
  void rename(Graph graph, @Nullable String symbol, @Nullable String group) {
    for (Input row : rows) {
      String suffix = row.description().symbol().substring(parsed.whole().symbol().length());
      graph.rename(
          row,
          symbol == null ? row.symbol() : symbol + suffix,
          group == null ? row.group() : group);
    }
  }
}
