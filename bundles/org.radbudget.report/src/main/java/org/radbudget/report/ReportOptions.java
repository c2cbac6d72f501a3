package org.radbudget.report;

import java.util.Locale;

/**
 * What the reader of a report may choose.
 *
 * @param locale the language of labels; numbers never depend on it
 * @param notation how results are stated to people; JSON and CSV ignore it
 */
public record ReportOptions(Locale locale, Notation notation) {
  /** The given language, with results as (y ± U). */
  public static ReportOptions of(Locale locale) {
    return new ReportOptions(locale, Notation.EXPANDED);
  }
}
