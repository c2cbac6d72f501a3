package org.radbudget.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.document.Node;

/**
 * A plainly written number with its unit.
 *
 * @param unit empty if none is written
 */
record Figure(double number, String unit) {
  private static final Pattern PLAIN =
      Pattern.compile("([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)(?: +([\\p{L}/°%][^±]*))?");

  /** Drops the noise of a conversion, so that a value on a bound stays on it. */
  private static final MathContext DIGITS = new MathContext(15);

  static Optional<Figure> of(@Nullable Node node) {
    Matcher parts = PLAIN.matcher(node instanceof Node.Scalar scalar ? scalar.text() : "");
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit = parts.group(2);
    return Optional.of(new Figure(Double.parseDouble(parts.group(1)), unit == null ? "" : unit));
  }

  Node toNode() {
    String digits = new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    return Subject.scalar((digits + " " + unit).strip());
  }
}
