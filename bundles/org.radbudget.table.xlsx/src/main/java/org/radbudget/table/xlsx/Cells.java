package org.radbudget.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Writes a cell's value as the text that means the same under any convention. */
final class Cells {
  private enum Shown {
    NUMBER,
    PERCENT,
    DATE,
    DURATION
  }

  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;

  /** Excel keeps 15 digits, but writes 17: 0.1 is saved as 0.10000000000000001. */
  private static final MathContext DIGITS = new MathContext(15);

  /** Quoted and escaped text, and colours, conditions and locales in brackets. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]\\[]*+\\]|general|g/標準|e[+-]");

  /** A comma convention would read this point as grouping thousands. */
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final LocalDate epoch;
  private final Map<String, Shown> formats = new HashMap<>();

  /** The usual epoch is two days before 1900, which makes up for Excel's 29 February 1900. */
  Cells(boolean from1904) {
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return text(number, shown(cell));
    }
    if (value == null && cell.getType() == CellType.FORMULA) {
      return "=" + cell.getFormula();
    }
    if (value == null) {
      return cell.getRawValue() == null ? "" : cell.getRawValue();
    }
    return value.toString();
  }

  private String text(BigDecimal number, Shown shown) {
    double days = number.doubleValue();
    if (shown == Shown.DATE && days >= 1 && days <= LAST_DAY) {
      long millis = Math.round(days * SECONDS_PER_DAY * 1000);
      LocalDateTime time =
          epoch.atStartOfDay().plusSeconds(millis / 1000).plusNanos(millis % 1000 * 1_000_000);
      return days == Math.rint(days)
          ? time.toLocalDate().toString()
          : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return switch (shown) {
      case PERCENT -> plain(number.scaleByPowerOfTen(2)) + " %";
      case DURATION ->
          plain(BigDecimal.valueOf(Math.round(days * SECONDS_PER_DAY * 1000), 3)) + " s";
      case DATE -> "#DATE(" + plain(number) + ")";
      case NUMBER -> plain(number);
    };
  }

  private static String plain(BigDecimal number) {
    boolean whole = number.scale() == 0 && number.precision() <= 20;
    BigDecimal rounded = whole ? number : number.round(DIGITS).stripTrailingZeros();
    String text =
        Math.abs((long) rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    return rounded.scale() == 3 && THREE_DECIMALS.matcher(text).matches() ? text + "0" : text;
  }

  private Shown shown(Cell cell) {
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    // The built-in formats of ECMA-376, 18.8.30. Those from 27 are Japanese and Chinese.
    if ((id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || id == 36
        || (id >= 50 && id <= 58)) {
      return Shown.DATE;
    }
    if ((id >= 18 && id <= 21) || (id >= 32 && id <= 33) || (id >= 45 && id <= 47)) {
      return Shown.DURATION;
    }
    if (id == 9 || id == 10) {
      return Shown.PERCENT;
    }
    String format = cell.getDataFormatString();
    return format == null ? Shown.NUMBER : formats.computeIfAbsent(format, Cells::shown);
  }

  private static Shown shown(String format) {
    String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (code.contains("y") || code.contains("d") || code.contains("mmm")) {
      return Shown.DATE;
    }
    if (code.contains("h") || code.contains("s")) {
      return Shown.DURATION;
    }
    return code.contains("%") ? Shown.PERCENT : Shown.NUMBER;
  }
}
