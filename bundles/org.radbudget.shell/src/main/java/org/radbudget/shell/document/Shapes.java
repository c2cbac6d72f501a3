package org.radbudget.shell.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.radbudget.api.Field;
import org.radbudget.core.document.Node;
import org.radbudget.text.Typing;

/** Reads the short ways of writing a group, list or map as the long way. */
public final class Shapes {
  /** The key that takes a table or readings from a file. */
  public static final String FROM_FILE = "from-file";

  private Shapes() {}

  /** The members of a group by key, however it is written. */
  public static Map<String, Node> members(Field<?> group, Node node) {
    List<Field<?>> members = group.members();
    Map<String, Node> entries = Nodes.entries(node);
    if (node.isBlank() || members.isEmpty()) {
      return entries;
    }
    boolean named = members.stream().anyMatch(m -> entries.containsKey(keyIn(entries, m.name())));
    if (group.is(Field.Trait.SHORTHAND)
        && !named
        && (entries.isEmpty() || takesMap(members.get(0)))) {
      return new LinkedHashMap<>(Map.of(members.get(0).name(), node));
    }
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        entries.put(i < members.size() ? members.get(i).name() : "" + (i + 1), list.items().get(i));
      }
    }
    return entries;
  }

  /** The entries of a map, which may be written as its keys alone. */
  public static Map<String, Node> entries(Node node) {
    Map<String, Node> entries = Nodes.entries(node);
    if (!(node instanceof Node.Mapping)) {
      for (Node item : Nodes.items(node)) {
        entries.putAll(
            item instanceof Node.Scalar key
                ? Map.of(key.text(), Nodes.BLANK)
                : Nodes.entries(item));
      }
    }
    return entries;
  }

  /** The items of a list. One may stand alone, even if it is itself written as a list. */
  public static List<Node> items(Field<?> list, Node node) {
    Field<?> element = list.members().get(0);
    boolean nested =
        element.kind() == Field.Kind.LIST
            || (element.kind() == Field.Kind.GROUP && !element.is(Field.Trait.SHORTHAND));
    List<Node> items = Nodes.items(node);
    boolean flat = !items.isEmpty() && items.stream().allMatch(i -> !Nodes.text(i).isEmpty());
    return nested && flat ? new ArrayList<>(List.of(node)) : items;
  }

  /** Whether the content comes from a file. */
  public static boolean isFromFile(Node node) {
    return node instanceof Node.Mapping map && map.get(FROM_FILE) != null;
  }

  /** The key as the user spelt it, or as declared if it is not there. */
  public static String keyIn(Map<String, Node> entries, String name) {
    if (entries.containsKey(name)) {
      return name;
    }
    String wanted = Typing.key(name);
    return entries.keySet().stream()
        .filter(key -> Typing.key(key).equals(wanted))
        .findFirst()
        .orElse(name);
  }

  private static boolean takesMap(Field<?> field) {
    return Set.of(Field.Kind.QUANTITY, Field.Kind.MAP, Field.Kind.GROUP).contains(field.kind());
  }
}
