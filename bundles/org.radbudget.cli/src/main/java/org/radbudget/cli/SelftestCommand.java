package org.radbudget.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.validation.MethodValidation;

/** {@code selftest}: runs the methods' reference cases and writes the validation record. */
final class SelftestCommand {
  private SelftestCommand() {}

  static int run(Invocation call) {
    Optional<Path> output = call.arguments().path(Option.OUTPUT);
    boolean json = wantsJson(call.arguments(), output);
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < call.arguments().operands().size(); i++) {
      ids.add(call.method(i).id());
    }
    if (ids.isEmpty()) {
      ids.addAll(call.installation().methodIds());
    }
    if (ids.isEmpty()) {
      throw Texts.refusal("methods.none");
    }
    List<MethodValidation> methods =
        ids.stream().distinct().map(id -> MethodValidation.of(call.engine(), id)).toList();
    ValidationRecord record = ValidationRecord.of(call.installation(), methods);
    String text =
        json
            ? new ValidationJson(call, record).toString()
            : new ValidationText(call, record).toString();
    if (output.isPresent()) {
      Outputs.write(output.get(), text);
      call.print(call.text(record.verdict()) + "\n");
    } else {
      call.print(text);
    }
    return record.passed() ? Exit.DONE : Exit.DIFFERS;
  }

  private static boolean wantsJson(Arguments arguments, Optional<Path> output) {
    if (arguments.has(Option.FORMAT) || output.isEmpty()) {
      return arguments.wantsJson();
    }
    String extension = Outputs.extension(output.get());
    if (!extension.equals("txt") && !extension.equals("json")) {
      throw Texts.refusal("output.ending", List.of(".txt", ".json"))
          .inFile(output.get().toString());
    }
    return extension.equals("json");
  }
}
