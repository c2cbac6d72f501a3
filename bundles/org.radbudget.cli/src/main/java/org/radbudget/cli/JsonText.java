package org.radbudget.cli;

import java.util.List;
import java.util.function.BiConsumer;
import org.radbudget.report.JsonWriter;

/** The JSON that the commands other than {@code run} print. */
final class JsonText {
  private JsonText() {}

  /** A list of objects, whose fields the given function writes. */
  static <T> String list(List<T> items, BiConsumer<JsonWriter, T> fields) {
    JsonWriter json = new JsonWriter();
    list(json, items, fields);
    return json + "\n";
  }

  static <T> void list(JsonWriter json, List<T> items, BiConsumer<JsonWriter, T> fields) {
    json.beginArray();
    for (T item : items) {
      fields.accept(json.beginObject(), item);
      json.endObject();
    }
    json.endArray();
  }

  static void texts(JsonWriter json, List<String> texts) {
    json.beginArray();
    texts.forEach(json::value);
    json.endArray();
  }

  /** Writes a text whose emptiness means that there is none. */
  static void textOrNull(JsonWriter json, String text) {
    json.value(text.isEmpty() ? null : text);
  }
}
