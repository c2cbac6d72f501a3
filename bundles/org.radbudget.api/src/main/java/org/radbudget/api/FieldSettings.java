package org.radbudget.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a {@link Field}. It changes only between its copying and the new field's birth. */
final class FieldSettings {
  /** The units of a quantity, or the options of a choice. */
  final List<String> words;

  final List<Field<?>> members;
  final Set<Field.Trait> traits = EnumSet.noneOf(Field.Trait.class);
  double minimum = Double.NEGATIVE_INFINITY;
  double maximum = Double.POSITIVE_INFINITY;
  @Nullable String fallback;
  @Nullable String symbol;
  @Nullable String group;
  @Nullable Labels labels;

  FieldSettings(List<String> words, List<Field<?>> members) {
    this.words = words;
    this.members = members;
  }

  FieldSettings(FieldSettings other) {
    this(other.words, other.members);
    traits.addAll(other.traits);
    minimum = other.minimum;
    maximum = other.maximum;
    fallback = other.fallback;
    symbol = other.symbol;
    group = other.group;
    labels = other.labels;
  }
}
