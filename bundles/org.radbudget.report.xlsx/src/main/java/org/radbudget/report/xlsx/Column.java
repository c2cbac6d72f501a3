package org.radbudget.report.xlsx;

import org.radbudget.api.Message;
import org.radbudget.report.BudgetColumn;

/** The columns of a budget sheet, from A on. */
enum Column {
  LABEL(44),
  SYMBOL(14),
  VALUE(13),
  UNIT(9),
  TYPE(7),
  DISTRIBUTION(13),
  STATED(12),
  DIVISOR(9),
  STANDARD_UNCERTAINTY(13),
  SENSITIVITY(13),
  CONTRIBUTION(14),
  RELATIVE(11),
  VARIANCE(12),
  SHARE(9),
  DEGREES_OF_FREEDOM(11),
  WELCH(12),
  NOTE(50);

  private final int width;

  Column(int width) {
    this.width = width;
  }

  int width() {
    return width;
  }

  Message heading() {
    return switch (this) {
      case STATED -> Sheet.message("stated");
      case VARIANCE -> Sheet.message("variance");
      case WELCH -> Sheet.message("welch");
      default -> BudgetColumn.valueOf(name()).label();
    };
  }

  /** Its place, counted from 0. */
  @SuppressWarnings("EnumOrdinal") // The order of the constants is the order on the sheet.
  int index() {
    return ordinal();
  }

  /** The address of its cell in a row. */
  String at(int row) {
    return Sheet.address(row, index());
  }

  String range(int first, int last) {
    return at(first) + ":" + at(last);
  }
}
