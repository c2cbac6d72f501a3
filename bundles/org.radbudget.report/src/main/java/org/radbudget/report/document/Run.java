package org.radbudget.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of an equation, on the line or below it. */
public record Run(String text, boolean subscript) {
  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}′])_([\\p{L}0-9]+)");
  private static final Pattern PRINTED = Pattern.compile("[·−×]");

  /**
   * Splits equations so that k_TP shows with a subscript. Those without a printer's signs are code
   * that a user typed, and stay as they were typed.
   */
  public static List<Run> of(String equations) {
    List<Run> runs = new ArrayList<>();
    int at = 0;
    if (PRINTED.matcher(equations).find()) {
      Matcher subscript = SUBSCRIPT.matcher(equations);
      while (subscript.find()) {
        runs.add(new Run(equations.substring(at, subscript.start()), false));
        runs.add(new Run(subscript.group(1), true));
        at = subscript.end();
      }
    }
    runs.add(new Run(equations.substring(at), false));
    return runs;
  }
}
