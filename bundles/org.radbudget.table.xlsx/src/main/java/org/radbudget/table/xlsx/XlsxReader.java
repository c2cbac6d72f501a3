package org.radbudget.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.radbudget.api.Labels;
import org.radbudget.api.Refusal;
import org.radbudget.text.Sheet;
import org.radbudget.text.TableReader;

/** Reads .xlsx workbooks row by row. */
@Component
public final class XlsxReader implements TableReader {
  static final Labels LABELS = Labels.of(XlsxReader.class);

  @Override
  public Optional<Workbook> open(Path file) throws IOException {
    if (!Expansion.isSafeWorkbook(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Book(new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))));
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  /** The library reports a damaged workbook by whichever unchecked exception it runs into. */
  static Refusal damaged() {
    return LABELS.refusal("damaged");
  }

  private record Book(ReadableWorkbook workbook) implements Workbook {
    @Override
    public List<Sheet> sheets() {
      return workbook
          .getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .<Sheet>map(sheet -> () -> rowsOf(sheet))
          .toList();
    }

    @Override
    public void close() throws IOException {
      workbook.close();
    }

    private Sheet.Cursor rowsOf(org.dhatim.fastexcel.reader.Sheet sheet) {
      try {
        return new Rows(sheet.openStream(), new Cells(workbook.isDate1904()));
      } catch (IOException | RuntimeException e) {
        throw damaged();
      }
    }
  }

  private static final class Rows implements Sheet.Cursor {
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final Cells cells;

    Rows(Stream<Row> stream, Cells cells) {
      this.stream = stream;
      this.rows = stream.iterator();
      this.cells = cells;
    }

    @Override
    public Sheet.@Nullable Line next() {
      try {
        if (!rows.hasNext()) {
          return null;
        }
        Row row = rows.next();
        List<String> texts = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
          texts.add(cell == null ? "" : cells.text(cell));
        }
        return new Sheet.Line(row.getRowNum(), texts);
      } catch (RuntimeException e) {
        throw damaged();
      }
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
