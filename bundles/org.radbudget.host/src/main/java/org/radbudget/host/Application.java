package org.radbudget.host;

import java.util.List;

/**
 * A service that runs on the main thread. The launcher calls the command line, which in turn may
 * call the desktop. Register one with {@code @Component(property = Application.COMMAND_LINE)}.
 */
public interface Application {
  /** The service property of the command line. */
  String COMMAND_LINE = "application=cli";

  /** The service property of the desktop, whose arguments are the case files to open. */
  String DESKTOP = "application=desktop";

  /** Runs to the end and returns the exit code. The process then ends. */
  int run(List<String> arguments);
}
