package org.radbudget.table.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.osgi.service.component.annotations.Component;
import org.radbudget.text.RowWriter;
import org.radbudget.text.WorkbookWriter;

/** Writes rows to an .xlsx workbook as they come, and starts a new sheet when one is full. */
@Component
public final class XlsxWriter implements WorkbookWriter {
  private static final int ROWS_PER_SHEET = 1_048_576;
  private static final int MAX_TEXT_LENGTH = 32_767;
  private static final int ROWS_HELD = 1000;
  private static final int MIN_WIDTH = 14;

  private final int rowsPerSheet;

  /** A writer that fills each sheet to Excel's limit. */
  public XlsxWriter() {
    this(ROWS_PER_SHEET);
  }

  XlsxWriter(int rowsPerSheet) {
    this.rowsPerSheet = rowsPerSheet;
  }

  @Override
  public RowWriter open(OutputStream out, String name, List<String> header) {
    return new Rows(new Workbook(out, "RadBudget", "1.0"), name, header);
  }

  private final class Rows implements RowWriter {
    private final Workbook workbook;
    private final String name;
    private final List<String> header;
    private Worksheet sheet;
    private int sheets;
    private int row = 1;
    private int column;

    Rows(Workbook workbook, String name, List<String> header) {
      this.workbook = workbook;
      this.name = name;
      this.header = header;
      workbook.setCompressionLevel(3);
      this.sheet = newSheet();
    }

    @Override
    public RowWriter text(String text) throws IOException {
      startCell();
      if (!text.isEmpty()) {
        // Inline, because shared strings would all stay in memory until the end.
        sheet.inlineString(
            row, column, text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)));
      }
      return empty();
    }

    @Override
    public RowWriter number(double value) throws IOException {
      startCell();
      if (Double.isFinite(value)) {
        sheet.value(row, column, value);
      }
      return empty();
    }

    @Override
    public RowWriter empty() {
      column++;
      return this;
    }

    @Override
    public void endRow() throws IOException {
      column = 0;
      if (++row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }

    @Override
    public void finish() throws IOException {
      sheet.finish();
      workbook.finish();
    }

    private void startCell() throws IOException {
      if (row >= rowsPerSheet) {
        sheet.finish();
        sheet = newSheet();
        row = 1;
      }
    }

    private Worksheet newSheet() {
      Worksheet next = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
      for (int i = 0; i < header.size(); i++) {
        next.value(0, i, header.get(i));
        next.style(0, i).bold().set();
        next.width(i, Math.max(MIN_WIDTH, header.get(i).length() + 4));
      }
      next.freezePane(0, 1);
      return next;
    }
  }
}
