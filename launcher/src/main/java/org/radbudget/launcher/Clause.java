package org.radbudget.launcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One clause of a manifest header (OSGi Core 8, 3.2.4). Felix does not export its own parser.
 *
 * @param parameters attributes and directives alike, without their types and quotes
 */
record Clause(String name, Map<String, String> parameters) {

  /** The clauses of a header, one for each name; none if the header is absent. */
  static List<Clause> parse(@Nullable String header) {
    List<Clause> clauses = new ArrayList<>();
    for (String clause : split(header == null ? "" : header, ',')) {
      Map<String, String> parameters = new HashMap<>();
      for (String part : split(clause, ';')) {
        int equals = part.indexOf('=');
        if (equals < 0) {
          clauses.add(new Clause(part, parameters));
        } else {
          int colon = part.indexOf(':');
          String key = part.substring(0, colon >= 0 && colon < equals ? colon : equals);
          parameters.put(key.strip(), part.substring(equals + 1).replace("\"", "").strip());
        }
      }
    }
    return clauses;
  }

  /** A parameter's value, or empty text. */
  String get(String key) {
    return parameters.getOrDefault(key, "");
  }

  boolean optional() {
    return get("resolution").equals("optional");
  }

  /** The non-empty parts between those separators that stand outside quotes. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
        String part = text.substring(start, i).strip();
        if (!part.isEmpty()) {
          parts.add(part);
        }
        start = i + 1;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return parts;
  }
}
