package org.radbudget.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Refusal;
import org.radbudget.batch.Target.Kind;
import org.radbudget.batch.Target.Step;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.Node;
import org.radbudget.core.document.Trees;
import org.radbudget.text.Nearest;
import org.radbudget.text.Typing;

/** Follows a column's heading through a method's fields and a case's values, side by side. */
final class PathWalk {
  private static final List<String> MEASURES =
      List.of(
          "value",
          "u",
          "U",
          "k",
          "p",
          "dof",
          "half-width",
          "full-width",
          "inexact-by",
          "counts",
          "bias",
          "n");
  private static final List<String> SERIES = List.of("readings", "response");
  private static final List<String> WORDS =
      List.of("unit", "distribution", "negligible", "label", "note", "type");
  private static final List<String> CERTIFICATE = List.of("id", "issuer", "date", "valid-until");
  private static final int MAX_ROW = 1000;

  private final List<Step> steps = new ArrayList<>();
  private String rest;
  private boolean dropsSettings;

  private PathWalk(String heading) {
    rest = heading.replace("[", ".").replace("]", "");
  }

  /**
   * Finds the place that a heading names.
   *
   * @throws Refusal if there is none, or if it holds more than a cell can replace
   */
  static Target resolve(String heading, List<FieldInfo> fields, Node.Mapping root) {
    return new PathWalk(heading).member(fields, root);
  }

  private Target member(List<FieldInfo> members, Node.Mapping map) {
    List<String> names = members.stream().map(FieldInfo::name).toList();
    if (steps.isEmpty() && Trees.match(firstPart(), names) == null) {
      suggestParent(members, map);
    }
    String name = take(names);
    return field(members.get(names.indexOf(name)), enter(map, name));
  }

  /** A sheet is headed "mass" sooner than "sample.mass". Which is meant is never guessed. */
  private void suggestParent(List<FieldInfo> fields, Node.Mapping root) {
    for (FieldInfo parent : fields) {
      String name = Trees.match(rest, parent.members().stream().map(FieldInfo::name).toList());
      if (name != null
          && parent.field().kind() == Field.Kind.GROUP
          && Trees.find(root, parent.name()) != null) {
        throw Texts.refusal("column.misspelt", parent.name() + "." + name);
      }
    }
  }

  private Target field(FieldInfo info, @Nullable Node node) {
    return switch (info.field().kind()) {
      case GROUP -> group(info, node);
      case LIST -> list(info.members().get(0), node);
      case MAP -> map(info.members().get(0), node);
      case QUANTITY -> quantity(info.members(), node);
      default -> leaf(kindOf(info), false, node);
    };
  }

  private Target group(FieldInfo info, @Nullable Node node) {
    List<FieldInfo> members = info.members();
    boolean shorthand = info.field().is(Field.Trait.SHORTHAND);
    Node.Mapping map = spelledOut(members, shorthand, node);
    if (rest.isEmpty() && shorthand) {
      FieldInfo first = members.get(0);
      if (first.field().kind() == Field.Kind.FILE) {
        // A live time or a date that was written for one file is wrong for any other.
        dropsSettings = map.entries().size() > 1;
        map = new Node.Mapping(Map.of(), map.line());
      }
      return field(first, enter(map, first.name()));
    }
    return member(members, map);
  }

  /**
   * A group as a map, although the case may give its first member alone or its members in a list.
   */
  private static Node.Mapping spelledOut(
      List<FieldInfo> members, boolean shorthand, @Nullable Node node) {
    Map<String, Node> entries = new LinkedHashMap<>();
    List<String> names = members.stream().map(FieldInfo::name).toList();
    if (node instanceof Node.Mapping map
        && (!shorthand
            || map.entries().keySet().stream().allMatch(key -> Trees.match(key, names) != null))) {
      return map;
    }
    if (node instanceof Node.Sequence list
        && !(shorthand && members.get(0).field().kind() == Field.Kind.LIST)) {
      for (int i = 0; i < list.items().size(); i++) {
        entries.put(i < names.size() ? names.get(i) : Integer.toString(i + 1), list.items().get(i));
      }
    } else if (node != null && !node.isBlank()) {
      entries.put(names.get(0), node);
    }
    return new Node.Mapping(entries, node == null ? 0 : node.line());
  }

  private Target list(FieldInfo element, @Nullable Node node) {
    if (rest.isEmpty()
        && element.members().isEmpty()
        && element.field().kind() != Field.Kind.QUANTITY) {
      return leaf(kindOf(element), true, node);
    }
    return field(element, enterRow(node));
  }

  /**
   * Only keys that the case has: a mistyped one would leave the real entry unchanged, unnoticed.
   */
  private Target map(FieldInfo element, @Nullable Node node) {
    if (rest.isEmpty() && !element.isRequired()) {
      if (node instanceof Node.Mapping map
          && !map.entries().values().stream().allMatch(Node::isBlank)) {
        throw notOneValue(map.entries().keySet());
      }
      return leaf(Kind.TEXT, true, node);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node instanceof Node.Mapping map) {
      entries.putAll(map.entries());
    } else {
      for (Node item : items(node)) {
        entries.put(
            item instanceof Node.Scalar key ? key.text() : "", new Node.Scalar("", item.line()));
      }
    }
    String key = take(entries.keySet());
    return field(element, enter(new Node.Mapping(entries, node == null ? 0 : node.line()), key));
  }

