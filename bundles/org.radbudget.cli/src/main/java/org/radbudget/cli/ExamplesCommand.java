package org.radbudget.cli;

import java.nio.file.Path;
import java.util.List;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.validation.Examples;
import org.radbudget.validation.Examples.Example;

/** {@code examples}: lists the cases that methods carry, or copies those of one into a folder. */
final class ExamplesCommand {
  private ExamplesCommand() {}

  static int run(Invocation call) {
    switch (call.arguments().operands().size()) {
      case 0 -> list(call, call.engine().catalog().methods());
      case 1 -> list(call, List.of(call.method(0)));
      default -> copy(call, call.method(0), call.arguments().path(1));
    }
    return Exit.DONE;
  }

  private static void list(Invocation call, List<InstalledMethod> methods) {
    StringBuilder text = new StringBuilder();
    for (InstalledMethod method : methods) {
      Columns table = new Columns("  ");
      Examples.of(method).list().forEach(example -> table.add(example.name(), example.title()));
      text.append(method.id()).append('\n').append(table);
    }
    call.print(text.append('\n').append(call.text("examples.hint")).append('\n'));
  }

  private static void copy(Invocation call, InstalledMethod method, Path folder) {
    Examples examples = Examples.of(method);
    List<String> names = examples.list().stream().map(Example::name).toList();
    if (names.isEmpty()) {
      throw Texts.refusal("examples.none", method.id());
    }
    examples.copy(names, folder).forEach(copy -> call.print(copy + "\n"));
  }
}
