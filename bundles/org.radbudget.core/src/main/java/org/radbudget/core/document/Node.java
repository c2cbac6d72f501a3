package org.radbudget.core.document;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a case file. Numbers are still text here, so nothing is lost before it is checked. */
public sealed interface Node {
  /** Its line counted from 1, or 0 if it comes from no file. For a value in a map, its key's. */
  int line();

  /** Whether nothing is written, which counts as leaving the key out. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** A text, number, date or flag as it was written. YAML's null is the empty text. */
  record Scalar(String text, int line) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, int line) implements Node {}

  /** Values under keys, in the order written. */
  record Mapping(Map<String, Node> entries, int line) implements Node {
    /** The value under a key, or null. */
    public @Nullable Node get(String key) {
      return entries.get(key);
    }
  }
}
