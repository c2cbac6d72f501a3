package org.radbudget.shell.form;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Shapes;
import org.radbudget.shell.document.Slot;
import org.radbudget.shell.ui.Column;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;
import org.radbudget.text.Typing;

/** Keys that the method does not know. They stay in the case until the user removes them. */
final class Strays implements Editor {
  private final Context context;
  private final Field<?> group;
  private final Slot slot;
  private final Composite rows;
  private final Map<String, Control> shown = new LinkedHashMap<>();

  Strays(Composite parent, Context context, Field<?> group, Slot slot) {
    this.context = context;
    this.group = group;
    this.slot = slot;
    rows = Widgets.column(parent, new Column(6));
    rows.setVisible(false);
  }

  @Override
  public void refresh() {
    Map<String, Node> written = Shapes.members(group, slot.get());
    group.members().forEach(member -> written.remove(Shapes.keyIn(written, member.name())));
    if (written.keySet().equals(shown.keySet())) {
      return;
    }
    Widgets.clear(rows);
    shown.clear();
    written.forEach(
        (key, value) -> {
          FormRow row = new FormRow(rows, context, key, "", null);
          Composite line = Widgets.line(row.boxes());
          Widgets.size(
              Widgets.label(line, Typing.excerpt(Inputs.shown(value)) + " ", Theme.Tone.TEXT, null),
              80,
              true);
          Widgets.sign(line, "×", "form.remove", () -> remove(key));
          Widgets.say(row.message(), Words.get("form.unknown"), Theme.Tone.ERROR);
          shown.put(key, row.control());
        });
    Widgets.show(rows, !shown.isEmpty());
  }

  @Override
  public @Nullable Control reveal(String path) {
    return shown.keySet().stream()
        .filter(key -> slot.member(group, key).covers(path))
        .findFirst()
        .map(shown::get)
        .orElse(null);
  }

  private void remove(String key) {
    Map<String, Node> written = Shapes.members(group, slot.get());
    written.remove(key);
    slot.set(written.isEmpty() ? Nodes.BLANK : Nodes.mapping(written));
  }
}
