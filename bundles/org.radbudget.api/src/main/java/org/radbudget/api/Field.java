package org.radbudget.api;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One key of a case file. Validation, the form, the template and the batch columns all follow from
 * these declarations.
 *
 * <p>Fields are immutable: each modifier returns a copy. {@link Values} finds a field by its name,
 * so a modified copy reads the same value. A field is required unless it is {@link #optional()},
 * has a default, or is a group whose members need nothing. A modifier that does not apply to the
 * field, such as a bound on a list and not on its element, throws {@link IllegalArgumentException}.
 *
 * @param <T> the type of its value
 */
public final class Field<T> {
  /** What a field holds. Later releases may add kinds. */
  public enum Kind {
    /** See {@link #quantity}, {@link #factor} and {@link #offset}. */
    QUANTITY,
    /** See {@link #number}. */
    NUMBER,
    /** See {@link #integer}. */
    INTEGER,
    /** See {@link #text}. */
    TEXT,
    /** See {@link #choice}. */
    CHOICE,
    /** See {@link #flag}. */
    FLAG,
    /** See {@link #date}. */
    DATE,
    /** See {@link #file}. */
    FILE,
    /** See {@link #group}. */
    GROUP,
    /** See {@link #list} and {@link #table}. */
    LIST,
    /** See {@link #map} and {@link #variables}. */
    MAP
  }

  /** Finer points of how a field is read, each set by the method that it links to. */
  public enum Trait {
    /** See {@link #optional()}. */
    OPTIONAL,
    /** See {@link #required()}. */
    REQUIRED,
    /** See {@link #factor}. */
    FACTOR,
    /** See {@link #offset}. */
    OFFSET,
    /** See {@link #negligibleByDefault()}. */
    NEGLIGIBLE_BY_DEFAULT,
    /** See {@link #counted()}. */
    COUNTED,
    /** See {@link #difference()}. */
    DIFFERENCE,
    /** See {@link #typeA()}. */
    TYPE_A,
    /** See {@link #shorthand()}. */
    SHORTHAND,
    /** The entries of {@link #variables}. */
    VARIABLE,
    /** See {@link #positive()}. */
    POSITIVE
  }

  private final String name;
  private final Kind kind;
  private final FieldSettings settings;

  private Field(String name, Kind kind, FieldSettings settings) {
    this.name = name;
    this.kind = kind;
    this.settings = settings;
  }

  private static <T> Field<T> of(String name, Kind kind, List<String> words, Field<?>... members) {
    return new Field<>(name, kind, new FieldSettings(words, List.of(members)));
  }

  /**
   * A value in any of the quantity forms, which is a budget row when it is uncertain.
   *
   * @param units it must convert to one of these; {@code ""} is a pure number. With none, any unit
   *     is accepted. Bounds are in the unit that it converts to
   */
  public static Field<Quantity> quantity(String name, String... units) {
    return of(name, Kind.QUANTITY, List.of(units));
  }

  /** A correction factor: a positive pure number whose value is 1 when only its u is written. */
  public static Field<Quantity> factor(String name) {
    return quantity(name, "").positive().with(Trait.FACTOR);
  }

  /** A deviation in the given unit, whose value is 0 when only its u is written. */
  public static Field<Quantity> offset(String name, String unit) {
    return quantity(name, unit).difference().with(Trait.OFFSET);
  }

  /** An exact setting, converted to the given unit; {@code ""} is a pure number. */
  public static Field<Double> number(String name, String unit) {
    return of(name, Kind.NUMBER, List.of(unit));
  }

  /** A whole number. */
  public static Field<Long> integer(String name) {
    return of(name, Kind.INTEGER, List.of());
  }

  /** Free text. */
  public static Field<String> text(String name) {
    return of(name, Kind.TEXT, List.of());
  }

  /** One of the options, written in any letter case and returned as declared. */
  public static Field<String> choice(String name, String... options) {
    return of(name, Kind.CHOICE, List.of(options));
  }

  /** True or false; false by default. */
  public static Field<Boolean> flag(String name) {
    return Field.<Boolean>of(name, Kind.FLAG, List.of()).orElse("false");
  }

  /** A date, with or without a time of day. */
  public static Field<Timestamp> date(String name) {
    return of(name, Kind.DATE, List.of());
  }

  /** A path relative to the case file. */
  public static Field<DataFile> file(String name) {
    return of(name, Kind.FILE, List.of());
  }

  /** Fields under one key. They may also be written as a list, in this order. */
  public static Field<Values> group(String name, Field<?>... members) {
    Set<String> names = new HashSet<>();
    for (Field<?> member : members) {
      if (!names.add(member.name)) {
        throw new IllegalArgumentException("two members of a group are named " + member.name);
      }
    }
    return of(name, Kind.GROUP, List.of(), members);
  }

  /**
   * Rows of the same fields: a list of groups. One row may be written without the list, and the
   * rows may come from a CSV file or workbook, written as {@code {from-file: NAME}}.
   */
  public static Field<List<Values>> table(String name, Field<?>... columns) {
    return list(name, group("", columns));
  }

  /** Values of one kind, at least one unless the field is optional. One may stand alone. */
  public static <E> Field<List<E>> list(String name, Field<E> element) {
    return of(name, Kind.LIST, List.of(), element);
  }

  /**
   * Values under keys that the user chooses, in the order written. Where the element needs nothing
   * written, a list of keys will do.
   */
  public static <E> Field<Map<String, E>> map(String name, Field<E> element) {
    return of(name, Kind.MAP, List.of(), element);
  }

  /**
   * Named quantities in any unit, for use in {@link Model#formula}. Each one's name is its symbol,
   * and it may state its uncertainty as a {@code u-formula} in the others.
   */
  public static Field<Map<String, Quantity>> variables(String name) {
    return map(name, quantity("").with(Trait.VARIABLE));
  }

  /** May be left out. A list or map that is left out is empty. */
  public Field<T> optional() {
    return with(Trait.OPTIONAL);
  }

  /** A group that must be written although none of its members is required by itself. */
  public Field<T> required() {
    return with(Trait.REQUIRED);
  }

  /** Has a default, written as in a case file: {@code "20 °C"}, {@code "{u: 2 %}"}. */
  public Field<T> orElse(String written) {
    FieldSettings copy = new FieldSettings(settings);
    copy.fallback = written;
    return new Field<>(name, kind, copy);
  }

  /**
   * A factor or offset that, when left out, is a row at zero with the text {@code
   * field.NAME.reason}.
   */
  public Field<T> negligibleByDefault() {
    require(is(Trait.FACTOR) || is(Trait.OFFSET), "negligibleByDefault", "a factor or an offset");
    return with(Trait.NEGLIGIBLE_BY_DEFAULT);
  }

  /** Must be above zero. */
  public Field<T> positive() {
    requireNumeric("positive");
    return with(Trait.POSITIVE);
  }

  /** Must not be below the bound. */
  public Field<T> atLeast(double bound) {
    requireNumeric("atLeast");
    FieldSettings copy = new FieldSettings(settings);
    copy.minimum = bound;
    return new Field<>(name, kind, copy);
  }

  /** Must not be above the bound. */
  public Field<T> atMost(double bound) {
    requireNumeric("atMost");
    FieldSettings copy = new FieldSettings(settings);
    copy.maximum = bound;
    return new Field<>(name, kind, copy);
  }

  /**
   * A number of counts, gross or net, which must state its uncertainty. For detection limits its
   * variance follows its value one for one.
   */
  public Field<T> counted() {
    require(kind == Kind.QUANTITY, "counted", "a quantity");
    return with(Trait.COUNTED);
  }

  /** A difference of temperatures, so that 2 °C is 2 K. */
  public Field<T> difference() {
    requireNumeric("difference");
    return with(Trait.DIFFERENCE);
  }

  /** Its row is of type A unless the user says otherwise. */
  public Field<T> typeA() {
    require(kind == Kind.QUANTITY, "typeA", "a quantity");
    return with(Trait.TYPE_A);
  }

  /** A group that may be written as the value of its first member alone. */
  public Field<T> shorthand() {
    require(kind == Kind.GROUP, "shorthand", "a group");
    return with(Trait.SHORTHAND);
  }

  /** The symbol of its budget row; by default its path. In a list or map the key is added. */
  public Field<T> symbol(String symbol) {
    FieldSettings copy = new FieldSettings(settings);
    copy.symbol = symbol;
    return new Field<>(name, kind, copy);
  }

  /** The budget group of its row, and of the rows of its members that name none. */
  public Field<T> inGroup(String group) {
    FieldSettings copy = new FieldSettings(settings);
    copy.group = group;
    return new Field<>(name, kind, copy);
  }

  /** Brings a library's labels along. The core looks there after the method's own. */
  public Field<T> labelledBy(Labels labels) {
    FieldSettings copy = new FieldSettings(settings);
    copy.labels = labels;
    return new Field<>(name, kind, copy);
  }

  /** The key. */
  public String name() {
    return name;
  }

  /** What it holds. */
  public Kind kind() {
    return kind;
  }

  /** Whether it has the trait. */
  public boolean is(Trait trait) {
    return settings.traits.contains(trait);
  }

  /** Whether a case must write it. */
  public boolean isRequired() {
    if (is(Trait.OPTIONAL) || is(Trait.NEGLIGIBLE_BY_DEFAULT) || settings.fallback != null) {
      return false;
    }
    if (kind != Kind.GROUP || is(Trait.REQUIRED)) {
      return true;
    }
    for (Field<?> member : members()) {
      if (member.isRequired()) {
        return true;
      }
    }
    return false;
  }

  /** The units of a quantity or number. */
  public List<String> units() {
    return kind == Kind.CHOICE ? List.of() : settings.words;
  }

  /** The options of a choice. */
  public List<String> options() {
    return kind == Kind.CHOICE ? settings.words : List.of();
  }

  /** The members of a group, or the one element of a list or map. */
  public List<Field<?>> members() {
    return settings.members;
  }

  /** The default as it would be written. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(settings.fallback);
  }

  /** The lower bound, or negative infinity. */
  public double minimum() {
    return settings.minimum;
  }

  /** The upper bound, or infinity. */
  public double maximum() {
    return settings.maximum;
  }

  /** What {@link #symbol(String)} set. */
  public Optional<String> rowSymbol() {
    return Optional.ofNullable(settings.symbol);
  }

  /** What {@link #inGroup} set. */
  public Optional<String> rowGroup() {
    return Optional.ofNullable(settings.group);
  }

  /** What {@link #labelledBy} set. */
  public Optional<Labels> labels() {
    return Optional.ofNullable(settings.labels);
  }

  @Override
  public String toString() {
    return name;
  }

  private void requireNumeric(String modifier) {
    boolean numeric = kind == Kind.QUANTITY || kind == Kind.NUMBER || kind == Kind.INTEGER;
    require(numeric, modifier, "a quantity or a number");
  }

  private void require(boolean applies, String modifier, String to) {
    if (!applies) {
      throw new IllegalArgumentException(
          modifier + "() applies to " + to + ", which the field '" + name + "' is not");
    }
  }

  private Field<T> with(Trait trait) {
    FieldSettings copy = new FieldSettings(settings);
    copy.traits.add(trait);
    return new Field<>(name, kind, copy);
  }
}
