package org.radbudget.shell.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.document.Node;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.ui.Column;
import org.radbudget.shell.ui.Dialogs;
import org.radbudget.shell.ui.Scroller;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;
import org.radbudget.text.Conventions;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/** Asks which field each pasted column fills, and in what unit. Headings give the first answer. */
final class PasteDialog extends Dialog {
  private static final int MOST_COLUMNS = 40;

  /**
   * Where a column can go.
   *
   * @param keys the path within a row
   * @param part the key of a quantity; empty for other fields
   */
  private record Target(List<String> keys, String part, FieldInfo field, String label) {
    boolean isNamed(String heading) {
      String path = String.join(".", keys);
      if (!part.isEmpty() && !part.equals("value")) {
        return heading.equals(path + "." + part) || heading.equals(label);
      }
      return Stream.of(path, path + ".value", label, field.label().toString())
          .anyMatch(name -> Typing.key(name).equals(Typing.key(heading)));
    }
  }

  private final Pasted cells;
  private final List<Target> targets;
  private final List<Combo> choices = new ArrayList<>();
  private final List<Text> units = new ArrayList<>();
  private List<Node> rows = List.of();

  private PasteDialog(Shell parent, Pasted cells, List<Target> targets) {
    super(parent);
    this.cells = cells;
    this.targets = targets;
  }

  /** The rows that the text gives; none if the user cancels. */
  static List<Node> rows(Shell parent, Conventions conventions, FieldInfo group, String text) {
    List<Target> targets = new ArrayList<>();
    collect(group, List.of(), "", targets);
    try {
      Pasted cells =
          Pasted.read(
              text, conventions, heading -> targets.stream().anyMatch(t -> t.isNamed(heading)));
      if (cells.rows().isEmpty() || cells.columns().size() > MOST_COLUMNS) {
        Dialogs.inform(parent, Words.get("paste.nothing", MOST_COLUMNS));
        return List.of();
      }
      PasteDialog dialog = new PasteDialog(parent, cells, targets);
      dialog.open();
      return dialog.rows;
    } catch (Refusal refusal) {
      Dialogs.error(parent, Words.of(refusal));
      return List.of();
    }
  }

  private static void collect(
      FieldInfo group, List<String> above, String prefix, List<Target> targets) {
    for (FieldInfo member : group.members()) {
      List<String> keys = Stream.concat(above.stream(), Stream.of(member.name())).toList();
      String label = prefix + Words.of(member.label());
      switch (member.field().kind()) {
        case GROUP -> collect(member, keys, label + " › ", targets);
        case QUANTITY -> {
          targets.add(new Target(keys, "value", member, label));
          Stream.of("u", "U", "k")
              .forEach(part -> targets.add(new Target(keys, part, member, label + " › " + part)));
        }
        case LIST, MAP -> {}
        default -> targets.add(new Target(keys, "", member, label));
      }
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Words.get("table.paste"));
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.size(
        Widgets.label(area, Words.get("paste.explain", cells.rows().size()), Theme.Tone.TEXT, null),
        640,
        true);
    Scroller scroller =
        Widgets.size(new Scroller(area, new Column(4).margins(8, 8, 14, 8)), 640, true);
    ((GridData) scroller.getLayoutData()).heightHint =
        Theme.scaled(Math.min(10, cells.columns().size()) * 38 + 16);
    for (int i = 0; i < cells.columns().size(); i++) {
      Composite line = Widgets.line(scroller.page());
      Widgets.size(
          Widgets.label(line, cells.describe(i), Theme.Tone.TEXT, Theme.Type.SMALL), 250, true);
      Combo choice =
          Widgets.size(
              Widgets.named("paste.field." + (i + 1), new Combo(line, SWT.READ_ONLY)), 260, false);
      choice.setItems(
          Stream.concat(Stream.of(Words.get("paste.skip")), targets.stream().map(Target::label))
              .toArray(String[]::new));
      String heading = cells.columns().get(i).name();
      choice.select(
          1
              + IntStream.range(0, targets.size())
                  .filter(t -> targets.get(t).isNamed(heading))
                  .findFirst()
                  .orElse(-1));
      Text unit =
          Widgets.size(
              Widgets.named("paste.unit." + (i + 1), new Text(line, SWT.BORDER)), 70, false);
      unit.setMessage(Words.get("part.unit"));
      unit.setText(cells.columns().get(i).unit());
      choices.add(choice);
      units.add(unit);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, Words.get("button.cancel"), false);
    createButton(parent, IDialogConstants.OK_ID, Words.get("button.ok"), true);
  }

  @Override
  protected void okPressed() {
    rows = cells.rows().stream().map(this::row).filter(row -> !row.isBlank()).toList();
    super.okPressed();
  }

  private Node row(List<String> line) {
    Map<Target, List<Node>> values = new LinkedHashMap<>();
    for (int i = 0; i < line.size(); i++) {
      int choice = choices.get(i).getSelectionIndex();
      if (choice > 0 && !line.get(i).isEmpty()) {
        Target target = targets.get(choice - 1);
        values
            .computeIfAbsent(target, t -> new ArrayList<>())
            .add(Nodes.scalar(cell(target, line.get(i), units.get(i).getText())));
      }
    }
    Node row = Nodes.BLANK;
    for (Map.Entry<Target, List<Node>> entry : values.entrySet()) {
      List<String> keys = new ArrayList<>(entry.getKey().keys());
      String part = entry.getKey().part();
      boolean several = entry.getValue().size() > 1;
      if (!part.isEmpty()) {
        keys.add(several && part.equals("value") ? "readings" : part);
      }
      row = put(row, keys, several ? Nodes.sequence(entry.getValue()) : entry.getValue().get(0));
    }
    return row;
  }

  private String cell(Target target, String text, String unit) {
    return switch (target.field().field().kind()) {
      case QUANTITY, NUMBER, INTEGER ->
          (cells.number(text) + " " + (Numbers.isBare(text) ? unit : "")).strip();
      case DATE -> cells.date(text);
      default -> text;
    };
  }

  private static Node put(Node node, List<String> keys, Node value) {
    if (keys.isEmpty()) {
      return value;
    }
    Map<String, Node> entries = Nodes.entries(node);
    entries.put(
        keys.get(0),
        put(entries.getOrDefault(keys.get(0), Nodes.BLANK), keys.subList(1, keys.size()), value));
    return Nodes.mapping(entries);
  }
}
