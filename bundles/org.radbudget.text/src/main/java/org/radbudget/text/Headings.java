package org.radbudget.text;

import java.util.function.Predicate;

/** Parts a heading such as {@code mass (g)}, {@code mass [g]} or {@code mass / g} from its unit. */
final class Headings {
  private static final String[] UNIT_SIGNS = {" / ", " in ", ", ", "/"};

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
    int slash = text.indexOf(" / ");
    return slash > 0
        ? new Table.Column(text.substring(0, slash).trim(), unit(text.substring(slash + 3)))
        : new Table.Column(text, "");
  }

  /** Whether a cell holds only a bracketed unit, as in a row of units below the header. */
  static boolean isBracketed(String cell) {
    String text = Typing.normalise(cell);
    return openingBracket(text) == 0 && !Numbers.isBare(inside(text, 0));
  }

  /** A unit without the brackets around it. */
  static String unit(String cell) {
    String text = Typing.normalise(cell);
    return openingBracket(text) == 0 ? inside(text, 0) : text;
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
