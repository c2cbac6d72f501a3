package org.radbudget.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.radbudget.api.Refusal;

/** Opens tables in CSV, TSV or a workbook, told apart by content. */
public final class Tables {
  /** The largest file, in bytes. */
  public static final long MAX_BYTES = 1L << 30;

  /** The most rows of data. */
  public static final int MAX_ROWS = 20_000_000;

  /** The most cells in a row, which is also Excel's limit. */
  public static final int MAX_CELLS = 16_384;

  /** The most characters in a row. */
  public static final int MAX_LINE_LENGTH = 1_000_000;

  private static final int ZIP = 0x504B0304;
  private static final int OLD_OR_LOCKED_WORKBOOK = 0xD0CF11E0;

  private final Supplier<List<TableReader>> readers;

  /** The readers are asked for only when a file turns out to be a workbook. */
  public Tables(Supplier<List<TableReader>> readers) {
    this.readers = readers;
  }

  /**
   * Opens a table. Its header is the line near the top with most known names. A table without any
   * is laid out by its shape, and one that starts with numbers has columns with empty names.
   *
   * @param isKnownColumn tests a heading as written, without its unit; see {@link Typing#key}
   * @throws Refusal if the file cannot be read as a table; it names the file
   */
  public Table open(Path file, Conventions conventions, Predicate<String> isKnownColumn) {
    String name = file.toString();
    try {
      int signature = signatureOf(file);
      if (signature == OLD_OR_LOCKED_WORKBOOK) {
        throw Refusals.of("table.xls");
      }
      if (signature == ZIP) {
        return openWorkbook(file, conventions, isKnownColumn);
      }
      TextDecoder.Source bytes = () -> Files.newInputStream(file);
      Charset charset = TextDecoder.charsetOf(bytes, conventions.encoding());
      Layout layout =
          Separators.layOut(
              () -> TextDecoder.open(bytes, charset),
              conventions.decimalMark(),
              false,
              isKnownColumn);
      return Table.of(name, layout, conventions, isKnownColumn);
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (Refusal e) {
      throw e.inFile(name);
    }
  }

  /** Reads cells that were copied from a spreadsheet or typed, as {@link #open} reads a file. */
  public static Table parse(
      String pasted, Conventions conventions, Predicate<String> isKnownColumn) {
    try {
      Layout layout =
          Separators.layOut(
              () -> new StringReader(pasted), conventions.decimalMark(), true, isKnownColumn);
      return Table.of("", layout, conventions, isKnownColumn);
    } catch (IOException e) {
      throw unreadable("", e);
    }
  }

  static Refusal unreadable(String name, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return Refusals.of("read.missing").inFile(name);
    }
    return cause instanceof AccessDeniedException
        ? Refusals.of("read.denied").inFile(name)
        : Refusals.of("read.failed", AtomicFiles.reasonOf(cause)).inFile(name);
  }

  private static int signatureOf(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw Refusals.of("table.size", MAX_BYTES >> 20);
    }
    if (!Files.isRegularFile(file)) {
      throw Refusals.of("read.not-a-file");
    }
    int signature = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (byte b : in.readNBytes(4)) {
        signature = signature << 8 | (b & 0xFF);
      }
    }
    return signature;
  }

  private Table openWorkbook(Path file, Conventions conventions, Predicate<String> known)
      throws IOException {
    List<TableReader> available = readers.get();
    for (TableReader reader : available) {
      Optional<TableReader.Workbook> workbook = reader.open(file);
      if (workbook.isPresent()) {
        try {
          Table table =
              Table.of(file.toString(), bestSheet(workbook.get(), known), conventions, known);
          table.own(workbook.get());
          return table;
        } catch (IOException | RuntimeException e) {
          workbook.get().close();
          throw e;
        }
      }
    }
    throw Refusals.of(available.isEmpty() ? "table.no-reader" : "table.zip");
  }

  /** The first sheet with most known columns, or else the first that is not empty. */
  private static Layout bestSheet(TableReader.Workbook workbook, Predicate<String> known)
      throws IOException {
    Layout best = null;
    for (Sheet sheet : workbook.sheets()) {
      Layout layout = Layout.of(sheet, known);
      if (best == null || best.columns().isEmpty() || layout.knownColumns() > best.knownColumns()) {
        best = layout;
      }
    }
    if (best == null) {
      throw Refusals.of("table.zip");
    }
    return best;
  }
}
