package org.radbudget.report.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.radbudget.core.result.Budget;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.CorrelationTerm;
import org.radbudget.core.result.Subtotal;

/** Which row of its sheet each part of a budget has, and the sums that follow from that. */
final class Positions {
  static final int HEADINGS = 5;

  /** Stands for the group of a term whose rows are in two. It sorts after every name. */
  private static final String BETWEEN_GROUPS = String.valueOf(Character.MAX_VALUE);

  private final Budget budget;
  private final Map<String, BudgetRow> bySymbol = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Map<String, Integer> groups = new HashMap<>();
  private final Map<CorrelationTerm, Integer> terms = new HashMap<>();
  private final Map<String, List<CorrelationTerm>> termsByGroup;
  private final int termsHeading;
  private final int firstSubtotal;

  Positions(Budget budget) {
    this.budget = budget;
    int next = HEADINGS + 1;
    for (Subtotal group : budget.groups()) {
      groups.put(group.name(), next++);
      for (BudgetRow row : budget.rowsOf(group.name())) {
        bySymbol.put(row.symbol(), row);
        rows.put(row.symbol(), next++);
      }
    }
    termsHeading = next++;
    // The terms of a group lie together, so that one range sums them.
    termsByGroup = budget.correlationTerms().stream().collect(Collectors.groupingBy(this::groupOf));
    for (String group : termsByGroup.keySet().stream().sorted().toList()) {
      for (CorrelationTerm term : termsByGroup.getOrDefault(group, List.of())) {
        terms.put(term, next++);
      }
    }
    firstSubtotal = terms.isEmpty() ? next : next + 1;
  }

  int row(String symbol) {
    return Objects.requireNonNull(rows.get(symbol));
  }

  int group(Subtotal group) {
    return Objects.requireNonNull(groups.get(group.name()));
  }

  int term(CorrelationTerm term) {
    return Objects.requireNonNull(terms.get(term));
  }

  int termsHeading() {
    return termsHeading;
  }

  int firstSubtotal() {
    return firstSubtotal;
  }

  int combined() {
    return firstSubtotal + budget.subtotals().size();
  }

  int value() {
    return combined() + 2;
  }

  int factor() {
    return value() + 1;
  }

  int expanded() {
    return factor() + 1;
  }

  /** The range of a column over all rows and correlation terms. */
  String all(Column column) {
    return column.range(HEADINGS + 1, firstSubtotal - 1);
  }

  /** The sum of a group's rows and of the correlation terms among them. */
  String varianceOf(Subtotal group) {
    int last = group(group) + budget.rowsOf(group.name()).size();
    String ranges = Column.VARIANCE.range(group(group) + 1, last);
    List<CorrelationTerm> within = termsByGroup.getOrDefault(group.name(), List.of());
    if (!within.isEmpty()) {
      int first = term(within.get(0));
      ranges += "," + Column.VARIANCE.range(first, first + within.size() - 1);
    }
    return "SUM(" + ranges + ")";
  }

  /** The sum over type A or type B; empty for a method's own subtotal, whose rows are not known. */
  String varianceOfSubtotal(Subtotal subtotal) {
    String type = Map.of("type-a", "A", "type-b", "B").get(subtotal.name());
    return type == null
        ? ""
        : "SUMIF(" + all(Column.TYPE) + ",\"" + type + "\"," + all(Column.VARIANCE) + ")";
  }

  /** The type that both rows of a term have, or empty. */
  String typeOf(CorrelationTerm term) {
    BudgetRow a = input(term.a());
    return a.type() == input(term.b()).type() ? a.type().name() : "";
  }

  private String groupOf(CorrelationTerm term) {
    String group = input(term.a()).group();
    return group.equals(input(term.b()).group()) ? group : BETWEEN_GROUPS;
  }

  private BudgetRow input(String symbol) {
    return Objects.requireNonNull(bySymbol.get(symbol));
  }
}
