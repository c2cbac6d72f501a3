package org.radbudget.text;

import java.io.OutputStream;
import java.util.List;

/** The service through which a bundle with a heavy library writes a table as an .xlsx workbook. */
public interface WorkbookWriter {
  /** Starts a workbook whose sheet has the given name and header. */
  RowWriter open(OutputStream out, String name, List<String> header);
}