  /** A bare number replaces the value alone, so that the quantity keeps its uncertainty. */
  private Target quantity(List<FieldInfo> extra, @Nullable Node node) {
    Node.Mapping map =
        node instanceof Node.Mapping written
            ? written
            : new Node.Mapping(
                node == null || node.isBlank() ? Map.of() : Map.of("value", node),
                node == null ? 0 : node.line());
    List<String> keys = new ArrayList<>(List.of("certificate", "components"));
    List.of(MEASURES, SERIES, WORDS).forEach(keys::addAll);
    extra.forEach(member -> keys.add(member.name()));
    String key = rest.isEmpty() ? mainKey(map) : take(keys);
    Node child = enter(map, key);
    if (key.equals("certificate")) {
      String part = take(CERTIFICATE);
      Node.Mapping certificate =
          child instanceof Node.Mapping written ? written : new Node.Mapping(Map.of(), 0);
      return leaf(
          CERTIFICATE.indexOf(part) < 2 ? Kind.TEXT : Kind.DATE, false, enter(certificate, part));
    }
    if (key.equals("components")) {
      return quantity(List.of(), enterRow(child));
    }
    if (SERIES.contains(key)) {
      return rest.isEmpty()
          ? leaf(Kind.MEASURE, true, child)
          : leaf(Kind.MEASURE, false, enterRow(child));
    }
    return leaf(MEASURES.contains(key) ? Kind.MEASURE : Kind.TEXT, false, child);
  }

  private static String mainKey(Node.Mapping quantity) {
    for (String key : List.of("value", "counts", "readings")) {
      if (Trees.match(key, quantity.entries().keySet()) != null) {
        return key;
      }
    }
    return "value";
  }

  private Target leaf(Kind kind, boolean isList, @Nullable Node node) {
    if (!rest.isEmpty()) {
      throw Texts.refusal("column.too-long", walked());
    }
    return new Target(List.copyOf(steps), kind, isList, node, dropsSettings);
  }

  private Kind kindOf(FieldInfo info) {
    return switch (info.field().kind()) {
      case NUMBER, INTEGER -> Kind.MEASURE;
      case DATE -> Kind.DATE;
      case FILE -> Kind.FILE;
      // Tolerance limits are text to the case reader, since their unit is the result's.
      default ->
          List.of("conformity.lower", "conformity.upper").contains(walked())
              ? Kind.MEASURE
              : Kind.TEXT;
    };
  }

  private @Nullable Node enter(Node.Mapping map, String name) {
    String written = Trees.match(name, map.entries().keySet());
    steps.add(new Step(map, written == null ? name : written));
    return written == null ? null : map.get(written);
  }

  /** Takes a row number, which a list of one row can do without. */
  private @Nullable Node enterRow(@Nullable Node node) {
    if (node instanceof Node.Mapping map
        && Trees.match("from-file", map.entries().keySet()) != null) {
      throw Texts.refusal("column.from-file", walked());
    }
    List<Node> items = items(node);
    String first = firstPart();
    int row = first.matches("\\d{1,4}") ? Integer.parseInt(first) : -1;
    if (row >= 0) {
      skip(first);
    }
    if (row == 0 || row > MAX_ROW || (row < 0 && items.size() > 1)) {
      throw Texts.refusal("column.needs-row", walked());
    }
    row = Math.max(row, 1);
    steps.add(
        new Step(new Node.Sequence(items, node == null ? 0 : node.line()), Integer.toString(row)));
    return row <= items.size() ? items.get(row - 1) : null;
  }

  private static List<Node> items(@Nullable Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items();
    }
    return node == null || node.isBlank() ? List.of() : List.of(node);
  }

  /** Takes the name that the rest of the heading starts with. A name may hold a dot itself. */
  private String take(Collection<String> names) {
    if (rest.isEmpty()) {
      throw notOneValue(names);
    }
    String first = firstPart();
    int secondDot = rest.indexOf('.', first.length() + 1);
    for (String typed : List.of(secondDot < 0 ? rest : rest.substring(0, secondDot), first)) {
      String name = Trees.match(typed, names);
      if (name != null) {
        skip(typed);
        return name;
      }
    }
    String prefix = steps.isEmpty() ? "" : walked() + ".";
    String tail = rest.substring(first.length());
    throw Nearest.to(first, names)
        .map(near -> Texts.refusal("column.misspelt", prefix + near + tail))
        .orElseGet(
            () ->
                Texts.refusal(
                    "column.unknown", Typing.excerpt(first), names.stream().limit(30).toList()));
  }

  private Refusal notOneValue(Collection<String> names) {
    return Texts.refusal(
        "column.too-short", walked() + "." + names.stream().findFirst().orElse("…"));
  }

  private String firstPart() {
    int dot = rest.indexOf('.');
    return dot < 0 ? rest : rest.substring(0, dot);
  }

  private void skip(String part) {
    rest = rest.substring(Math.min(rest.length(), part.length() + 1));
  }

  private String walked() {
    return String.join(".", steps.stream().map(Step::key).toList());
  }
}
