package org.radbudget.gamma;

import java.math.BigDecimal;
import java.math.MathContext;
import org.radbudget.api.Field;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** This package's labels, and the names of its budget groups. */
final class Texts {
  static final String CALIBRATION = "calibration";
  static final String SAMPLE = "sample";
  static final String MASS = "mass";

  private static final Labels LABELS = Labels.of(Texts.class);

  private Texts() {}

  static Message text(String key, Object... arguments) {
    return LABELS.message(key, arguments);
  }

  static <T> Field<T> own(Field<T> field) {
    return field.labelledBy(LABELS);
  }

  /** A line as symbols and labels name it: {@code Cs-137 661.7}. */
  static String name(Nuclide nuclide, Line line) {
    return nuclide.name() + " " + line.energyText();
  }

  /** A figure for a message, to a few significant digits. */
  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }
}
