package org.radbudget.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.text.Nearest;

/**
 * A parsed command line. Options may stand anywhere, and {@code --} ends them.
 *
 * <p>This is not picocli, because that takes longer to load than a bare JVM takes to start (see
 * docs/commands.md), and its messages are in English only.
 */
final class Arguments {
  private static final String FAMILY = "plugin";

  private final Map<Option, String> options = new HashMap<>();
  private final List<String> operands = new ArrayList<>();
  private final List<String> unknownOptions = new ArrayList<>();
  private @Nullable Refusal mistake;
  private @Nullable Command command;

  /** Splits the words. Mistakes wait for {@link #command}, when the language is known. */
  Arguments(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals("--")) {
        operands.addAll(words.subList(i + 1, words.size()));
        break;
      }
      if (word.length() < 2 || word.charAt(0) != '-') {
        operands.add(word);
      } else if (readOption(word, i + 1 < words.size() ? words.get(i + 1) : null)) {
        i++;
      }
    }
    if (!operands.isEmpty() && operands.get(0).equals("help")) {
      operands.remove(0);
      options.put(Option.HELP, "");
    }
    findCommand();
  }

  /** Returns whether the next word was taken as the option's value. */
  private boolean readOption(String word, @Nullable String next) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    Option option = optionNamed(name);
    if (option == null) {
      unknownOptions.add(name);
      return false;
    }
    boolean takesNext = equals < 0 && next != null && isValueOf(option, next);
    String value = takesNext && next != null ? next : equals < 0 ? "" : word.substring(equals + 1);
    if (value.isEmpty() && (option.needsValue() || equals >= 0) && !option.placeholder.isEmpty()) {
      mistake = Texts.refusal("usage.no-value", name, option.synopsis());
    } else if (equals >= 0 && option.placeholder.isEmpty()) {
      mistake = Texts.refusal("usage.takes-no-value", name);
    } else if (options.put(option, value) != null) {
      mistake = Texts.refusal("usage.twice", name);
    }
    return takesNext;
  }

  private static boolean isValueOf(Option option, String next) {
    if (option.needsValue()) {
      return !next.startsWith("--") && optionNamed(next) == null;
    }
    return option == Option.MONTE_CARLO && WholeNumbers.parse(next).isPresent();
  }

  private static @Nullable Option optionNamed(String name) {
    for (Option option : Option.values()) {
      if (option.word.equals(name) || (!name.isEmpty() && option.letter.equals(name))) {
        return option;
      }
    }
    return null;
  }

  private void findCommand() {
    int length = Math.min(operands.size(), operands.indexOf(FAMILY) == 0 ? 2 : 1);
    String words = String.join(" ", operands.subList(0, length));
    for (Command candidate : Command.values()) {
      if (candidate.words.equals(words)) {
        command = candidate;
        operands.subList(0, length).clear();
      }
    }
  }

  /** The commands that {@code --help} is about: one, the plugin commands, or all. */
  List<Command> helpTopics() {
    if (command != null) {
      return List.of(command);
    }
    List<Command> topics = new ArrayList<>(List.of(Command.values()));
    if (operands.equals(List.of(FAMILY))) {
      topics.removeIf(topic -> !topic.words.startsWith(FAMILY));
    } else if (!operands.isEmpty()) {
      throw unknownCommand();
    }
    return topics;
  }

  /**
   * The command; the desktop if none is named.
   *
   * @throws Refusal if it is unknown, or does not take these options and operands
   */
  Command command() {
    if (command == null && !operands.isEmpty()) {
      throw unknownCommand();
    }
    Command chosen = command == null ? Command.DESKTOP : command;
    for (Option option : Option.values()) {
      if (has(option) && !option.isGlobal() && !chosen.options.contains(option)) {
        unknownOptions.add(option.word);
      }
    }
    if (!unknownOptions.isEmpty()) {
      throw unknownOption(unknownOptions.get(0), chosen);
    }
    if (mistake != null) {
      throw mistake;
    }
    if (operands.size() < chosen.fewestOperands) {
      throw Texts.refusal("usage.too-few", Help.usage(chosen));
    }
    if (operands.size() > chosen.mostOperands) {
      throw Texts.refusal("usage.too-many", operands.get(chosen.mostOperands), Help.usage(chosen));
    }
    return chosen;
  }

  private Refusal unknownCommand() {
    boolean family = operands.get(0).equals(FAMILY);
    String typed = String.join(" ", operands.subList(0, family ? Math.min(2, operands.size()) : 1));
    if (typed.equals(FAMILY)) {
      return Texts.refusal("usage.plugin");
    }
    String lower = typed.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".yaml") || lower.endsWith(".yml")) {
      return Texts.refusal("usage.case-alone", typed);
    }
    List<String> known = new ArrayList<>();
    for (Command candidate : Command.values()) {
      known.add(candidate.words);
    }
    return Texts.refusal("usage.command", typed, suggestion(typed, known));
  }

  private Refusal unknownOption(String name, Command chosen) {
    List<String> known = new ArrayList<>();
    for (Option option : Option.values()) {
      if (option.isGlobal() || chosen.options.contains(option)) {
        known.add(option.word);
      }
    }
    String usage = command == null ? "radbudget --help" : Help.usage(chosen);
    return Texts.refusal("usage.option", name, suggestion(name, known), usage);
  }

  private static Message suggestion(String typed, List<String> known) {
    Optional<String> nearest = Nearest.to(typed, known);
    return nearest.isPresent()
        ? Texts.message("usage.nearest", nearest.get())
        : Message.literal("");
  }

  /** The words after the command that are not options. */
  List<String> operands() {
    return operands;
  }

  /** An operand as a path. */
  Path path(int index) {
    return path(operands.get(index));
  }

  /** An option's value as a path, if the option was given. */
  Optional<Path> path(Option option) {
    String value = options.get(option);
    return value == null ? Optional.empty() : Optional.of(path(value));
  }

  private static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      // Refused below, like the empty name.
    }
    throw Texts.refusal("usage.path", text);
  }

  boolean has(Option option) {
    return options.containsKey(option);
  }

  /** An option's value; empty text if it has none or was not given. */
  String value(Option option) {
    return options.getOrDefault(option, "");
  }

  /** An option's value as one of the choices, in any letter case; the first if it was not given. */
  String choice(Option option, List<String> choices) {
    if (!has(option)) {
      return choices.get(0);
    }
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(value(option))) {
        return choice;
      }
    }
    throw Texts.refusal("usage.choice", option.word, value(option), choices);
  }

  /** Whether a command that writes text or JSON was asked for JSON. */
  boolean wantsJson() {
    return choice(Option.FORMAT, List.of("text", "json")).equals("json");
  }
}
