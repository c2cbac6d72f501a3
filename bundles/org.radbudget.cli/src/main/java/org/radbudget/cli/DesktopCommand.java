package org.radbudget.cli;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.host.Application;

/** {@code desktop}, which is also what no arguments mean. */
final class DesktopCommand {
  private DesktopCommand() {}

  static int run(Invocation call) {
    List<String> arguments = new ArrayList<>(call.arguments().operands());
    if (call.arguments().has(Option.LANG)) {
      arguments.add("--lang=" + call.locale().toLanguageTag());
    }
    return call.installation()
        .service(Application.class, Application.DESKTOP)
        .orElseThrow(() -> Texts.refusal("desktop.missing"))
        .run(arguments);
  }
}
