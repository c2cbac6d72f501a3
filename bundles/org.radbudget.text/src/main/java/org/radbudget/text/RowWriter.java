package org.radbudget.text;

import java.io.IOException;

/** Writes a table cell by cell, without holding it in memory. */
public interface RowWriter {
  /** Adds a cell that stays text, whatever it starts with. */
  RowWriter text(String text) throws IOException;

  /** Adds a number, unrounded. One that is not finite is left empty. */
  RowWriter number(double value) throws IOException;

  /** Adds an empty cell. */
  RowWriter empty() throws IOException;

  /** Ends the row. */
  void endRow() throws IOException;

  /** Ends the table and writes what is still held. */
  void finish() throws IOException;
}
