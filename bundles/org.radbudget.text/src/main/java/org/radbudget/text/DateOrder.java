package org.radbudget.text;

/** Settles whether {@code 01/11/2020} is in November or in January. */
public enum DateOrder {
  /** Either order where only one is possible; otherwise the date is refused. */
  AUTO,
  DAY_FIRST,
  MONTH_FIRST
}
