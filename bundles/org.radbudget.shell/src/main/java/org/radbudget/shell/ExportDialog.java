package org.radbudget.shell;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.radbudget.report.Notation;
import org.radbudget.report.ReportOptions;
import org.radbudget.report.Reports;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/** Asks how a report is to be written. The format and notation are remembered. */
final class ExportDialog extends Dialog {
  private final Settings settings;
  private String format;
  private Language language = Language.of(Words.locale());
  private Notation notation;

  ExportDialog(Shell parent, Settings settings) {
    super(parent);
    this.settings = settings;
    setReturnCode(CANCEL);
    format = Reports.IDS.contains(settings.get("format")) ? settings.get("format") : "pdf";
    notation =
        Stream.of(Notation.values())
            .filter(one -> one.id().equals(settings.get("notation")))
            .findFirst()
            .orElse(Notation.EXPANDED);
  }

  String format() {
    return format;
  }

  ReportOptions options() {
    return new ReportOptions(language.locale(), notation);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Words.get("export.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    choice(
        area,
        "export.format",
        Reports.IDS,
        format,
        id -> Words.of(Reports.label(id)) + " (." + Reports.extensionsOf(id).get(0) + ")",
        id -> format = id);
    choice(
        area,
        "export.language",
        List.of(Language.values()),
        language,
        Language::ownName,
        one -> language = one);
    choice(
        area,
        "export.notation",
        List.of(Notation.values()),
        notation,
        one -> Words.of(one.label()),
        one -> notation = one);
    Widgets.label(area, Words.get("export.hint"), Theme.Tone.QUIET, Theme.Type.SMALL)
        .setLayoutData(
            GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(Theme.scaled(400), SWT.DEFAULT)
                .create());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, Words.get("button.cancel"), false);
    createButton(parent, IDialogConstants.OK_ID, Words.get("button.export"), true);
  }

  @Override
  protected void okPressed() {
    settings.set("format", format);
    settings.set("notation", notation.id());
    super.okPressed();
  }

  private static <T> void choice(
      Composite area,
      String key,
      List<T> options,
      T first,
      Function<T, String> label,
      Consumer<T> take) {
    Widgets.label(area, Words.get(key), Theme.Tone.TEXT, null);
    Combo list = Widgets.size(Widgets.named(key, new Combo(area, SWT.READ_ONLY)), 400, true);
    list.setItems(options.stream().map(label).toArray(String[]::new));
    list.select(options.indexOf(first));
    list.addListener(SWT.Selection, event -> take.accept(options.get(list.getSelectionIndex())));
  }
}
