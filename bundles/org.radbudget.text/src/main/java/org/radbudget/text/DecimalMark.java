package org.radbudget.text;

/** Settles whether {@code 1,234} is a little over one, or over a thousand. */
public enum DecimalMark {
  /** Either mark where the form is clear. {@code 1.234} has a point; {@code 1,234} is refused. */
  AUTO,
  /** A comma only groups digits. */
  POINT,
  /** A point groups digits where it can: {@code 1.234} is 1234, but {@code 1.5} is still 1.5. */
  COMMA
}
