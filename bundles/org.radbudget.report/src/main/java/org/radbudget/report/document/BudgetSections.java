package org.radbudget.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.radbudget.core.result.Budget;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.CorrelationTerm;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.Subtotal;
import org.radbudget.report.BudgetColumn;
import org.radbudget.report.Budgets;
import org.radbudget.report.Figures;
import org.radbudget.report.Findings;
import org.radbudget.report.Illustration;
import org.radbudget.report.document.Block.Content;
import org.radbudget.report.document.Block.Role;
import org.radbudget.report.document.Block.Row;
import org.radbudget.report.document.Block.Tone;

/** A section for each result: its model, its budget, what else was found, and its pictures. */
final class BudgetSections {
  private static final double SHORTEST_BAR = 0.02;
  private static final List<BudgetColumn> COLUMNS =
      List.of(BudgetColumn.values()).stream()
          .filter(column -> column != BudgetColumn.SYMBOL && column != BudgetColumn.NOTE)
          .toList();

  private final Evaluation evaluation;
  private final Draft draft;
  private final Map<String, String> names;
  private boolean causesShown;

  BudgetSections(Evaluation evaluation, Draft draft) {
    this.evaluation = evaluation;
    this.draft = draft;
    names = Budgets.names(evaluation, draft.locale());
  }

  void write() {
    for (Measurand result : Budgets.ordered(evaluation)) {
      draft.section(draft.say("budget", result.label()));
      if (!result.equations().isEmpty()) {
        draft.paragraph(Tone.EQUATION, String.join("\n", result.equations()));
      }
      if (!result.budget().rows().isEmpty()) {
        table(result);
        draft.paragraph(Tone.SMALL, draft.say("legend"));
      }
      findings(Findings.uncertainty(result));
      if (result.limits() != null) {
        findings(Findings.limits(result, result.limits()));
      }
      if (result.monteCarlo() != null) {
        findings(Findings.monteCarlo(result, result.monteCarlo()));
      }
      if (!result.intermediate()) {
        figures(result);
      }
    }
  }

  private void findings(Findings findings) {
    draft.findings(draft.text(findings.title()), findings);
  }

  /** The results of one case have much the same causes, so these are drawn once. */
  private void figures(Measurand result) {
    for (Illustration illustration : Illustration.of(result)) {
      boolean causes = illustration instanceof Illustration.CauseAndEffect;
      if (!causes || !causesShown) {
        draft.figure(draft.say("topic", illustration.title(), result.label()), illustration);
      }
      causesShown |= causes;
    }
  }

  private void table(Measurand result) {
    Budget budget = result.budget();
    double largest = budget.rows().stream().mapToDouble(BudgetRow::share).max().orElse(0);
    List<Row> rows = new ArrayList<>();
    for (Subtotal group : budget.groups()) {
      if (budget.groups().size() > 1) {
        rows.add(Row.of(Role.GROUP, cells(column -> column.text(group, draft.locale()))));
      }
      for (BudgetRow row : budget.rowsOf(group.name())) {
        rows.add(row(result, row, largest));
      }
    }
    if (!budget.correlationTerms().isEmpty()) {
      double share = budget.correlationTerms().stream().mapToDouble(CorrelationTerm::share).sum();
      rows.add(term(Role.GROUP, draft.text(Budgets.correlationTerms()), "", share));
    }
    for (CorrelationTerm term : budget.correlationTerms()) {
      String a = names.getOrDefault(term.a(), term.a());
      String label = draft.text(Budgets.pair(a, names.getOrDefault(term.b(), term.b())));
      rows.add(
          term(
              Role.ITEM,
              label,
              "r = " + Figures.typeset(Figures.fixed(term.r(), 3)),
              term.share()));
    }
    for (Subtotal subtotal : budget.subtotals()) {
      rows.add(Row.of(Role.SUBTOTAL, cells(column -> column.text(subtotal, draft.locale()))));
    }
    rows.add(total(result));
    draft.table(
        Block.Look.DENSE, COLUMNS.stream().map(column -> column(column, result)).toList(), rows);
  }

  private Row row(Measurand result, BudgetRow row, double largestShare) {
    List<String> cells =
        cells(
            column ->
                column == BudgetColumn.LABEL
                    ? Budgets.name(row, draft.locale())
                    : column.text(result, row, draft.locale()));
    String note = BudgetColumn.NOTE.text(result, row, draft.locale());
    double bar = row.share() / largestShare;
    return new Row(Role.ITEM, cells, note, bar >= SHORTEST_BAR ? bar : 0);
  }

  private static Row term(Role role, String label, String coefficient, double share) {
    return Row.of(
        role,
        cells(
            column ->
                switch (column) {
                  case LABEL -> label;
                  case DISTRIBUTION -> coefficient;
                  case SHARE -> Figures.share(share);
                  default -> "";
                }));
  }

  private Row total(Measurand result) {
    return Row.of(
        Role.TOTAL,
        cells(
            column ->
                column == BudgetColumn.DEGREES_OF_FREEDOM
                    ? Figures.degreesOfFreedom(result.degreesOfFreedom())
                    : column.text(Budgets.combined(result), draft.locale())));
  }

  private Block.Column column(BudgetColumn column, Measurand result) {
    String heading = draft.text(column.label());
    if (column == BudgetColumn.DEGREES_OF_FREEDOM) {
      heading = "ν";
    } else if (column == BudgetColumn.STANDARD_UNCERTAINTY) {
      heading = draft.say("column.stacked-uncertainty");
    } else if (column == BudgetColumn.CONTRIBUTION && !result.unit().isEmpty()) {
      heading += "\n(" + result.unit() + ")";
    }
    Content words = column == BudgetColumn.LABEL ? Content.TEXT : Content.WORD;
    return new Block.Column(heading, column.isNumeric() ? Content.NUMBER : words);
  }

  private static List<String> cells(Function<BudgetColumn, String> cell) {
    return COLUMNS.stream()
        .map(
            column -> column.isNumeric() ? Figures.typeset(cell.apply(column)) : cell.apply(column))
        .toList();
  }
}
