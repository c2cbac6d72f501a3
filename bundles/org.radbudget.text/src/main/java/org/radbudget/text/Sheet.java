package org.radbudget.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of cells that can be read more than once, before any header has been looked for. */
public interface Sheet {
  /** The cells of one line, and its number from 1. */
  record Line(int number, List<String> cells) {}

  /** One pass over the lines. */
  interface Cursor extends Closeable {
    /** The next line, or null at the end. */
    @Nullable Line next() throws IOException;
  }

  /** Starts a pass. */
  Cursor open() throws IOException;
}
