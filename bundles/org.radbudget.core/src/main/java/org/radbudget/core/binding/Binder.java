package org.radbudget.core.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.CommonFields;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.document.Trees;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.unit.Unit;
import org.radbudget.text.Conventions;
import org.radbudget.text.DateOrder;
import org.radbudget.text.DecimalMark;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/** Checks a case against its method's fields and gives each value its type. It finds all faults. */
public final class Binder {
  private static final int FORMAT = 1;
  private static final int MAX_REFUSALS = 100;

  private final Workspace work;
  private final List<Refusal> refusals = new ArrayList<>();

  /** A binder that puts the case's quantities into the workspace. */
  public Binder(Workspace work) {
    this.work = work;
  }

  /** What was wrong so far. The values are of no use unless this is empty. */
  public List<Refusal> refusals() {
    return refusals;
  }

  /** The values of a whole case. */
  public BoundValues bind(CaseFile file) {
    checkFormat(file);
    Place root = Place.root(conventions(file));
    return members(work.method().allFields(), file.root(), root, List.of("format", "method"));
  }

  /**
   * One quantity by itself, as it is being typed. Returns it with the unit that it was written in.
   */
  public Map.Entry<Expression, Unit> bindQuantity(CaseFile file, FieldInfo info, Node node) {
    StatedQuantity quantity =
        new QuantityReader(work, info, Place.root(conventions(file))).read(node);
    return Map.entry(quantity.expression(), quantity.description().unit());
  }

  private static void checkFormat(CaseFile file) {
    Node format = file.find("format").orElse(null);
    Place place = Place.root(Conventions.AUTO).child("format", format);
    if (format == null || format.isBlank()) {
      throw place.refusal("case.no-format", FORMAT).atLine(1);
    }
    if (place.integer(format) != FORMAT) {
      throw place.refusal("case.format", place.text(format), FORMAT);
    }
  }

  /** These are needed to read the rest. They are checked later, with the rest. */
  private static Conventions conventions(CaseFile file) {
    if (!(file.find("conventions").orElse(null) instanceof Node.Mapping stated)) {
      return Conventions.AUTO;
    }
    String mark = Typing.key(setting(stated, CommonFields.DECIMAL_MARK));
    String order = Typing.key(setting(stated, CommonFields.DATE_ORDER));
    String encoding = setting(stated, CommonFields.ENCODING);
    return new Conventions(
        mark.isEmpty()
            ? DecimalMark.AUTO
            : mark.equals("comma") ? DecimalMark.COMMA : DecimalMark.POINT,
        order.isEmpty()
            ? DateOrder.AUTO
            : order.startsWith("day") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST,
        encoding.isEmpty() ? null : encoding);
  }

  private static String setting(Node.Mapping stated, Field<String> field) {
    return Trees.find(stated, field.name()) instanceof Node.Scalar scalar ? scalar.text() : "";
  }

  private BoundValues members(
      List<FieldInfo> fields, Node.Mapping map, Place place, List<String> otherKeys) {
    List<String> known = new ArrayList<>(otherKeys);
    for (FieldInfo field : fields) {
      known.add(field.name());
    }
    Map<String, Node> entries =
        map.entries().isEmpty() ? Map.of() : place.entries(map, known, refusals);
    Map<String, Bound> members = new LinkedHashMap<>();
    for (FieldInfo field : fields) {
      Node node = entries.get(field.name());
      members.put(field.name(), bind(field, node, place.child(field.name(), node)));
    }
    return new BoundValues(work, place, members);
  }

  private Bound bind(FieldInfo info, @Nullable Node written, Place place) {
    Bound bound = new Bound(info, place, written != null);
    try {
      Node node = written != null ? written : info.defaultValue();
      if (node != null) {
        bound.value = value(bound, node);
      } else if (info.isRequired()) {
        throw place.refusal("value.missing", info.label());
      } else {
        bound.value = leftOut(bound);
      }
    } catch (Refusal refusal) {
      if (refusals.size() < MAX_REFUSALS) {
        refusals.add(place.locate(refusal));
      }
    }
    return bound;
  }

  private @Nullable Object leftOut(Bound bound) {
    FieldInfo info = bound.info;
    return switch (info.field().kind()) {
      case LIST -> List.of();
      case MAP -> Map.of();
      case GROUP ->
          info.members().stream().anyMatch(FieldInfo::isRequired)
              ? null
              : group(info, new Node.Mapping(Map.of(), 0), bound.place);
      case QUANTITY -> {
        if (!info.field().is(Field.Trait.NEGLIGIBLE_BY_DEFAULT)) {
          yield null;
        }
        bound.quantity = new QuantityReader(work, info, bound.place).negligibleByDefault();
        yield bound.quantity.expression();
      }
      default -> null;
    };
  }

  private Object value(Bound bound, Node node) {
    Field<?> field = bound.info.field();
    Place place = bound.place;
    return switch (field.kind()) {
      case QUANTITY -> quantity(bound, node);
      case NUMBER -> {
        Numbers.Measure measure = place.measure(node);
        yield Bounds.check(field, measure.value(), place.unit(measure.unit()), place);
      }
      case INTEGER -> {
        long number = place.integer(node);
        Bounds.check(field, (double) number, Unit.ONE, place);
        yield number;
      }
      case TEXT -> place.text(node);
      case CHOICE -> place.choice(node, field.options());
      case FLAG -> place.flag(node);
      case DATE -> place.date(node);
      case FILE -> work.files().read(place.text(node));
      case GROUP -> group(bound.info, node, place);
      case LIST -> list(bound, node);
      case MAP -> map(bound, node);
    };
  }

