package org.radbudget.shell.form;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Slot;

/** Keeps widgets and a place in the case in step, in both directions. */
final class Binding implements Editor {
  private final Slot slot;
  private final Consumer<Node> show;
  private @Nullable Node seen;
  private boolean showing;

  Binding(Slot slot, Consumer<Node> show) {
    this.slot = slot;
    this.show = show;
  }

  /** Writes what the user typed. Changes that {@link #refresh} makes to the widgets are ignored. */
  void typed(Supplier<Node> entry) {
    if (!showing) {
      slot.type(entry.get());
      seen = slot.get();
    }
  }

  boolean isShowing() {
    return showing;
  }

  @Override
  public void refresh() {
    Node now = slot.get();
    if (!Nodes.same(now, seen)) {
      seen = now;
      showing = true;
      try {
        show.accept(now);
      } finally {
        showing = false;
      }
    }
  }
}
