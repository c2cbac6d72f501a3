package org.radbudget.cli;

import java.math.BigDecimal;
import java.util.OptionalLong;

/** Reads whole numbers such as 1000000, 1_000_000 and 1e6. */
final class WholeNumbers {
  private static final int MOST_DIGITS = 19;

  private WholeNumbers() {}

  static OptionalLong parse(String text) {
    try {
      BigDecimal number = new BigDecimal(text.replace("_", ""));
      return Math.abs((long) number.scale()) > MOST_DIGITS
          ? OptionalLong.empty()
          : OptionalLong.of(number.longValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      return OptionalLong.empty();
    }
  }
}
