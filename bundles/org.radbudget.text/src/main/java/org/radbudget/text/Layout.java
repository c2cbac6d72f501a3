package org.radbudget.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.radbudget.text.Sheet.Line;

/** Where the header and the data of a sheet are, judged by its first lines. */
final class Layout {
  /** How many lines that are not empty are looked at. */
  static final int SAMPLE = 100;

  private static final int SAMPLE_CHARACTERS = 4_000_000;

  private final Sheet sheet;
  private final List<Line> sample;
  private final List<Table.Column> columns = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private int header = -1;
  private int firstRow;
  private int knownColumns;

  private Layout(Sheet sheet, List<Line> sample) {
    this.sheet = sheet;
    this.sample = sample;
  }

  static Layout of(Sheet sheet, Predicate<String> known) throws IOException {
    List<Line> sample = new ArrayList<>();
    try (Sheet.Cursor cursor = sheet.open()) {
      long characters = 0;
      Line line;
      while (sample.size() < SAMPLE
          && characters < SAMPLE_CHARACTERS
          && (line = next(cursor)) != null) {
        sample.add(line);
        characters += line.cells().stream().mapToLong(cell -> cell.length() + 40).sum();
      }
    }
    Layout layout = new Layout(sheet, sample);
    layout.findKnownHeader(known);
    if (layout.header < 0) {
      layout.findHeaderByShape();
    }
    layout.findColumns(known);
    return layout;
  }

  /** The next line that is not empty, trimmed, and without empty cells at its end. */
  static @Nullable Line next(Sheet.Cursor cursor) throws IOException {
    for (Line line = cursor.next(); line != null; line = cursor.next()) {
      List<String> cells = new ArrayList<>(line.cells().size());
      int used = 0;
      for (String cell : line.cells()) {
        String trimmed = Typing.trim(cell);
        cells.add(trimmed);
        used = trimmed.isEmpty() ? used : cells.size();
      }
      if (used > 0) {
        return new Line(line.number(), cells.subList(0, used));
      }
    }
    return null;
  }

  Sheet sheet() {
    return sheet;
  }

  List<Table.Column> columns() {
    return columns;
  }

  /** The cell that each column takes from a line. */
  List<Integer> positions() {
    return positions;
  }

  boolean hasHeader() {
    return header >= 0;
  }

  /** The header, or an empty line 0 if there is none. */
  Line header() {
    return header < 0 ? new Line(0, List.of()) : sample.get(header);
  }

  /** The number of the last line above the data. */
  int linesAbove() {
    return firstRow == 0 ? 0 : sample.get(firstRow - 1).number();
  }

  /** The first lines of data. */
  List<Line> body() {
    return sample.subList(firstRow, sample.size());
  }

  int knownColumns() {
    return knownColumns;
  }

  /** The number of cells in the header or in most lines, whichever is greater. */
  int width() {
    return Math.max(header().cells().size(), usualWidth(body()));
  }

  /** How many lines of data have the table's width. */
  int regularity() {
    int width = width();
    return (int) body().stream().filter(line -> line.cells().size() == width).count();
  }

  /**
   * The header is the line with most known names. Among equals it is one without numbers, for a
   * note such as {@code date, 2020-11-01} may stand above it, and then the widest.
   */
  private void findKnownHeader(Predicate<String> known) {
    long best = 0;
    for (int i = 0; i < sample.size(); i++) {
      int count = 0;
      for (String cell : sample.get(i).cells()) {
        boolean name = !Typing.key(cell).isEmpty() && !Numbers.isBare(cell);
        count += name && known.test(Headings.parse(cell, known).name()) ? 1 : 0;
      }
      long rank = (2L * count + (isText(sample.get(i)) ? 1 : 0)) * Tables.MAX_CELLS * 2;
      rank += sample.get(i).cells().size();
      if (count > 0 && rank > best && (header < 0 || count > knownColumns || !isData(header + 1))) {
        best = rank;
        header = i;
        firstRow = i + 1;
        knownColumns = count;
      }
    }
  }

