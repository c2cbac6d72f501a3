package org.radbudget.core.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.radbudget.core.binding.Workspace;
import org.radbudget.core.graph.Description;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Graph;
import org.radbudget.core.model.DeclaredResult;
import org.radbudget.core.unit.Dimension;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;

/**
 * Guards against the offset of the Celsius scale being counted twice, or where it does not belong.
 */
final class Temperatures {
  private static final Dimension TEMPERATURE = Unit.parse("K").dimension();

  private Temperatures() {}

  /** Shifting every temperature by 1 K shifts a temperature by 1 K, and a difference by nothing. */
  static void check(Workspace work, FirstOrder first, DeclaredResult result) {
    if (!result.unit().dimension().equals(TEMPERATURE)) {
      return;
    }
    Graph graph = first.graph();
    int last = first.expression().node();
    double[] celsius = first.estimates();
    double[] all = first.estimates();
    Set<String> shifted = new HashSet<>();
    for (int i = 0; i <= last; i++) {
      Expression node = graph.node(i);
      Description stated = node.description();
      if (stated != null && node.dimension().equals(TEMPERATURE) && shifted.add(stated.field())) {
        celsius[i] += stated.unit().isCelsius() ? 1 : 0;
        all[i] += stated.unit().isCelsius() || node.value() > 100 ? 1 : 0;
      }
    }
    if (shiftOf(graph, celsius, last) > 1.5) {
      work.warn("warning.celsius-sum", result.name());
    }
    if (result.unit().isCelsius()
        && Math.abs(shiftOf(graph, all, last)) < 1e-6
        && !Arrays.equals(all, first.estimates())) {
      throw Texts.refusal("result.difference-in-celsius", result.name()).inField("results");
    }
  }

  private static double shiftOf(Graph graph, double[] leaves, int last) {
    double[] values = leaves.clone();
    for (int i = 0; i <= last; i++) {
      Expression node = graph.node(i);
      values[i] = node.operation().apply(values[node.first()], values[node.second()]);
    }
    return values[last] - graph.node(last).value();
  }
}
