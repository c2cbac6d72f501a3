package org.radbudget.host;

import java.util.Locale;

/** Why something cannot be done, in plain words, with what to do about it. */
public interface Reason {
  /** The text in the nearest of the product's languages. */
  String in(Locale locale);
}
