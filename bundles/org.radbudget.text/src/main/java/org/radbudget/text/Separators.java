package org.radbudget.text;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.radbudget.api.Refusal;

/** Finds out whether tabs, semicolons or commas part the cells of a text, or nothing does. */
final class Separators {
  /** In order of preference. A semicolon beats a comma, which may be a decimal mark. */
  private static final char[] CANDIDATES = {'\t', ';', ','};

  private static final Comparator<Layout> BETTER =
      Comparator.comparingInt(Layout::knownColumns).thenComparingInt(Layout::regularity);

  private Separators() {}

  /**
   * Tries each separator on the first lines.
   *
   * @param pasted whether the text comes from a spreadsheet's clipboard, which parts cells by tabs
   */
  static Layout layOut(
      SeparatedText.Source text, DecimalMark mark, boolean pasted, Predicate<String> known)
      throws IOException {
    Layout best = null;
    char separator = SeparatedText.NONE;
    Refusal failure = null;
    for (char candidate : CANDIDATES) {
      try {
        Layout layout = Layout.of(new SeparatedText(text, candidate), known);
        if ((layout.width() > 1 || endsFirstLine(layout))
            && (best == null || beats(layout, best, candidate))) {
          best = layout;
          separator = candidate;
        }
      } catch (Refusal e) {
        failure = e;
      }
    }
    if (best != null && (separator != ',' || best.width() == 1)) {
      return best;
    }
    if (best == null && failure != null) {
      throw failure;
    }
    if (best != null && (best.knownColumns() > 1 || !mayBeDecimalCommas(best, mark))) {
      return best;
    }
    Layout single = Layout.of(new SeparatedText(text, SeparatedText.NONE), known);
    if (best != null && !pasted && mark == DecimalMark.AUTO && !single.hasHeader()) {
      refuseIfAllArePairs(best.body());
    }
    return single;
  }

  /** A single column may still have a separator at the end of its lines. */
  private static boolean endsFirstLine(Layout layout) throws IOException {
    try (Sheet.Cursor cursor = layout.sheet().open()) {
      Sheet.Line first = cursor.next();
      return first != null && first.cells().size() > 1 && first.cells().get(1).isBlank();
    }
  }

  private static boolean beats(Layout layout, Layout best, char separator) {
    return separator == ','
        ? layout.knownColumns() > best.knownColumns()
        : BETTER.compare(layout, best) > 0;
  }

  /** Whether the commas may all be inside numbers, in a column whose heading has none. */
  private static boolean mayBeDecimalCommas(Layout layout, DecimalMark mark) {
    if (layout.hasHeader()
        && layout.columns().stream().filter(c -> !c.name().isEmpty()).count() > 1) {
      return false;
    }
    if (mark == DecimalMark.POINT && !layout.hasHeader()) {
      return false;
    }
    return layout.body().stream()
        .allMatch(line -> Numbers.startsWithNumber(String.join(",", line.cells())));
  }

  private static void refuseIfAllArePairs(List<Sheet.Line> body) {
    if (!body.isEmpty() && body.stream().allMatch(line -> line.cells().size() == 2)) {
      Sheet.Line first = body.get(0);
      throw Refusals.of("table.pairs", Typing.excerpt(String.join(",", first.cells())))
          .atLine(first.number());
    }
  }
}