  private Expression quantity(Bound bound, Node node) {
    StatedQuantity quantity = new QuantityReader(work, bound.info, bound.place).read(node);
    bound.quantity = quantity;
    if (!bound.info.members().isEmpty()
        && node instanceof Node.Mapping map
        && Trees.find(map, "label") instanceof Node.Scalar label
        && !label.isBlank()) {
      bound.extras = members(bound.info.members(), map, bound.place, QuantityReader.KEYS);
    }
    return quantity.expression();
  }

  private BoundValues group(FieldInfo info, Node node, Place place) {
    List<FieldInfo> fields = info.members();
    if (node instanceof Node.Mapping map && !isShort(info, map)) {
      return members(fields, map, place, List.of());
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    if (info.field().is(Field.Trait.SHORTHAND)) {
      entries.put(fields.get(0).name(), node);
    } else if (node instanceof Node.Sequence list && list.items().size() <= fields.size()) {
      for (Node item : list.items()) {
        entries.put(fields.get(entries.size()).name(), item);
      }
    } else {
      throw place.refusal("value.not-a-group", fields.stream().map(FieldInfo::name).toList());
    }
    return members(fields, new Node.Mapping(entries, node.line()), place, List.of());
  }

  /**
   * A map stands for a shorthand group's first member if that takes a map and no key is the
   * group's.
   */
  private static boolean isShort(FieldInfo group, Node.Mapping map) {
    if (!group.field().is(Field.Trait.SHORTHAND) || map.entries().isEmpty()) {
      return false;
    }
    for (FieldInfo member : group.members()) {
      if (Trees.match(member.name(), map.entries().keySet()) != null) {
        return false;
      }
    }
    Field.Kind first = group.members().get(0).field().kind();
    return first == Field.Kind.QUANTITY || first == Field.Kind.MAP || first == Field.Kind.GROUP;
  }

  private List<?> list(Bound bound, Node node) {
    FieldInfo element = bound.info.members().get(0);
    List<TableFiles.Placed> items = new ArrayList<>();
    if (node instanceof Node.Mapping source && TableFiles.namesFile(source)) {
      boolean isTable = element.field().kind() == Field.Kind.GROUP;
      items.addAll(
          isTable
              ? TableFiles.rows(work, source, element, bound.place)
              : TableFiles.column(work, source, bound.place));
    } else {
      boolean alone = !(node instanceof Node.Sequence list) || isOneRow(element, list);
      for (Node item : alone ? List.of(node) : ((Node.Sequence) node).items()) {
        items.add(new TableFiles.Placed(item, bound.place));
      }
    }
    bound.elements = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i).node();
      if (!item.isBlank()) {
        String number = Integer.toString(i + 1);
        Place place = items.get(i).place();
        place = item.equals(node) ? place : place.child(number, item);
        bound.elements.put(
            Integer.toString(bound.elements.size() + 1),
            bind(element, item, items.size() > 1 ? place.keyed(number) : place));
      }
    }
    requireValues(bound);
    return List.copyOf(values(bound, Object.class).values());
  }

  /**
   * In a list of lists or of rows, {@code [a, b]} is one element with its outer brackets left out.
   */
  private static boolean isOneRow(FieldInfo element, Node.Sequence list) {
    Field<?> field = element.field();
    boolean takesList =
        field.kind() == Field.Kind.LIST
            || (field.kind() == Field.Kind.GROUP && !field.is(Field.Trait.SHORTHAND));
    return takesList
        && !list.items().isEmpty()
        && list.items().stream().allMatch(item -> item instanceof Node.Scalar && !item.isBlank());
  }

  private Map<String, ?> map(Bound bound, Node node) {
    FieldInfo element = bound.info.members().get(0);
    Place place = bound.place;
    List<Map.Entry<String, Node>> entries = new ArrayList<>();
    if (node instanceof Node.Mapping map) {
      entries.addAll(map.entries().entrySet());
    } else if (element.isRequired()) {
      throw place.refusal("value.not-a-map");
    } else {
      for (Node item : node instanceof Node.Sequence list ? list.items() : List.of(node)) {
        if (item instanceof Node.Mapping map) {
          entries.addAll(map.entries().entrySet());
        } else if (!item.isBlank()) {
          entries.add(Map.entry(place.text(item), new Node.Scalar("", item.line())));
        }
      }
    }
    bound.elements = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : entries) {
      String key = Typing.normalise(entry.getKey());
      Node value = entry.getValue();
      Place at = place.child(key, value).keyed(key);
      Bound earlier = bound.elements.get(key);
      if (earlier != null) {
        throw at.refusal("key.duplicate", key, earlier.place.line());
      }
      Bound added = bind(element, value.isBlank() ? null : value, at);
      if (added.value == null && element.field().kind() == Field.Kind.TEXT) {
        added.value = "";
      }
      bound.elements.put(key, added);
    }
    if (refusals.isEmpty()) {
      UncertaintyFormulas.resolve(work, bound.elements);
    }
    requireValues(bound);
    return values(bound, Object.class);
  }

  private void requireValues(Bound collection) {
    if (collection.elements.isEmpty() && collection.info.isRequired()) {
      throw collection.place.refusal("value.empty", collection.info.label());
    }
    for (Bound element : collection.elements.values()) {
      if (element.value == null && refusals.isEmpty()) {
        throw element.place.refusal("value.missing", element.info.label());
      }
    }
  }

  /** The values, each of the element's type. Those that were refused are left out. */
  private static <E> Map<String, E> values(Bound collection, Class<E> type) {
    Map<String, E> values = new LinkedHashMap<>();
    for (Map.Entry<String, Bound> entry : collection.elements.entrySet()) {
      if (entry.getValue().value != null) {
        values.put(entry.getKey(), type.cast(entry.getValue().value));
      }
    }
    return Collections.unmodifiableMap(values);
  }
}
