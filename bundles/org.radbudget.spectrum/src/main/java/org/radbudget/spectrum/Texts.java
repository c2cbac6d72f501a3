package org.radbudget.spectrum;

import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;

/** This package's texts, and the refusals that all readers share. */
final class Texts {
  static final Labels LABELS = Labels.of(Texts.class);

  private Texts() {}

  static Message message(String key, Object... arguments) {
    return LABELS.message(key, arguments);
  }

  static Refusal refusal(String key, Object... arguments) {
    return LABELS.refusal(key, arguments);
  }

  /** Checks a number of channels before memory is taken for them. */
  static int checkChannels(long channels) {
    if (channels < 1 || channels > Spectrum.MAX_CHANNELS) {
      throw refusal("channels.limit", channels, Spectrum.MAX_CHANNELS);
    }
    return (int) channels;
  }
}
