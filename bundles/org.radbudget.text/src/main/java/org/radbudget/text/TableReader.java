package org.radbudget.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The service through which a bundle with a heavy library reads workbooks, which are zip files. */
public interface TableReader {
  /** An open workbook. */
  interface Workbook extends Closeable {
    /** The visible sheets, in order. */
    List<Sheet> sheets();
  }

  /** Opens the file, or returns nothing if it is not in this reader's format. */
  Optional<Workbook> open(Path file) throws IOException;
}
