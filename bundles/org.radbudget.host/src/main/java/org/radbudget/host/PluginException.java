package org.radbudget.host;

import java.util.Locale;

/** A refused request to install or remove something. The home is as it was before. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Reason reason;

  /** A refusal for the given reason. */
  public PluginException(Reason reason) {
    super(reason.in(Locale.ENGLISH));
    this.reason = reason;
  }

  /** What to tell the user. */
  public Reason reason() {
    return reason;
  }
}
