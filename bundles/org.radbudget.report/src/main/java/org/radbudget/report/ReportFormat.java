package org.radbudget.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.radbudget.api.Refusal;
import org.radbudget.core.result.Evaluation;
import org.radbudget.text.AtomicFiles;

/** One way to write an evaluation. It is a service, and may be called from any thread. */
public interface ReportFormat {
  /** The start of the service property that repeats {@link #id}. */
  String ID = "format.id=";

  /** Its name after {@code --format}. */
  String id();

  /** The endings of its files, without the dot; the usual one first. */
  default List<String> extensions() {
    return Reports.extensionsOf(id());
  }

  /** Whether its output would garble a terminal. */
  default boolean isBinary() {
    return false;
  }

  /**
   * Writes the report and flushes the stream, which stays open.
   *
   * @throws Refusal before anything is written, if the case or the computer lacks something that
   *     this format needs
   */
  void write(Evaluation evaluation, ReportOptions options, OutputStream out) throws IOException;

  /**
   * Writes the report to a file. If that fails, a file that was there stays as it was.
   *
   * @throws Refusal as {@link #write} does, or if the file cannot be written
   */
  default void export(Evaluation evaluation, ReportOptions options, Path file) {
    AtomicFiles.write(file, out -> write(evaluation, options, out));
  }
}
