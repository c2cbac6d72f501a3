package org.radbudget.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.radbudget.api.Field;
import org.radbudget.core.catalog.CommonFields;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.shell.document.CaseDocument;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Slot;
import org.radbudget.shell.results.Results;
import org.radbudget.shell.ui.Background;
import org.radbudget.shell.ui.Column;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/** One case: its inputs and its results side by side. */
final class CaseTab {
  private final OpenCase open;
  private final CaseDocument document;
  private final Lab lab;
  private final CTabItem item;
  private final Composite banner;
  private final Label notice;
  private final InputPane inputs;
  private final Results results;
  private String methodId = "";
  private String evaluated;
  private int turn;

  CaseTab(CTabFolder tabs, OpenCase open, Lab lab, Runnable changed) {
    this.open = open;
    this.lab = lab;
    document = open.document();
    Composite page = Widgets.named("case", new Composite(tabs, SWT.NONE));
    page.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    banner = Widgets.column(page, new Column(0).margins(12, 6, 12, 6));
    banner.setBackground(Theme.colour(Theme.Tone.NOTICE));
    banner.setBackgroundMode(SWT.INHERIT_DEFAULT);
    banner.setLayoutData(GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).create());
    notice = Widgets.named("notice", Widgets.label(banner, "", Theme.Tone.TEXT, null));
    SashForm halves = new SashForm(page, SWT.HORIZONTAL);
    halves.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).create());
    halves.setBackground(Theme.colour(Theme.Tone.RULE));
    inputs = new InputPane(halves, document, lab.engine());
    results = new Results(halves, document, lab.engine(), inputs);
    halves.setWeights(42, 58);
    item = new CTabItem(tabs, SWT.CLOSE);
    item.setControl(page);
    item.setData(this);
    item.addListener(SWT.Dispose, event -> page.dispose());
    evaluated = state();
    open.showIn(
        () -> {
          follow();
          changed.run();
        });
    label();
    findMethod();
  }

  OpenCase open() {
    return open;
  }

  CaseDocument document() {
    return document;
  }

  CTabItem item() {
    return item;
  }

  InputPane inputs() {
    return inputs;
  }

  Results results() {
    return results;
  }

  /** The name with the mark for unsaved changes. */
  String title() {
    return (document.isDirty() ? "*" : "") + document.name();
  }

  /** Looks for the case's method, which may have come, gone or been replaced. */
  void findMethod() {
    String id = document.methodId();
    methodId = id;
    int mine = ++turn;
    Consumer<Optional<InstalledMethod>> adopt =
        found -> {
          if (mine == turn && inputs.adopt(found.orElse(null))) {
            results.update(true);
            label();
          }
        };
    Background.run(
        item,
        () -> Optional.of(lab.engine().catalog().method(id)),
        adopt,
        fault -> adopt.accept(Optional.empty()));
  }

  /** Switches Monte Carlo on for the case, or runs it again if it is on. */
  void simulate() {
    Field<?> settings = CommonFields.MONTE_CARLO;
    Slot.of(document)
        .member(Field.group(""), settings.name())
        .member(settings, "enabled")
        .set(Nodes.scalar("true"));
    results.update(false);
  }

  private void follow() {
    label();
    inputs.documentChanged();
    if (!state().equals(evaluated)) {
      evaluated = state();
      results.update(false);
    }
    if (!document.methodId().equals(methodId)) {
      findMethod();
    }
  }

  /** All that an evaluation depends on, apart from the method and the data files. */
  private String state() {
    return document.folder().resolve(document.name()) + "\n" + document.text();
  }

  private void label() {
    item.setText(" " + Widgets.plain(title()) + " ");
    item.setToolTipText(Widgets.plain(document.file().map(Path::toString).orElse(document.name())));
    String key =
        inputs.lacksMethod()
            ? "notice.no-method"
            : document.source().isEmpty() ? "notice.no-case" : open.notice();
    Widgets.say(notice, key.isEmpty() ? "" : Words.get(key), Theme.Tone.TEXT);
    Widgets.show(banner, !key.isEmpty());
  }
}
