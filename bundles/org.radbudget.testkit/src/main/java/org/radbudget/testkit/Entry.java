package org.radbudget.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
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

  /** The estimate, if it is written out as one number. */
  Optional<Figure> value() {
    return Figure.of(node instanceof Node.Mapping mapping ? mapping.get("value") : node);
  }

  /** The case with another estimate, in the unit that is written. It must have a {@link #value}. */
  CaseFile change(CaseFile source, DoubleUnaryOperator change) {
    Figure value = value().orElseThrow();
    Node changed = new Figure(change.applyAsDouble(value.number()), value.unit()).toNode();
    return source.with(node instanceof Node.Mapping ? place + ".value" : place, changed);
  }
}
