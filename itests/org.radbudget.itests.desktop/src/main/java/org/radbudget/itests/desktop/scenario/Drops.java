package org.radbudget.itests.desktop.scenario;

import java.nio.file.Path;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Event;

/** Delivers a file to a drop target as SWT does when another program drops it. */
final class Drops {
  private Drops() {}

  static void drop(DropTarget target, Path file) {
    Event event = new Event();
    event.data = new String[] {file.toString()};
    target.notifyListeners(DND.Drop, event);
  }
}
