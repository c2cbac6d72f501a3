package org.radbudget.spectrum;

/** The dates of ORTEC's binary files, which have a two-digit year and a flag for the century. */
final class OrtecDates {
  private OrtecDates() {}

  /** Turns {@code 25Apr171} or {@code 25-APR-171} into {@code 25 Apr 2017}. */
  static String withFullYear(String written) {
    String date = written.replace("-", "");
    if (date.length() < 7) {
      return written;
    }
    String century = date.startsWith("1", 7) ? " 20" : " 19";
    return date.substring(0, 2) + " " + date.substring(2, 5) + century + date.substring(5, 7);
  }
}
