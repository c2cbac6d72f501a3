package org.radbudget.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.radbudget.host.Installation;
import org.radbudget.host.Plugin;
import org.radbudget.report.Printable;

/** {@code plugin install} and {@code plugin remove}. */
final class PluginChanges {
  private PluginChanges() {}

  static int install(Invocation call) {
    String name = call.arguments().operands().get(0);
    Path path = call.arguments().path(0);
    if (!isShipped(call.installation(), name)
        && (Outputs.extension(path).equals("jar") || Files.isRegularFile(path))) {
      return installJar(call, path);
    }
    for (Plugin plugin : call.installation().install(name)) {
      call.say("plugin.installed", plugin.name(), plugin.version());
    }
    return Exit.DONE;
  }

  static int remove(Invocation call) {
    for (Plugin plugin : call.installation().remove(call.arguments().operands().get(0))) {
      call.say("plugin.removed", plugin.name());
    }
    return Exit.DONE;
  }

  private static boolean isShipped(Installation installation, String name) {
    return installation.features().stream()
        .anyMatch(feature -> feature.name().equals(name) || feature.methods().contains(name));
  }

  /** The consent is to the digest that was shown, so a jar swapped meanwhile is refused. */
  private static int installJar(Invocation call, Path jar) {
    Installation installation = call.installation();
    Plugin shown = installation.inspect(jar);
    call.print(describe(call, shown).toString());
    if (call.arguments().has(Option.TRUST_SIGNER)) {
      installation.trustSigner(shown);
      call.say("plugin.signer-trusted", Printable.line(shown.signer()));
    }
    Plugin plugin =
        installation.install(jar, call.arguments().has(Option.TRUST) ? shown.sha256() : "");
    if (plugin.state() == Plugin.State.FAILED) {
      throw Texts.refusal(
          "plugin.failed", plugin.name(), Printable.line(PluginList.reason(call, plugin)));
    }
    call.say("plugin.installed", plugin.name(), plugin.version());
    return Exit.DONE;
  }

  private static Columns describe(Invocation call, Plugin plugin) {
    Columns table = new Columns("");
    table.add(call.text("plugin.name"), plugin.name());
    if (!plugin.methods().isEmpty()) {
      table.add(call.text("plugin.id"), String.join(", ", plugin.methods()));
    }
    table.add(call.text("version"), plugin.version());
    table.add("SHA-256", plugin.sha256());
    boolean signed = !plugin.signer().isEmpty();
    table.add(call.text("plugin.signer"), signed ? plugin.signer() : call.text("plugin.unsigned"));
    if (signed) {
      table.add(call.text("plugin.fingerprint"), plugin.signerSha256());
    }
    table.add(call.text("plugin.api"), plugin.apiRange().isEmpty() ? "-" : plugin.apiRange());
    if (plugin.reason().isPresent()) {
      table.add(call.text("warning"), PluginList.reason(call, plugin));
    }
    return table;
  }
}
