package org.radbudget.shell.document;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.radbudget.core.document.Node;
import org.radbudget.text.Numbers;

/** Writes new values in the style of the examples: short things on one line, the rest indented. */
final class YamlWriter {
  private static final int LINE = 84;
  private static final Pattern PLAIN = Pattern.compile("(?:[^-?:,\\[\\]{}#&*!|>'\"%@`\\s]|-\\S).*");
  private static final Pattern UNSAFE =
      Pattern.compile(":\\s|\\s#|[:\\s]$|[\\p{C}\\p{Zl}\\p{Zp}]|^(?:~|null|Null|NULL)$|^---");
  private static final Pattern SEPARATOR = Pattern.compile("[,\\[\\]{}?]");
  private static final Pattern JSON_LITERAL =
      Pattern.compile("true|false|-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]+)?");

  private final boolean json;

  /** With {@code json}, what it writes on one line is valid JSON too. */
  YamlWriter(boolean json) {
    this.json = json;
  }

  /** Whether a value reads well on one line. */
  boolean fitsLine(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().allMatch(item -> Numbers.startsWithNumber(Nodes.text(item)))
          || (list.items().stream().allMatch(Node.Scalar.class::isInstance) && isShort(node));
    }
    return !(node instanceof Node.Mapping map)
        || (map.entries().values().stream()
                .allMatch(v -> !(v instanceof Node.Mapping) && fitsLine(v))
            && isShort(node));
  }

  /** A value on one line, fit to stand between brackets. */
  String flow(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof Node.Mapping map) {
      return map.entries().entrySet().stream()
          .map(entry -> key(entry.getKey()) + ": " + flow(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String text = Nodes.text(node);
    if (json) {
      return JSON_LITERAL.matcher(text).matches() ? text : quoted(text);
    }
    return isPlain(text) && !SEPARATOR.matcher(text).find() ? text : quoted(text);
  }

  String key(String key) {
    return json ? quoted(key) : flow(Nodes.scalar(key));
  }

  /** What follows the colon of a key, or the dash of an item, that stands in the given column. */
  String value(Node node, int column, boolean item) {
    if (node instanceof Node.Scalar scalar) {
      return node.isBlank()
          ? ""
          : " " + (isPlain(scalar.text()) ? scalar.text() : quoted(scalar.text()));
    }
    if (fitsLine(node)) {
      return " " + flow(node);
    }
    String lines = block(node, column + 2);
    return item ? " " + lines.stripLeading() : lines;
  }

  /** The members of a map or list, each after a line break. */
  String block(Node node, int column) {
    StringBuilder lines = new StringBuilder();
    String indent = "\n" + " ".repeat(column);
    if (node instanceof Node.Mapping map) {
      map.entries()
          .forEach(
              (key, value) ->
                  lines
                      .append(indent)
                      .append(key(key))
                      .append(':')
                      .append(value(value, column, false)));
    } else {
      Nodes.items(node)
          .forEach(item -> lines.append(indent).append('-').append(value(item, column, true)));
    }
    return lines.toString();
  }

  private boolean isShort(Node node) {
    return flow(node).length() <= LINE;
  }

  private static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches() && !UNSAFE.matcher(text).find();
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c <= Character.MAX_VALUE && UNSAFE.matcher("a" + (char) c + "a").find()) {
        out.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }
}
