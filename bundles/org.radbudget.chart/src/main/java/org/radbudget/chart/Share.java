package org.radbudget.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.radbudget.api.Labels;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.report.Figures;
import org.radbudget.report.Printable;

/** A named part of the variance. */
record Share(String label, double fraction) {
  static List<Share> of(List<BudgetRow> rows, Locale locale) {
    return rows.stream()
        .map(row -> new Share(Printable.line(row.label().text(locale)), row.share()))
        .toList();
  }

  /** At most so many, largest first. The last one stands for all that did not fit. */
  static List<Share> largest(List<Share> all, int most, Locale locale) {
    List<Share> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparingDouble(Share::fraction).reversed());
    if (sorted.size() > most) {
      List<Share> rest = sorted.subList(most - 1, sorted.size());
      String label = Labels.of(Share.class).message("others", rest.size()).text(locale);
      double sum = rest.stream().mapToDouble(Share::fraction).sum();
      rest.clear();
      sorted.add(new Share(label, sum));
    }
    return sorted;
  }

  String percent() {
    return Figures.share(fraction) + " %";
  }
}
