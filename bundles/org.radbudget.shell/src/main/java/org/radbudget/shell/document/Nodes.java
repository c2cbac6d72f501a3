package org.radbudget.shell.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.document.Node;

/** Builds and compares the immutable nodes of a case. */
public final class Nodes {
  /** Nothing written. */
  public static final Node BLANK = scalar("");

  private Nodes() {}

  /** A scalar that comes from no file. */
  public static Node scalar(String text) {
    return new Node.Scalar(text, 0);
  }

  /** A list that comes from no file. */
  public static Node sequence(List<Node> items) {
    return new Node.Sequence(List.copyOf(items), 0);
  }

  /** A map that comes from no file. */
  public static Node.Mapping mapping(Map<String, Node> entries) {
    return new Node.Mapping(Collections.unmodifiableMap(new LinkedHashMap<>(entries)), 0);
  }

  /** A scalar's text, or else empty text. */
  public static String text(@Nullable Node node) {
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  /** A copy of a map's entries; none for anything else. */
  public static Map<String, Node> entries(Node node) {
    return node instanceof Node.Mapping map
        ? new LinkedHashMap<>(map.entries())
        : new LinkedHashMap<>();
  }

  /** A copy of a list's items. Anything else that is written is a list of one. */
  public static List<Node> items(Node node) {
    if (node instanceof Node.Sequence list) {
      return new ArrayList<>(list.items());
    }
    return new ArrayList<>(node.isBlank() ? List.of() : List.of(node));
  }

  /** Whether two nodes say the same, wherever and in whatever order of keys they are written. */
  public static boolean same(Node a, @Nullable Node b) {
    if (a instanceof Node.Scalar x) {
      return b instanceof Node.Scalar y && x.text().equals(y.text());
    }
    if (a instanceof Node.Sequence x) {
      return b instanceof Node.Sequence y
          && x.items().size() == y.items().size()
          && IntStream.range(0, x.items().size())
              .allMatch(i -> same(x.items().get(i), y.items().get(i)));
    }
    return a instanceof Node.Mapping x
        && b instanceof Node.Mapping y
        && x.entries().size() == y.entries().size()
        && x.entries().entrySet().stream().allMatch(e -> same(e.getValue(), y.get(e.getKey())));
  }
}
