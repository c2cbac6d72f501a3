package org.radbudget.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.radbudget.api.Message;
import org.radbudget.core.Engine;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.host.Installation;

/** What a command works with. Results go to {@code out}; all else goes to {@code err}. */
record Invocation(
    Arguments arguments,
    Locale locale,
    PrintStream out,
    PrintStream err,
    Installation installation,
    Engine engine) {

  /** One of the command line's texts in the user's language. */
  String text(String key, Object... values) {
    return text(Texts.message(key, values));
  }

  String text(Message message) {
    return message.text(locale);
  }

  /** Prints a result, and refuses to pass for done if it could not be written. */
  void print(byte[] result) {
    out.write(result, 0, result.length);
    if (out.checkError()) {
      throw Texts.refusal("output.failed");
    }
  }

  void print(CharSequence result) {
    print(result.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Prints one of the command line's texts as a line of the result. */
  void say(String key, Object... values) {
    print(text(key, values) + "\n");
  }

  /** The method that an operand names. */
  InstalledMethod method(int operand) {
    return engine.catalog().method(arguments.operands().get(operand).toLowerCase(Locale.ROOT));
  }

  /** Loads a shipped bundle that only some commands need. */
  void load(String part) {
    if (!installation.load(part)) {
      throw new IllegalStateException(
          "org.radbudget." + part + " is missing from the distribution");
    }
  }

  /** The one service of a type whose bundle is loaded. */
  <T> T service(Class<T> type) {
    return installation.services(type).get(0);
  }
}
