package org.radbudget.report.plain;

import java.util.Map;
import org.radbudget.core.document.Node;
import org.radbudget.report.JsonWriter;

/** Writes a case as JSON that reads back as the same case, character for character. */
final class CaseJson {
  private CaseJson() {}

  static void write(JsonWriter json, Node node) {
    if (node instanceof Node.Mapping mapping) {
      json.beginObject();
      for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
        write(json.name(entry.getKey()), entry.getValue());
      }
      json.endObject();
    } else if (node instanceof Node.Sequence sequence) {
      json.beginArray();
      for (Node item : sequence.items()) {
        write(json, item);
      }
      json.endArray();
    } else if (node instanceof Node.Scalar scalar) {
      String text = scalar.text();
      if (text.equals("true") || text.equals("false") || isNumber(text)) {
        json.literal(text);
      } else {
        json.value(text.isEmpty() ? null : text);
      }
    }
  }

  /** Whether the text is a number by the grammar of RFC 8259, section 6. */
  private static boolean isNumber(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int at = text.startsWith("0", start) ? start + 1 : afterDigits(text, start);
    if (at > 0 && text.startsWith(".", at)) {
      at = afterDigits(text, at + 1);
    }
    if (at > 0 && (text.startsWith("e", at) || text.startsWith("E", at))) {
      boolean signed = text.startsWith("-", at + 1) || text.startsWith("+", at + 1);
      at = afterDigits(text, at + (signed ? 2 : 1));
    }
    return at == text.length();
  }

  /** The index after the digits that start here, or −1 if none do. */
  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at > start ? at : -1;
  }
}
