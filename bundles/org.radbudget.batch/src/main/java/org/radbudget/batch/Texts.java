package org.radbudget.batch;

import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;

/** This package's texts. */
final class Texts {
  private static final Labels LABELS = Labels.of(Texts.class);

  private Texts() {}

  static Message message(String key, Object... arguments) {
    return LABELS.message(key, arguments);
  }

  static Refusal refusal(String key, Object... arguments) {
    return LABELS.refusal(key, arguments);
  }
}
