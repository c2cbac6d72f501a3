package org.radbudget.cli;

import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;

/** The command line's own texts. */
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
