package org.radbudget.shell.form;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.shell.document.Slot;
import org.radbudget.shell.ui.Column;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/**
 * One field: its label at the left, and at the right its entry boxes and what is wrong with them.
 */
final class FormRow {
  /** The key of a control's data that holds the help for all within it. */
  static final String HELP = "help";

  private final Composite row;
  private final Composite boxes;
  private final Label message;

  /**
   * @param heading fills the place of the label, where the user names the row; null for the label
   */
  FormRow(
      Composite parent,
      Context context,
      String label,
      String help,
      @Nullable Consumer<Composite> heading) {
    row = Widgets.column(parent, new Column(3).lanes(context::laneWidth));
    row.setData(HELP, help.isEmpty() ? label : label + " — " + help);
    if (heading == null) {
      Label caption = Widgets.label(row, label, Theme.Tone.TEXT, null);
      caption.setToolTipText(Widgets.plain(help));
      Column.toLeft(caption);
    } else {
      Composite line = Widgets.line(row);
      Column.toLeft(line);
      heading.accept(line);
    }
    boxes = Widgets.column(row, new Column(3));
    message = Widgets.label(row, "", Theme.Tone.ERROR, Theme.Type.SMALL);
  }

  FormRow(
      Composite parent,
      Context context,
      FieldInfo field,
      Slot slot,
      @Nullable Consumer<Composite> heading) {
    this(parent, context, Words.of(field.label()), field.help().map(Words::of).orElse(""), heading);
    Widgets.named(new Part(slot, "problem"), message);
  }

  /** A row without a label, within the lane of another. */
  FormRow(Composite parent, Slot slot) {
    row = Widgets.column(parent, new Column(3));
    boxes = Widgets.column(row, new Column(3));
    message =
        Widgets.named(
            new Part(slot, "problem"), Widgets.label(row, "", Theme.Tone.ERROR, Theme.Type.SMALL));
  }

  /** Names a widget after a place whose path may change. */
  record Part(Slot slot, String role) {
    @Override
    public String toString() {
      return slot + ":" + role;
    }
  }

  Composite control() {
    return row;
  }

  /** The parent of the lines of entry boxes. */
  Composite boxes() {
    return boxes;
  }

  Label message() {
    return message;
  }
}
