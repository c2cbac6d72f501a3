package org.radbudget.report.xlsx;

/** Number formats. They choose the digits that show, and change no value. */
final class Formats {
  static final String GENERAL = "General";
  static final String RELATIVE = "0.000%";
  static final String SHARE = "0.0%";
  static final String DEGREES = "0.0";

  private Formats() {}

  /** Shows a value down to the last digit that its uncertainty shows. */
  static String beside(double value, double uncertainty) {
    String format = of(uncertainty);
    boolean fits = !format.contains("E") && Math.abs(value) < 1e6 * uncertainty;
    return fits ? format : GENERAL;
  }

  /** Shows four significant digits of a number of this size. */
  static String of(double number) {
    double size = Math.abs(number);
    if (size == 0 || !Double.isFinite(size)) {
      return GENERAL;
    }
    if (size < 1e-4 || size >= 1e9) {
      return "0.000E+00";
    }
    int decimals = 3 - (int) Math.floor(Math.log10(size));
    return decimals > 0 ? "0." + "0".repeat(decimals) : "0";
  }
}
