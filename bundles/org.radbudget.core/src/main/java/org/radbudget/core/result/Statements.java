package org.radbudget.core.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;

/** Writes the one-line statement of a result. */
final class Statements {
  private static final Labels LABELS = Labels.of(Statements.class);

  private Statements() {}

  static Message of(Measurand result) {
    String unit = result.unit().isEmpty() ? "" : " " + result.unit();
    Limits limits = result.limits();
    if (limits == null || limits.detected()) {
      return Message.literal(
          result.roundedExpanded().plusMinus()
              + unit
              + " (k = "
              + result.coverageFactorText()
              + ")");
    }
    if (Double.isNaN(limits.detectionLimit())) {
      return LABELS.message("statement.not-detected-without-limit");
    }
    // A limit that is rounded down would promise more than the measurement can do.
    Rounded limit = Rounding.UP.round(0, limits.detectionLimit());
    return LABELS.message("statement.not-detected", limit.uncertaintyText() + unit);
  }

  static String factor(double k) {
    BigDecimal rounded = BigDecimal.valueOf(k).setScale(2, RoundingMode.HALF_UP);
    return k == Math.rint(k) ? rounded.toBigInteger().toString() : rounded.toPlainString();
  }
}
