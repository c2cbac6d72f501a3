package org.radbudget.report.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.radbudget.api.Labels;
import org.radbudget.core.result.Budget;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.CorrelationTerm;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.Subtotal;
import org.radbudget.report.BudgetColumn;
import org.radbudget.report.Budgets;
import org.radbudget.report.Figures;

/** The budget of one result as a table for a terminal. */
final class TextBudget {
  private static final Labels LABELS = Labels.of(TextBudget.class);

  /** The bar comes last, since terminals in East Asia disagree about the width of its blocks. */
  private static final List<BudgetColumn> COLUMNS =
      List.of(
          BudgetColumn.LABEL,
          BudgetColumn.VALUE,
          BudgetColumn.UNIT,
          BudgetColumn.DISTRIBUTION,
          BudgetColumn.DIVISOR,
          BudgetColumn.STANDARD_UNCERTAINTY,
          BudgetColumn.SENSITIVITY,
          BudgetColumn.CONTRIBUTION,
          BudgetColumn.RELATIVE,
          BudgetColumn.DEGREES_OF_FREEDOM,
          BudgetColumn.SHARE);

  private static final String EIGHTHS = "▏▎▍▌▋▊▉";
  private static final int BAR_LENGTH = 6;

  private final Grid grid = new Grid("wrllrrrrrrrl");
  private final Measurand result;
  private final Locale locale;
  private double largestShare;

  private TextBudget(Measurand result, Locale locale) {
    this.result = result;
    this.locale = locale;
    for (BudgetRow row : result.budget().rows()) {
      largestShare = Math.max(largestShare, row.share());
    }
  }

  static Grid of(Measurand result, Map<String, String> names, Locale locale) {
    TextBudget table = new TextBudget(result, locale);
    table.headings();
    table.rows();
    table.terms(names);
    table.totals();
    return table.grid;
  }

  private void headings() {
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    for (BudgetColumn column : COLUMNS) {
      String key = "heading." + column.name().toLowerCase(Locale.ROOT).replace('_', '-');
      String heading =
          (LABELS.has(key) ? LABELS.message(key, result.unit()) : column.label()).text(locale);
      int split = heading.indexOf('\n');
      first.add(split < 0 ? heading : heading.substring(0, split));
      second.add(split < 0 ? "" : heading.substring(split + 1));
    }
    first.add("");
    second.add("");
    grid.row(0, first);
    grid.row(0, second);
    grid.rule();
  }

  private void rows() {
    Budget budget = result.budget();
    boolean grouped = budget.groups().size() > 1;
    for (Subtotal group : budget.groups()) {
      if (grouped) {
        subtotal(group, "");
      }
      for (BudgetRow row : budget.rows()) {
        if (row.group().equals(group.name())) {
          row(row, grouped ? 2 : 0);
        }
      }
    }
  }

  private void row(BudgetRow row, int indent) {
    List<String> cells = new ArrayList<>();
    for (BudgetColumn column : COLUMNS) {
      String cell = column.text(result, row, locale);
      if (column == BudgetColumn.LABEL) {
        cell = Budgets.name(row, locale);
      } else if (column == BudgetColumn.DISTRIBUTION) {
        cell = row.type() + " " + cell;
      }
      cells.add(cell);
    }
    cells.add(bar(row.share()));
    grid.row(indent, cells);
    if (row.note() != null) {
      grid.note(indent + 2, "› " + row.note().text(locale));
    }
  }

  private void terms(Map<String, String> names) {
    List<CorrelationTerm> terms = result.budget().correlationTerms();
    if (!terms.isEmpty()) {
      grid.note(0, Budgets.correlationTerms().text(locale));
    }
    for (CorrelationTerm term : terms) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i <= COLUMNS.size(); i++) {
        cells.add("");
      }
      String a = names.getOrDefault(term.a(), term.a());
      cells.set(0, Budgets.pair(a, names.getOrDefault(term.b(), term.b())).text(locale));
      cells.set(COLUMNS.indexOf(BudgetColumn.DISTRIBUTION), "r = " + Figures.fixed(term.r(), 3));
      cells.set(COLUMNS.indexOf(BudgetColumn.SHARE), Figures.share(term.share()));
      grid.row(2, cells);
    }
  }

  private void totals() {
    grid.rule();
    for (Subtotal subtotal : result.budget().subtotals()) {
      subtotal(subtotal, "");
    }
    subtotal(Budgets.combined(result), Figures.degreesOfFreedom(result.degreesOfFreedom()));
  }

  private void subtotal(Subtotal subtotal, String degreesOfFreedom) {
    List<String> cells = new ArrayList<>();
    for (BudgetColumn column : COLUMNS) {
      cells.add(
          column == BudgetColumn.DEGREES_OF_FREEDOM
              ? degreesOfFreedom
              : column.text(subtotal, locale));
    }
    cells.add("");
    grid.row(0, cells);
  }

  /** The largest row has the full length. */
  private String bar(double share) {
    int eighths = share > 0 ? (int) Math.round(8 * BAR_LENGTH * share / largestShare) : 0;
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }
}
