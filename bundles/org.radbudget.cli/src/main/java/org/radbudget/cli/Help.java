package org.radbudget.cli;

import java.util.ArrayList;
import java.util.List;

/** {@code --help}. */
final class Help {
  private Help() {}

  static int run(Invocation call) {
    List<Command> topics = call.arguments().helpTopics();
    call.print(topics.size() == 1 ? page(call, topics.get(0)) : overview(call, topics));
    return Exit.DONE;
  }

  /** The command with its operands and options, on one line. */
  static String usage(Command command) {
    StringBuilder usage = new StringBuilder("radbudget ").append(command.synopsis());
    for (Option option : command.options) {
      if (!command.operands.contains(option.synopsis())) {
        usage.append(" [").append(option.synopsis()).append(']');
      }
    }
    return usage.toString();
  }

  private static String overview(Invocation call, List<Command> commands) {
    Columns table = new Columns("  ");
    for (Command command : commands) {
      table.add(command.synopsis(), call.text(command.key()));
    }
    return String.join(
        "\n",
        call.text("help.about") + "\n",
        call.text("help.usage", "radbudget COMMAND [OPTION...]") + "\n",
        table.toString(),
        options(call, List.of(Option.LANG, Option.HELP, Option.VERSION), ""),
        Columns.paragraph(0, call.text("help.start"))
            + Columns.paragraph(0, call.text("help.exit")));
  }

  private static String page(Invocation call, Command command) {
    List<Option> options = new ArrayList<>(command.options);
    options.add(Option.LANG);
    return String.join(
        "\n",
        call.text("help.usage", usage(command)) + "\n",
        Columns.paragraph(0, call.text(command.key() + ".help")),
        options(call, options, command.key()));
  }

  /** A command may explain an option in its own words, under {@code COMMAND.OPTION}. */
  private static String options(Invocation call, List<Option> options, String commandKey) {
    Columns table = new Columns("  ");
    for (Option option : options) {
      String name = option.word.substring(2);
      String own = commandKey + "." + name;
      String key = Texts.message(own).isComplete() ? own : "option." + name;
      String value = option.synopsis().substring(option.letter.length());
      table.add(
          option.letter.isEmpty() ? value : option.letter + ", " + option.word + value,
          call.text(key));
    }
    return table.toString();
  }
}
