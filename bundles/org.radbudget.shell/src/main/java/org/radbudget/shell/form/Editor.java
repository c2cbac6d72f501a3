package org.radbudget.shell.form;

import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A part of the form. */
interface Editor {
  /** Follows the case and its problems. What the user is typing is left alone. */
  void refresh();

  /** Opens what hides the place with this dotted path, and returns it; null if it is not here. */
  default @Nullable Control reveal(String path) {
    return null;
  }
}
