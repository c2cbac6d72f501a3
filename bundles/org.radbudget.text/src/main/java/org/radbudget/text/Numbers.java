package org.radbudget.text;

import org.radbudget.api.Refusal;

/** Reads numbers as they are typed in any of the labs' countries. */
public final class Numbers {
  /** A number and the text after it, which is empty when there is none. */
  public record Measure(double value, String unit) {}

  private Numbers() {}

  /**
   * Reads a text that holds one number and nothing else.
   *
   * @throws Refusal if it is not a finite number, or is ambiguous as {@code 1,234} is
   */
  public static double parse(String text, DecimalMark mark) {
    Measure measure = split(text, mark);
    if (!measure.unit().isEmpty()) {
      throw Refusals.of("number.invalid", Typing.excerpt(text));
    }
    return measure.value();
  }

  /**
   * Reads a number and the unit after it, as in {@code 1,5 kg} or {@code 1.2×10^3 Bq}.
   *
   * @throws Refusal if the text does not start with one finite, unambiguous number
   */
  public static Measure split(String text, DecimalMark mark) {
    Numeral numeral = Numeral.at(Typing.normalise(text));
    if (numeral == null) {
      throw text.isBlank()
          ? Refusals.of("number.empty")
          : Refusals.of("number.invalid", Typing.excerpt(text));
    }
    return new Measure(numeral.value(mark), numeral.rest());
  }

  /** Whether the text starts with a number, be it ambiguous or not. */
  public static boolean startsWithNumber(String text) {
    return Numeral.at(Typing.normalise(text)) != null;
  }

  /** Whether the text is a number with no unit, be it ambiguous or not. */
  public static boolean isBare(String text) {
    Numeral numeral = Numeral.at(Typing.normalise(text));
    return numeral != null && numeral.rest().isEmpty();
  }
}
