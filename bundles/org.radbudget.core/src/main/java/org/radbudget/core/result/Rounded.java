package org.radbudget.core.result;

import java.math.BigDecimal;

/**
 * A value and its uncertainty, rounded to the same decimal place.
 *
 * @param value the value, to be multiplied by ten to the exponent
 * @param uncertainty the uncertainty, likewise
 * @param exponent 0 unless the figures are very large or small
 */
public record Rounded(BigDecimal value, BigDecimal uncertainty, int exponent) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** "(70.0 ± 7.6)", or "(1.602 ± 0.012) × 10⁻¹⁹". */
  public String plusMinus() {
    return "(" + value.toPlainString() + " ± " + uncertainty.toPlainString() + ")" + power();
  }

  /** "100.02147(35)": the uncertainty in units of the last digits. */
  public String concise() {
    BigDecimal digits = uncertainty.movePointRight(Math.max(0, value.scale()));
    return value.toPlainString() + "(" + digits.toPlainString() + ")" + power();
  }

  /** The value alone, with its power of ten. */
  public String valueText() {
    return value.toPlainString() + power();
  }

  /** The uncertainty alone, with its power of ten. */
  public String uncertaintyText() {
    return uncertainty.toPlainString() + power();
  }

  private String power() {
    if (exponent == 0) {
      return "";
    }
    StringBuilder text = new StringBuilder(" × 10");
    String digits = Integer.toString(exponent);
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0'));
    }
    return text.toString();
  }
}
