package org.radbudget.cli;

import java.io.PrintStream;
import java.util.Locale;
import org.radbudget.api.Message;

/** Reports a failure that is not the user's. */
final class Faults {
  private Faults() {}

  /** Prints one line, and the stack trace only if RADBUDGET_DEBUG asks for it. */
  static void report(Throwable fault, Locale locale, PrintStream err) {
    err.println(describe(fault).text(locale));
    String debug = System.getenv("RADBUDGET_DEBUG");
    if (debug != null && !debug.isEmpty()) {
      fault.printStackTrace(err);
    }
  }

  private static Message describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return Texts.message("fault.memory");
    }
    return Texts.message("fault", fault.toString());
  }
}
