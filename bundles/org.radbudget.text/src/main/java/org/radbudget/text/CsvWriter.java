package org.radbudget.text;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Writes CSV (RFC 4180) in UTF-8 with a byte-order mark, which Excel needs to show Japanese and
 * Chinese. Unlike a general CSV library it tells text from numbers: a text that a spreadsheet would
 * run as a formula gets an apostrophe in front, while a negative number stays a number.
 */
public final class CsvWriter implements RowWriter, Flushable {
  private static final String FORMULA_STARTS = "=+-@";
  private static final String NEEDS_QUOTES = ",;\"\t\r\n";

  private final Writer out;
  private boolean startOfRow = true;

  /** Starts a file. Call {@link #flush} at its end; the stream is left open. */
  public CsvWriter(OutputStream out) throws IOException {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 15);
    this.out.write(0xFEFF);
  }

  @Override
  public CsvWriter text(String text) throws IOException {
    String inert = inert(text);
    for (int i = 0; i < inert.length(); i++) {
      if (NEEDS_QUOTES.indexOf(inert.charAt(i)) >= 0) {
        return cell('"' + inert.replace("\"", "\"\"") + '"');
      }
    }
    return cell(inert);
  }

  @Override
  public CsvWriter number(double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return cell(Long.toString((long) value));
    }
    return cell(Double.isFinite(value) ? Double.toString(value) : "");
  }

  @Override
  public CsvWriter empty() throws IOException {
    return cell("");
  }

  @Override
  public void endRow() throws IOException {
    out.write("\r\n");
    startOfRow = true;
  }

  @Override
  public void finish() throws IOException {
    flush();
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** The text with an apostrophe in front if a spreadsheet would take it for a formula. */
  public static String inert(String text) {
    String visible = Typing.normalise(text);
    boolean formula = !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }

  private CsvWriter cell(String cell) throws IOException {
    if (!startOfRow) {
      out.write(',');
    }
    out.write(cell);
    startOfRow = false;
    return this;
  }
}
