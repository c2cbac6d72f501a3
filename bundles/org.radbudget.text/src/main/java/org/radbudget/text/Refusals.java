package org.radbudget.text;

import org.radbudget.api.Labels;
import org.radbudget.api.Refusal;

/** This package's refusals. Its labels load only when something is refused. */
final class Refusals {
  private static final Labels LABELS = Labels.of(Refusals.class);

  private Refusals() {}

  static Refusal of(String key, Object... arguments) {
    return LABELS.refusal(key, arguments);
  }
}
