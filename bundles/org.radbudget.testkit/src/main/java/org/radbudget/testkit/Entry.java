package org.radbudget.testkit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.radbudget.api.Field;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;

/**
 * A quantity or number that a case writes.
 *
 * @param place the path at which it is written
 * @param field the path by which budget rows name it, in which every member of a group has its name
 */
record Entry(String place, String field, FieldInfo info, Node node) {
  /**
   * All of them, in the order of the fields. Those in tables that come from a file are left out.
   */
  static List<Entry> all(InstalledMethod method, CaseFile source) {
    List<Entry> entries = new ArrayList<>();
    for (FieldInfo info : method.fields()) {
      Node node = source.root().get(info.name());
      if (node != null) {
        new Entry(info.name(), info.name(), info, node).collect(entries);
      }
    }
    return entries;
  }

  private void collect(List<Entry> entries) {
    switch (info.field().kind()) {
      case QUANTITY, NUMBER -> entries.add(this);
      case GROUP -> members().forEach(member -> member.collect(entries));
      case LIST, MAP -> elements().forEach(element -> element.collect(entries));
      default -> {}
    }
  }

  private List<Entry> members() {
    List<FieldInfo> members = info.members();
    List<Entry> found = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      FieldInfo member = members.get(i);
      Node value = node instanceof Node.Mapping mapping ? mapping.get(member.name()) : null;
      if (value != null) {
        found.add(child("." + member.name(), member.name(), member, value));
      } else if (!isShorthand() && node instanceof Node.Sequence list && i < list.items().size()) {
        found.add(child("." + (i + 1), member.name(), member, list.items().get(i)));
      }
    }
    if (found.isEmpty() && isShorthand()) {
      found.add(child("", members.get(0).name(), members.get(0), node));
    }
    return found;
  }

  private boolean isShorthand() {
    return info.field().is(Field.Trait.SHORTHAND);
  }

  private List<Entry> elements() {
    FieldInfo element = info.members().get(0);
    List<Entry> found = new ArrayList<>();
    if (info.field().kind() == Field.Kind.MAP) {
      if (node instanceof Node.Mapping mapping) {
        mapping.entries().forEach((key, value) -> found.add(child("." + key, key, element, value)));
      }
    } else if (node instanceof Node.Sequence list) {
      for (Node item : list.items()) {
        String row = Integer.toString(found.size() + 1);
        found.add(child("." + row, row, element, item));
      }
    } else {
      found.add(new Entry(place, field, element, node));
    }
    return found;
  }

  private Entry child(String written, String step, FieldInfo member, Node value) {
    return new Entry(place + written, field + "." + step, member, value);
  }

  /** The estimate, if it is written out as one number, or else the first of its readings. */
  Optional<Figure> value() {
    Node estimate = node instanceof Node.Mapping mapping ? mapping.get(key(mapping)) : node;
    if (!(node instanceof Node.Mapping) || !(estimate instanceof Node.Sequence readings)) {
      return Figure.of(estimate);
    }
    List<Optional<Figure>> figures = readings.items().stream().map(Figure::of).toList();
    boolean alike = figures.stream().map(one -> one.map(Figure::unit)).distinct().count() == 1;
    return alike ? figures.get(0) : Optional.empty();
  }

  /**
   * The case with the estimate moved, in the unit that is written. All readings move together. It
   * must have a {@link #value}.
   */
  CaseFile shift(CaseFile source, double shift) {
    if (node instanceof Node.Mapping mapping) {
      String key = key(mapping);
      return source.with(place + "." + key, shifted(requireNonNull(mapping.get(key)), shift));
    }
    return source.with(place, shifted(node, shift));
  }

  private static String key(Node.Mapping mapping) {
    return Stream.of("counts", "readings")
        .filter(key -> mapping.get(key) != null)
        .findFirst()
        .orElse("value");
  }

  private static Node shifted(Node node, double shift) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> shifted(item, shift)).toList(), list.line());
    }
    Figure value = Figure.of(node).orElseThrow();
    return new Figure(value.number() + shift, value.unit()).toNode();
  }
}