  /** Whether a line is the first of a run of numbers, and so its predecessor a true header. */
  private boolean isData(int index) {
    return isText(sample.get(index - 1)) && Numbers.startsWithNumber(firstCell(sample.get(index)));
  }

  /** With no name to go by, the data start at the first full line that starts with a number. */
  private void findHeaderByShape() {
    int width = usualWidth(sample);
    for (int i = 0; i < sample.size(); i++) {
      Line line = sample.get(i);
      boolean full = line.cells().size() >= width;
      boolean textBelow = i + 1 < sample.size() && isText(sample.get(i + 1));
      boolean units = header >= 0 && header == i - 1 && isUnitsRow(line);
      if (Numbers.isBare(firstCell(line))
          || (width == 1 && !units && isSpoiltValue(i))
          || (full && Numbers.startsWithNumber(firstCell(line)))
          || (full && !isText(line) && (header >= 0 || !textBelow))) {
        firstRow = header < 0 ? i : header + 1;
        return;
      }

      if (isText(line) && !units && (full || width == 2)) {
        header = i;
      }
    }
    header = sample.isEmpty() ? -1 : 0;
    firstRow = header + 1;
  }

  /** In a single column, a first value that is no number must not pass for the header. */
  private boolean isSpoiltValue(int index) {
    String cell = firstCell(sample.get(index));
    if (Headings.isPlaceholder(cell)) {
      return true;
    }
    if (header < 0 || header().number() != sample.get(index).number() - 1 || hasUnit(cell)) {
      return false;
    }
    return hasUnit(firstCell(header())) || cell.matches(".*\\d[.,]\\d.*");
  }

  private static boolean hasUnit(String heading) {
    return Headings.isUnit(Headings.parse(heading, name -> false).unit());
  }

  private void findColumns(Predicate<String> known) {
    List<String> headings = header().cells();
    List<String> units = List.of();
    if (hasHeader() && firstRow < sample.size() && isUnitsRow(sample.get(firstRow))) {
      units = sample.get(firstRow++).cells();
    }
    int width = hasHeader() ? headings.size() : usualWidth(body());
    for (int i = 0; i < width; i++) {
      Table.Column column = Headings.parse(cell(headings, i), known);
      if (column.unit().isEmpty() && !cell(units, i).isEmpty()) {
        column = new Table.Column(column.name(), Headings.unit(cell(units, i)));
      }
      if (!column.name().isEmpty() || isUsed(i)) {
        columns.add(column);
        positions.add(i);
      }
    }
  }

  private boolean isUsed(int position) {
    return body().stream().anyMatch(line -> !cell(line.cells(), position).isEmpty());
  }

  /** A lone letter such as {@code d} may be a heading too, unless the header is known already. */
  private boolean isUnitsRow(Line line) {
    boolean any = false;
    for (int i = 0; i < line.cells().size(); i++) {
      String cell = line.cells().get(i);
      boolean unit = Headings.isUnit(cell) && !Typing.key(cell(header().cells(), i)).equals("id");
      if (!unit && !Headings.isBracketed(cell) && !cell.isEmpty() && !cell.equals("-")) {
        return false;
      }
      any |= !cell.isEmpty() && (!unit || cell.length() > 1 || knownColumns > 0);
    }
    return any;
  }

  private static boolean isText(Line line) {
    return line.cells().stream()
        .noneMatch(
            cell -> Typing.isDigit(Typing.normalise(cell), 0) || Numbers.startsWithNumber(cell));
  }

  private static String firstCell(Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  /** The commonest number of cells in the lines that hold numbers. */
  private static int usualWidth(List<Line> lines) {
    Map<Integer, Integer> tally = new HashMap<>();
    int usual = 0;
    for (Line line : lines) {
      int width = line.cells().size();
      int count = tally.merge(width, isText(line) ? 1 : SAMPLE, Integer::sum);
      usual = count >= tally.getOrDefault(usual, 0) ? width : usual;
    }
    return usual;
  }

  static String cell(List<String> cells, int position) {
    return position < cells.size() ? cells.get(position) : "";
  }
}
