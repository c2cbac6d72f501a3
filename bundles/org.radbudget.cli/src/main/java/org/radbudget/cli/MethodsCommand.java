package org.radbudget.cli;

import java.util.List;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.report.JsonWriter;
import org.radbudget.report.Printable;

/** {@code methods}: the installed methods, or the fields of one. */
final class MethodsCommand {
  private MethodsCommand() {}

  static int run(Invocation call) {
    boolean json = call.arguments().wantsJson();
    if (call.arguments().operands().isEmpty()) {
      list(call, json);
    } else {
      call.load("validation");
      FieldReference reference = new FieldReference(call, call.method(0));
      call.print(json ? reference.json() : reference.text());
    }
    return Exit.DONE;
  }

  private static void list(Invocation call, boolean json) {
    List<InstalledMethod> methods = call.engine().catalog().methods();
    if (json) {
      call.print(JsonText.list(methods, (out, method) -> identify(call, out, method)));
    } else if (methods.isEmpty()) {
      call.say("methods.none");
    } else {
      Columns table = new Columns("");
      methods.forEach(
          method ->
              table.add(method.id(), method.info().version(), call.text(method.info().name())));
      call.print(table.toString());
    }
    for (String id : call.installation().methodIds()) {
      try {
        call.engine().catalog().method(id);
      } catch (Refusal whyNotListed) {
        call.err().println(Printable.line(call.text(whyNotListed.message())));
      }
    }
  }

  private static void identify(Invocation call, JsonWriter json, InstalledMethod method) {
    json.name("id").value(method.id());
    json.name("version").value(method.info().version());
    json.name("name").value(call.text(method.info().name()));
  }
}
