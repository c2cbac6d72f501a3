package org.radbudget.text;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Parts a heading such as {@code mass (g)}, {@code mass [g]} or {@code mass / g} from its unit. */
final class Headings {
  private static final String[] UNIT_SIGNS = {" / ", " in ", ", ", "/"};

  private static final String SYMBOL =
      "([kMGmµμunpcdh]?(g|Bq|Ci|Sv|Gy|R|V|A|eV|s|m|L|l|Pa|K|C)|min|h|d|a|°C|℃|%|cps|cpm)(\\^?-?[1-3]|[⁻¹²³]+)?";
  private static final Pattern UNIT =
      Pattern.compile("(1?/)?" + SYMBOL + "([/·* ]" + SYMBOL + "){0,3}");

  /** What people and programs write in place of a number that they do not have. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)[-+]?(nan|inf|infinity)|n[./]?[ad]\\.?|null|none|error|#[a-z/0]+[!?]?|[-?*]+|[<>≤≥~≈=(] ?[-\\d].*|不検出|未[检檢]出");

  private Headings() {}

  static Table.Column parse(String heading, Predicate<String> known) {
    String text = Typing.normalise(heading).replace('\n', ' ').replace("\r", "");
    if (text.isEmpty()) {
      return new Table.Column("", "");
    }
    int open = openingBracket(text);
    Table.Column bracketed =
        open > 0 ? new Table.Column(text.substring(0, open).trim(), inside(text, open)) : null;
    if (bracketed != null && known.test(bracketed.name()) && !isIndex(bracketed.unit())) {
      return bracketed;
    }
    for (String sign : UNIT_SIGNS) {
      int at = text.indexOf(sign);
      if (at > 0 && known.test(text.substring(0, at).trim())) {
        return new Table.Column(
            text.substring(0, at).trim(), unit(text.substring(at + sign.length())));
      }
    }
    if (known.test(text)) {
      return new Table.Column(text, "");
    }
    if (bracketed != null && !isIndex(bracketed.unit())) {
      return bracketed;
    }
    for (String sign : UNIT_SIGNS) {
      int at = text.indexOf(sign);
      String unit = at > 0 ? unit(text.substring(at + sign.length())) : "";
      if (at > 0 && (sign.equals(" / ") || isUnit(unit)) && !isUnit(text)) {
        return new Table.Column(text.substring(0, at).trim(), unit);
      }
    }
    return new Table.Column(text, "");
  }

  /** Whether a cell holds only a bracketed unit, as in a row of units below the header. */
  static boolean isBracketed(String cell) {
    String text = Typing.normalise(cell);
    return openingBracket(text) == 0 && !Numbers.isBare(inside(text, 0));
  }

  /** Whether a cell holds a common unit and nothing else. */
  static boolean isUnit(String cell) {
    return UNIT.matcher(Typing.normalise(cell)).matches();
  }

  /** Whether a cell stands for a missing or doubtful value, and so is no heading. */
  static boolean isPlaceholder(String cell) {
    return NO_NUMBER.matcher(Typing.normalise(cell)).matches();
  }

  /** A unit without the brackets around it. */
  static String unit(String cell) {
    String text = Typing.normalise(cell);
    String unit = openingBracket(text) == 0 ? inside(text, 0) : text;
    return unit.equals("-") ? "" : unit;
  }

  private static boolean isIndex(String text) {
    return !text.isEmpty() && Typing.endOfDigits(text, 0) == text.length();
  }

  private static String inside(String text, int open) {
    return text.substring(open + 1, text.length() - 1).trim();
  }

  /** Where the bracket opens that the text ends with, or -1. */
  private static int openingBracket(String text) {
    int kind = text.isEmpty() ? -1 : ")]】〕".indexOf(text.charAt(text.length() - 1));
    int depth = 0;
    for (int i = text.length() - 1; kind >= 0 && i >= 0; i--) {
      if (text.charAt(i) == ")]】〕".charAt(kind)) {
        depth++;
      } else if (text.charAt(i) == "([【〔".charAt(kind) && --depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
