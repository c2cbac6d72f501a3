package org.radbudget.shell.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Shapes;
import org.radbudget.shell.document.Slot;
import org.radbudget.shell.ui.Words;
import org.radbudget.text.Numbers;

/** The ways to state a quantity, each with the keys that it takes. */
enum Statement {
  EXACT("value"),
  STANDARD("value", "u"),
  CERTIFICATE("value", "U", "k", "p"),
  TOLERANCE("value", "half-width", "distribution"),
  SPAN("value", "full-width", "distribution"),
  READINGS("unit", "readings"),
  READINGS_FILE("unit", "readings"),
  POOLED("value", "pooled", "n", "unit"),
  GROUPS("unit", "groups"),
  COUNTS("counts"),
  BIAS("value", "bias"),
  RESPONSE("value", "response"),
  COMPONENTS("value", "components"),
  FORMULA("value", "u-formula"),
  NEGLIGIBLE("value", "negligible");

  /** The keys that describe a quantity whatever its form. */
  static final List<String> DETAILS = List.of("label", "note", "type", "dof", "certificate");

  private static final List<Statement> BY_PRECEDENCE =
      List.of(
          COMPONENTS,
          POOLED,
          GROUPS,
          READINGS,
          COUNTS,
          CERTIFICATE,
          STANDARD,
          TOLERANCE,
          SPAN,
          FORMULA,
          RESPONSE,
          BIAS,
          NEGLIGIBLE);

  private final String[] keys;

  Statement(String... keys) {
    this.keys = keys;
  }

  /** How a quantity is stated. */
  static Statement of(Node quantity) {
    Map<String, Node> entries = entries(quantity);
    Statement found =
        BY_PRECEDENCE.stream()
            .filter(form -> entries.containsKey(form.mark()))
            .findFirst()
            .orElse(EXACT);
    return found == READINGS && Shapes.isFromFile(entries.getOrDefault("readings", Nodes.BLANK))
        ? READINGS_FILE
        : found;
  }

  /** The keys that are written. A quantity that is only a value has the key {@code value}. */
  static Map<String, Node> entries(Node quantity) {
    Map<String, Node> entries = Nodes.entries(quantity);
    if (!(quantity instanceof Node.Mapping)) {
      entries.put(quantity instanceof Node.Sequence ? "readings" : "value", quantity);
    }
    entries.values().removeIf(Node::isBlank);
    return entries;
  }

  /**
   * One key of a quantity.
   *
   * @param needed whether clearing it leaves it unfinished. Otherwise an uncertainty that is being
   *     retyped would for a moment give a result without it
   */
  static Slot key(Slot quantity, String key, boolean needed) {
    return quantity.child(
        key,
        () -> entries(quantity.get()).getOrDefault(key, Nodes.BLANK),
        node -> {
          Map<String, Node> entries = entries(quantity.get());
          entries.put(key, needed && node.isBlank() ? Inputs.UNFINISHED : node);
          return compact(entries);
        });
  }

  List<String> keys() {
    return List.of(keys);
  }

  /** The key by which the form is known. */
  String mark() {
    return keys[Math.min(1, keys.length - 1)];
  }

  String label() {
    return Words.get("statement." + id());
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * A quantity restated in this form.
   *
   * @param setAside receives the keys that this form does not take, and gives back those it does
   */
  Node restate(Node quantity, Map<String, Node> setAside) {
    Map<String, Node> old = entries(quantity);
    old.values().removeIf(Inputs::isUnfinished);
    setAside.putAll(old);
    Map<String, Node> entries = new LinkedHashMap<>();
    if (old.containsKey("label")) {
      entries.put("label", Objects.requireNonNull(old.get("label")));
    }
    for (String key : keys) {
      Node kept = setAside.getOrDefault(key, Nodes.BLANK);
      if (key.equals("readings") && Shapes.isFromFile(kept) != (this == READINGS_FILE)) {
        kept = Nodes.BLANK;
      }
      entries.put(key, kept.isBlank() && this != EXACT && key.equals(mark()) ? unfinished() : kept);
    }
    boolean bare = Numbers.isBare(Nodes.text(entries.get("value")));
    old.forEach(
        (key, value) -> {
          boolean formal =
              key.equals("dof")
                  || key.equals("inexact-by")
                  || Stream.of(values()).anyMatch(form -> form.keys().contains(key));
          if (!formal || (key.equals("unit") && bare)) {
            entries.putIfAbsent(key, value);
          }
        });
    return compact(entries);
  }

  private Node unfinished() {
    return switch (this) {
      case READINGS_FILE -> Nodes.mapping(Map.of(Shapes.FROM_FILE, Inputs.UNFINISHED));
      case COMPONENTS -> Nodes.sequence(List.of(STANDARD.restate(Nodes.BLANK, new HashMap<>())));
      default -> Inputs.UNFINISHED;
    };
  }

  private static Node compact(Map<String, Node> entries) {
    entries.values().removeIf(Node::isBlank);
    Node value = entries.get("value");
    if (entries.size() == 1 && value != null) {
      return value;
    }
    Map<String, Node> ordered = new LinkedHashMap<>();
    if (value != null) {
      ordered.put("value", value);
    }
    ordered.putAll(entries);
    return entries.isEmpty() ? Nodes.BLANK : Nodes.mapping(ordered);
  }
}
