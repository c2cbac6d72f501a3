package org.radbudget.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.radbudget.validation.Template;

/** {@code new}. */
final class NewCommand {
  private NewCommand() {}

  static int run(Invocation call) {
    String template = Template.of(call.method(0), call.locale());
    Optional<Path> output = call.arguments().path(Option.OUTPUT);
    if (output.isEmpty()) {
      call.print(template);
    } else if (Files.isRegularFile(output.get())) {
      throw Texts.refusal("output.exists").inFile(output.get().toString());
    } else {
      Outputs.write(output.get(), template);
    }
    return Exit.DONE;
  }
}
