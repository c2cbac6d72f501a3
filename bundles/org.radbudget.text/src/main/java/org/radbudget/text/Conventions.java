package org.radbudget.text;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about forms that a text alone leaves open.
 *
 * @param encoding the name of a character set, or null to detect it
 */
public record Conventions(DecimalMark decimalMark, DateOrder dateOrder, @Nullable String encoding) {
  /** Nothing was said: detect what can be detected and refuse the rest. */
  public static final Conventions AUTO = new Conventions(DecimalMark.AUTO, DateOrder.AUTO, null);

  /** These conventions, with those of {@code fallback} wherever these say nothing. */
  public Conventions or(Conventions fallback) {
    return new Conventions(
        decimalMark == DecimalMark.AUTO ? fallback.decimalMark : decimalMark,
        dateOrder == DateOrder.AUTO ? fallback.dateOrder : dateOrder,
        encoding == null ? fallback.encoding : encoding);
  }
}
