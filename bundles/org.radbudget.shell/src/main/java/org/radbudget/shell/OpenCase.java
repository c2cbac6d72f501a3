package org.radbudget.shell;

import java.io.IOException;
import org.eclipse.swt.widgets.Display;
import org.radbudget.api.Refusal;
import org.radbudget.shell.document.CaseDocument;
import org.radbudget.shell.document.Recovery;

/** A document while it is open, with the copy that would survive a crash. */
final class OpenCase {
  private static final int KEEP_MILLIS = 400;

  private final String id;
  private final CaseDocument document;
  private final Recovery recovery;
  private Runnable view = () -> {};
  private String notice;
  private boolean keeping;
  private boolean closed;

  OpenCase(String id, CaseDocument document, Recovery recovery, String notice) {
    this.id = id;
    this.document = document;
    this.recovery = recovery;
    this.notice = notice;
    document.listen(this::changed);
  }

  CaseDocument document() {
    return document;
  }

  /** The key of a text to show above the case, or empty. */
  String notice() {
    return notice;
  }

  /** Sets what follows the document, in place of what did. */
  void showIn(Runnable follower) {
    view = follower;
  }

  /** The user saved the case or gave it up. */
  void close() {
    closed = true;
    keep();
  }

  private void changed() {
    if (!document.isDirty()) {
      notice = "";
      keep();
    } else if (!keeping) {
      keeping = true;
      Display.getCurrent().timerExec(KEEP_MILLIS, this::keep);
    }
    view.run();
  }

  private void keep() {
    keeping = false;
    try {
      if (document.isDirty() && !closed) {
        recovery.keep(id, document.draft());
      } else {
        recovery.drop(id);
      }
    } catch (IOException | Refusal e) {
      if (!closed && !notice.equals("notice.unprotected")) {
        notice = "notice.unprotected";
        view.run();
      }
    }
  }
}
