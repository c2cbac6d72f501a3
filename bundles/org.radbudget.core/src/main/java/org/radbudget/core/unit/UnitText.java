package org.radbudget.core.unit;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.radbudget.api.Refusal;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Typing;

/** Reads and writes products of unit symbols. */
final class UnitText {
  private static final int MAX_LENGTH = 100;
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String LEVEL = "0123456789-+";
  private static final String TIMES = "*·⋅・×. ";

  private final String written;
  private final String text;
  private int at;

  private UnitText(String written) {
    this.written = written;
    StringBuilder level = new StringBuilder();
    for (char c : Typing.normalise(written).replace("**", "^").replace("° C", "°C").toCharArray()) {
      if (RAISED.indexOf(c) >= 0) {
        level.append(LEVEL.charAt(RAISED.indexOf(c)));
      } else if (c >= '\u3371' && c <= '\u33DF') {
        // The squared abbreviations of East Asian fonts, such as ㎏.
        level.append(
            Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replace('∕', '/'));
      } else {
        level.append(c);
      }
    }
    text = level.toString();
  }

  static List<Unit.Power> read(String written) {
    UnitText reader = new UnitText(written);
    if (written.length() > MAX_LENGTH) {
      throw reader.malformed();
    }
    List<Unit.Power> powers = reader.product();
    if (reader.at < reader.text.length()) {
      throw reader.malformed();
    }
    return powers;
  }

  private List<Unit.Power> product() {
    List<Unit.Power> powers = new ArrayList<>();
    boolean divided = false;
    while (true) {
      while (TIMES.indexOf(peek()) >= 0) {
        at++;
      }
      if (at == text.length() || peek() == ')') {
        return powers;
      }
      if (peek() == '/') {
        divided = true;
        at++;
        while (peek() == ' ') {
          at++;
        }
      } else if (divided) {
        factor();
        throw Texts.refusal("unit.product-after-slash", written);
      }
      List<Unit.Power> factor = factor();
      double exponent = (divided ? -1 : 1) * exponent();
      for (Unit.Power power : factor) {
        powers.add(new Unit.Power(power.symbol(), power.exponent() * exponent));
      }
    }
  }

  private List<Unit.Power> factor() {
    if (peek() == '(') {
      at++;
      List<Unit.Power> inner = product();
      expect(')');
      return inner;
    }
    int start = at;
    if (peek() == '1') {
      at++;
      if (!text.equals("1") && !text.substring(at).stripLeading().startsWith("/")) {
        throw malformed();
      }
      return List.of();
    }
    while (Character.isLetter(peek()) || "%‰°℃".indexOf(peek()) >= 0) {
      at++;
    }
    if (at == start) {
      throw malformed();
    }
    return List.of(new Unit.Power(Symbols.find(text.substring(start, at)), 1));
  }

  private double exponent() {
    boolean caret = peek() == '^';
    at += caret ? 1 : 0;
    boolean bracket = caret && peek() == '(';
    at += bracket ? 1 : 0;
    int start = at;
    at += peek() == '-' || peek() == '+' ? 1 : 0;
    while (Character.isDigit(peek()) || (caret && peek() == '.' && digitFollows())) {
      at++;
    }
    if (at == start && !caret) {
      return 1;
    }
    String digits = text.substring(start, at);
    if (bracket) {
      expect(')');
    }
    try {
      double exponent = Double.parseDouble(digits);
      if (exponent == 0) {
        throw malformed();
      }
      return exponent;
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private boolean digitFollows() {
    return at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
  }

  private void expect(char c) {
    if (peek() != c) {
      throw malformed();
    }
    at++;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private Refusal malformed() {
    return Texts.refusal(
        text.startsWith("±") || text.matches("\\([0-9.]+\\).*")
            ? "unit.plus-minus"
            : "unit.malformed",
        Typing.excerpt(written));
  }

  /** {@code Bq/kg}, {@code J/(kg·K)}, or with nothing above the line {@code s⁻¹}. */
  static String write(List<Unit.Power> powers) {
    StringJoiner above = new StringJoiner("·");
    StringJoiner below = new StringJoiner("·");
    StringJoiner inverse = new StringJoiner("·");
    int divisors = 0;
    for (Unit.Power power : powers) {
      String symbol = power.symbol().text();
      if (power.exponent() > 0) {
        above.add(symbol + raised(power.exponent()));
      } else {
        below.add(symbol + raised(-power.exponent()));
        inverse.add(symbol + raised(power.exponent()));
        divisors++;
      }
    }
    if (divisors == 0 || above.length() == 0) {
      return (divisors == 0 ? above : inverse).toString();
    }
    return above + (divisors == 1 ? "/" + below : "/(" + below + ")");
  }

  private static String raised(double exponent) {
    if (Math.abs(exponent - Math.rint(exponent)) > 1e-9) {
      return "^" + BigDecimal.valueOf(exponent).toPlainString();
    }
    long whole = Math.round(exponent);
    StringBuilder raised = new StringBuilder();
    for (char c : (whole == 1 ? "" : Long.toString(whole)).toCharArray()) {
      raised.append(RAISED.charAt(LEVEL.indexOf(c)));
    }
    return raised.toString();
  }
}
