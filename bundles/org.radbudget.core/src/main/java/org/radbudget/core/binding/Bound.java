package org.radbudget.core.binding;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.catalog.FieldInfo;

/** The checked value of one field. */
final class Bound {
  final FieldInfo info;
  final Place place;
  final boolean written;

  /** Of the field's type; null if it was left out and has no default. */
  @Nullable Object value;

  /** For a quantity, how it was stated. */
  @Nullable StatedQuantity quantity;

  /** The elements of a list by number, or of a map by key. */
  Map<String, Bound> elements = Map.of();

  /** The further keys of a quantity that takes some. */
  @Nullable BoundValues extras;

  boolean read;

  Bound(FieldInfo info, Place place, boolean written) {
    this.info = info;
    this.place = place;
    this.written = written;
  }
}
