package org.radbudget.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Refusal;

/**
 * The rows of a table, read as they are asked for. Titles, empty rows and empty columns are left
 * out. It has been read through once already, so a file that is broken further down never opens.
 */
public final class Table implements AutoCloseable, Iterable<Table.Row> {
  /**
   * A column's heading.
   *
   * @param name as written, without the unit; empty if the column has no heading
   * @param unit the unit in the heading, or empty
   */
  public record Column(String name, String unit) {}

  /** One row of data. */
  public static final class Row {
    private final int line;
    private final List<String> cells;
    private final String surplus;

    private Row(int line, List<String> cells, String surplus) {
      this.line = line;
      this.cells = cells;
      this.surplus = surplus;
    }

    /** Its line in the file or row in the sheet, from 1. */
    public int line() {
      return line;
    }

    /**
     * One trimmed cell for each column.
     *
     * @throws Refusal if the row has a cell under no column, as a stray decimal comma makes
     */
    public List<String> cells() {
      if (!surplus.isEmpty()) {
        throw Refusals.of("table.surplus", Typing.excerpt(surplus)).atLine(line);
      }
      return cells;
    }

    /** A cell even of a row that {@link #cells} refuses, to name that row by. */
    public String uncheckedCell(int column) {
      return cells.get(column);
    }
  }

  private final String name;
  private final Layout layout;
  private final List<Closeable> resources = new ArrayList<>();
  private Conventions conventions = Conventions.AUTO;
  private int size;

  private Table(String name, Layout layout) {
    this.name = name;
    this.layout = layout;
  }

  /** Reads the rows through once, to count them and to settle what the user has left open. */
  static Table of(String name, Layout layout, Conventions stated, Predicate<String> known) {
    try (Table table = new Table(name, layout)) {
      List<Integer> telling = new ArrayList<>();
      for (int i = 0; i < layout.columns().size(); i++) {
        String heading = layout.columns().get(i).name();
        if (layout.knownColumns() == 0
            || (known.test(heading) && !Typing.key(heading).equals("id"))) {
          telling.add(i);
        }
      }
      Evidence evidence = new Evidence();
      for (Row row : table) {
        if (++table.size > Tables.MAX_ROWS) {
          throw Refusals.of("table.rows", Tables.MAX_ROWS);
        }
        for (int column : telling) {
          evidence.add(row.line, row.cells.get(column));
        }
      }
      DecimalMark mark =
          stated.decimalMark() == DecimalMark.AUTO ? evidence.decimalMark() : stated.decimalMark();
      table.conventions = stated.or(new Conventions(mark, evidence.dateOrder(), null));
      return table;
    }
  }

  /** Closes a workbook together with this table. */
  void own(Closeable workbook) {
    resources.add(workbook);
  }

  /** The columns, from left to right. */
  public List<Column> columns() {
    return List.copyOf(layout.columns());
  }

  /** The line of the header, or 0 if the table has none. */
  public int headerLine() {
    return layout.header().number();
  }

  /** The number of rows of data. */
  public int size() {
    return size;
  }

  /** The conventions that the user stated, completed by what the table's own cells prove. */
  public Conventions conventions() {
    return conventions;
  }

  /** The decimal mark to read this table's cells with. */
  public DecimalMark decimalMark() {
    return conventions.decimalMark();
  }

  @Override
  public Iterator<Row> iterator() {
    try {
      Sheet.Cursor cursor = layout.sheet().open();
      resources.add(0, cursor);
      return new Rows(cursor);
    } catch (IOException e) {
      throw Tables.unreadable(name, e);
    }
  }

  @Override
  public void close() {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException expected) {
        // Nothing was written, so nothing is lost.
      }
    }
    resources.clear();
  }

  private final class Rows implements Iterator<Row> {
    private final Sheet.Cursor cursor;
    private final List<String> header = layout.header().cells();
    private final int[] positions = layout.positions().stream().mapToInt(i -> i).toArray();
    private @Nullable Row next;

    Rows(Sheet.Cursor cursor) throws IOException {
      this.cursor = cursor;
      this.next = read();
    }

    @Override
    public boolean hasNext() {
      return next != null;
    }

    @Override
    public Row next() {
      Row row = next;
      if (row == null) {
        throw new NoSuchElementException();
      }
      try {
        next = read();
      } catch (IOException e) {
        throw Tables.unreadable(name, e);
      }
      return row;
    }

    private @Nullable Row read() throws IOException {
      for (Sheet.Line line = Layout.next(cursor); line != null; line = Layout.next(cursor)) {
        if (line.number() > layout.linesAbove() && !line.cells().equals(header)) {
          return rowOf(line);
        }
      }
      return null;
    }

    private Row rowOf(Sheet.Line line) {
      String[] cells = new String[positions.length];
      String surplus = "";
      int column = 0;
      for (int i = 0; i < line.cells().size() || column < cells.length; i++) {
        String cell = Layout.cell(line.cells(), i);
        if (column < cells.length && positions[column] == i) {
          cells[column++] = cell;
        } else if (surplus.isEmpty()) {
          surplus = cell;
        }
      }
      return new Row(line.number(), List.of(cells), surplus);
    }
  }
}
