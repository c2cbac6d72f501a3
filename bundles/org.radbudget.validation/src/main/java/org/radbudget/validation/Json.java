package org.radbudget.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.radbudget.api.Refusal;
import org.radbudget.core.document.Node;

/** A JSON value. Of its text, items and members, only the one that suits its kind is filled. */
record Json(Kind kind, String text, List<Json> items, Map<String, Json> members, int line) {
  /** Stands for a member that is not there. */
  static final Json ABSENT = new Json(Kind.ABSENT, "", List.of(), Map.of(), 0);

  private static final int MAX_DEPTH = 100;
  private static final int MAX_TOKENS = 2_000_000;

  enum Kind {
    OBJECT,
    ARRAY,
    TEXT,
    NUMBER,
    FLAG,
    NULL,
    ABSENT
  }

  /**
   * Parses UTF-8 or UTF-16, with or without a mark.
   *
   * @throws Refusal with the line, if it is not JSON
   */
  static Json parse(byte[] bytes) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(MAX_DEPTH)
            .maxTokenCount(MAX_TOKENS)
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(limits)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    try (JsonParser parser = factory.createParser(bytes)) {
      Json value = parser.nextToken() == null ? ABSENT : read(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "More than one value");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw Texts.refusal("result.not-json")
          .atLine(place == null ? 0 : Math.max(0, place.getLineNr()));
    } catch (IOException e) {
      throw Texts.refusal("result.not-json");
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, read(parser));
      }
      return new Json(Kind.OBJECT, "", List.of(), members, line);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Json(Kind.ARRAY, "", items, Map.of(), line);
    }
    Kind kind =
        switch (token) {
          case VALUE_STRING -> Kind.TEXT;
          case VALUE_TRUE, VALUE_FALSE -> Kind.FLAG;
          case VALUE_NULL -> Kind.NULL;
          default -> Kind.NUMBER;
        };
    return new Json(kind, parser.getText(), List.of(), Map.of(), line);
  }

  /** The number that a text is, or NaN. */
  static double toNumber(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  Json get(String member) {
    return members.getOrDefault(member, ABSENT);
  }

  /** Its value if it is a number, else NaN. */
  double number() {
    return kind == Kind.NUMBER ? toNumber(text) : Double.NaN;
  }

  /** What an item of a list is known by: its symbol or name, or the pair that it correlates. */
  String identity() {
    for (String member : List.of("symbol", "name", "field", "path")) {
      if (!get(member).text.isEmpty()) {
        return get(member).text;
      }
    }
    return get("a").kind == Kind.TEXT ? get("a").text + "," + get("b").text : "";
  }

  /**
   * The values at a dotted path. In a list, a step is an item's {@link #identity}, which may hold
   * dots itself, or else its place counted from 1. Items that share an identity are all found.
   */
  List<Json> find(String path) {
    List<Json> found = new ArrayList<>();
    members.forEach((name, member) -> member.follow(name, path, found));
    for (Json item : items) {
      item.follow(item.identity(), path, found);
    }
    for (int i = 0; i < items.size() && found.isEmpty(); i++) {
      items.get(i).follow(Integer.toString(i + 1), path, found);
    }
    return found;
  }

  private void follow(String step, String path, List<Json> found) {
    if (path.equals(step)) {
      found.add(this);
    } else if (path.startsWith(step + ".")) {
      found.addAll(find(path.substring(step.length() + 1)));
    }
  }

  /** A scalar as it was written, or a sign for a list or object. */
  String brief() {
    return switch (kind) {
      case OBJECT -> members.isEmpty() ? "{}" : "{…}";
      case ARRAY -> items.isEmpty() ? "[]" : "[…]";
      default -> text;
    };
  }

  /** The same as a part of a case. */
  Node toNode() {
    if (kind == Kind.OBJECT) {
      Map<String, Node> entries = new LinkedHashMap<>();
      members.forEach((name, member) -> entries.put(name, member.toNode()));
      return new Node.Mapping(entries, line);
    }
    if (kind == Kind.ARRAY) {
      return new Node.Sequence(items.stream().map(Json::toNode).toList(), line);
    }
    return new Node.Scalar(kind == Kind.NULL ? "" : text, line);
  }
}
