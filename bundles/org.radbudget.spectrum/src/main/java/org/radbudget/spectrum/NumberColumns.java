package org.radbudget.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.radbudget.api.Refusal;
import org.radbudget.text.DecimalMark;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/**
 * The run of lines with numbers alone in a text, and the headings above it. Unlike a table of cases
 * it may be parted by spaces, and {@code 12,345} in it is a channel and its counts.
 */
final class NumberColumns {
  private static final int MIN_ROWS = 16;
  private static final int MAX_WIDTH = 12;
  private static final int MAX_OTHER_LINES = 10_000;
  private static final int MAX_VALUES = 4 << 20;
  private static final char SPACES = ' ';

  private final List<Counts> columns = new ArrayList<>();
  private List<String> headings = List.of();
  private char separator = SPACES;
  private int firstLine;
  private boolean[] decimalComma = {};

  private NumberColumns() {}

  static NumberColumns of(String text, Predicate<String> isHeading) {
    NumberColumns table = new NumberColumns();
    Lines lines = new Lines(text);
    String above = "";
    int otherLines = 0;
    int endLine = 0;
    while (lines.skipSpace()) {
      int number = lines.line();
      String line = Typing.normalise(lines.restOfLine());
      boolean started = !table.columns.isEmpty();
      List<String> cells = split(line, started ? table.separator : separatorOf(line));
      boolean numbers =
          !cells.isEmpty() && cells.size() <= MAX_WIDTH && cells.stream().allMatch(Numbers::isBare);
      if (!numbers && ++otherLines > MAX_OTHER_LINES) {
        throw Texts.refusal("file.unknown");
      }
      if (cells.isEmpty()) {
        continue;
      }
      if (!started && Numbers.isBare(cells.get(0))) {
        List<String> names = split(above, separatorOf(line));
        if (names.stream().filter(isHeading).count() > 1
            && (!numbers || (separatorOf(line) != SPACES && names.size() > cells.size()))) {
          throw Texts.refusal("columns.broken", names.size()).atLine(number);
        }
      }
      if (numbers && !started) {
        table.start(number, line, cells.size(), above);
      }
      if (numbers && endLine == 0 && cells.size() == table.width()) {
        table.add(cells, number);
      } else if (!started && Numbers.isBare(cells.get(0))) {
        throw Texts.refusal("file.unknown").atLine(number);
      } else if (!started) {
        above =
            line.startsWith("(") || line.startsWith("[") || line.startsWith("---") ? above : line;

      } else if (endLine == 0 && !Numbers.startsWithNumber(cells.get(0))) {
        endLine = number;
      } else if (Numbers.startsWithNumber(cells.get(0))) {
        throw table.broken(endLine == 0 ? number : endLine);
      }
    }
    if (table.rows() < MIN_ROWS) {
      throw Texts.refusal("file.unknown");
    }
    return table;
  }

  int width() {
    return columns.size();
  }

  int firstLine() {
    return firstLine;
  }

  /** One for each column, or none. */
  List<String> headings() {
    return headings;
  }

  double[] column(int index) {
    return columns.get(index).toArray();
  }

  private int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  private Refusal broken(int line) {
    return rows() < MIN_ROWS && headings.isEmpty()
        ? Texts.refusal("file.unknown")
        : Texts.refusal("columns.broken", width()).atLine(line);
  }

  private void start(int number, String line, int width, String above) {
    firstLine = number;
    separator = separatorOf(line);
    List<String> names =
        split(above.startsWith("#") ? above.substring(1).trim() : above, separator);
    headings = names.size() == width ? names : List.of();
    for (int i = 0; i < width; i++) {
      columns.add(new Counts());
    }
    decimalComma = new boolean[width];
  }

  private void add(List<String> cells, int line) {
    try {
      if ((long) rows() * width() > MAX_VALUES) {
        throw Texts.refusal("channels.limit", rows(), MAX_VALUES / width());
      }
      for (int i = 0; i < cells.size(); i++) {
        columns.get(i).add(value(cells.get(i), i));
      }
    } catch (Refusal e) {
      throw e.atLine(line);
    }
  }

  /**
   * A column with a comma in its first line has decimals. In one that starts with whole numbers,
   * {@code 1,234} stays ambiguous and is refused.
   */
  private double value(String cell, int column) {
    if (columns.get(column).size() == 0) {
      decimalComma[column] = cell.indexOf(',') >= 0;
    }
    return decimalComma[column] ? Lines.number(cell) : Numbers.parse(cell, DecimalMark.AUTO);
  }

  private static char separatorOf(String line) {
    for (char candidate : new char[] {'\t', ';'}) {
      if (line.indexOf(candidate) >= 0) {
        return candidate;
      }
    }
    boolean spacesPart = line.replaceAll(" *, *", ",").contains(" ");
    return line.indexOf(',') >= 0 && !spacesPart ? ',' : SPACES;
  }

  /** The cells that are not empty, without quotation marks. */
  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      quoted ^= c == '"';
      if (i == line.length()
          || (!quoted && (c == separator || (separator == SPACES && c == '\t')))) {
        String cell = line.substring(start, i).replace("\"", "").trim();
        if (!cell.isEmpty() && !cell.chars().allMatch(sign -> sign == ',' || sign == ';')) {
          cells.add(cell);
        }
        start = i + 1;
      }
    }
    return cells;
  }
}
