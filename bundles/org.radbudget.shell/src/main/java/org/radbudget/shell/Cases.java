package org.radbudget.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.widgets.Widget;
import org.radbudget.api.Field;
import org.radbudget.api.Refusal;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.shell.document.CaseDocument;
import org.radbudget.shell.document.Recovery;
import org.radbudget.shell.document.Relocation;
import org.radbudget.shell.ui.Background;
import org.radbudget.shell.ui.Dialogs;
import org.radbudget.shell.ui.Words;
import org.radbudget.validation.Examples;

/** Opens, saves and closes the cases in the window's tabs. */
final class Cases {
  private static final String PATTERN = "*.yaml;*.yml;*.json";

  private final CTabFolder tabs;
  private final Lab lab;
  private final Recovery recovery;
  private final Runnable changed;

  /**
   * @param changed is called when a case changes, or another one comes to the front
   */
  Cases(CTabFolder tabs, Lab lab, Runnable changed) {
    this.tabs = tabs;
    this.lab = lab;
    this.changed = changed;
    recovery = new Recovery(lab.installation().home());
    tabs.addListener(SWT.Selection, event -> changed.run());
    tabs.addCTabFolder2Listener(
        CTabFolder2Listener.closeAdapter(
            event -> {
              event.doit = false;
              close((CaseTab) event.item.getData());
            }));
  }

  List<CaseTab> all() {
    return Stream.of(tabs.getItems())
        .map(Widget::getData)
        .filter(CaseTab.class::isInstance)
        .map(CaseTab.class::cast)
        .toList();
  }

  /** The case in front; empty on the start page. */
  Optional<CaseTab> current() {
    return all().stream().filter(tab -> tab.item().equals(tabs.getSelection())).findFirst();
  }

  void recover() {
    recovery
        .adopt()
        .forEach(
            (id, draft) ->
                add(new OpenCase(id, CaseDocument.restore(draft), recovery, "notice.recovered")));
  }

  void create(InstalledMethod method) {
    Set<String> taken =
        all().stream().map(tab -> tab.document().name()).collect(Collectors.toSet());
    String name = method.id() + ".yaml";
    for (int n = 2; taken.contains(name); n++) {
      name = method.id() + "-" + n + ".yaml";
    }
    add(new CaseDocument(name, "format: 1\nmethod: " + method.id() + "\n", Path.of("")));
  }

  /** An example opens as a new case, so that saving it asks for a place. */
  void openExample(InstalledMethod method, String name) {
    Path folder =
        lab.examples()
            .resolve(method.id() + "-" + method.info().sha256().replaceFirst("(?<=.{12}).*", ""));
    Background.run(
        tabs,
        () -> {
          Examples examples = Examples.of(method);
          Path copy = examples.copy(name, folder);
          return new CaseDocument(
              String.valueOf(copy.getFileName()), examples.text(name), copy.resolveSibling(""));
        },
        this::add,
        fault -> Dialogs.error(tabs.getShell(), Words.of(fault)));
  }

  void browse() {
    Dialogs.open(tabs.getShell(), Words.get("dialog.open"), null, PATTERN).ifPresent(this::open);
  }

  void open(Path file) {
    Optional<CaseTab> known = holder(file);
    if (known.isPresent()) {
      select(known.get());
      return;
    }
    try {
      CaseDocument document = CaseDocument.open(file);
      document.file().ifPresent(lab.settings()::remember);
      add(document);
    } catch (Refusal refusal) {
      Dialogs.error(tabs.getShell(), Words.of(refusal));
    }
  }

  /** Returns whether the case is now saved. */
  boolean save(CaseTab tab) {
    CaseDocument document = tab.document();
    if (document.file().isEmpty()) {
      return saveAs(tab);
    }
    String answer =
        document.changedOnDisk()
            ? Dialogs.ask(
                tabs.getShell(),
                Words.get("save.changed", document.name()),
                "button.cancel",
                "button.save-as",
                "button.replace")
            : "button.replace";
    return answer.equals("button.save-as")
        ? saveAs(tab)
        : answer.equals("button.replace") && write(tab, document.file().get());
  }

  boolean saveAs(CaseTab tab) {
    CaseDocument document = tab.document();
    Optional<Path> file =
        Dialogs.save(
            tabs.getShell(),
            Words.get("dialog.save"),
            document.file().map(Path::getParent).orElse(null),
            nameOf(document));
    if (file.flatMap(this::holder).filter(other -> other != tab).isPresent()) {
      Dialogs.error(tabs.getShell(), Words.get("save.open-elsewhere"));
      return false;
    }
    return file.isPresent() && write(tab, file.get());
  }

  void close(CaseTab tab) {
    if (mayClose(tab)) {
      tab.open().close();
      tab.item().dispose();
      changed.run();
    }
  }

  /** Asks about each unsaved case, and returns whether the window may close. */
  boolean closeAll() {
    if (!all().stream().allMatch(this::mayClose)) {
      return false;
    }
    all().forEach(tab -> tab.open().close());
    try {
      recovery.close();
    } catch (IOException expected) {
      // The lock ends with the process in any case.
    }
    return true;
  }

  /** Draws every tab again, in the language that now holds. */
  void redraw() {
    int front = tabs.getSelectionIndex();
    for (CaseTab tab : all()) {
      tab.item().dispose();
      new CaseTab(tabs, tab.open(), lab, changed);
    }
    tabs.setSelection(front);
    changed.run();
  }

  private boolean mayClose(CaseTab tab) {
    if (!tab.document().isDirty()) {
      return true;
    }
    select(tab);
    String answer =
        Dialogs.ask(
            tabs.getShell(),
            Words.get("save.question", tab.document().name()),
            "button.save",
            "button.discard",
            "button.cancel");
    return answer.equals("button.discard") || (answer.equals("button.save") && save(tab));
  }

  private boolean write(CaseTab tab, Path file) {
    List<Field<?>> fields = tab.inputs().fields().stream().<Field<?>>map(FieldInfo::field).toList();
    try {
      tab.document().saveAs(file, new Relocation(fields, lab.examples()));
    } catch (Refusal refusal) {
      Dialogs.error(tabs.getShell(), Words.of(refusal));
      return false;
    }
    tab.document().file().ifPresent(lab.settings()::remember);
    changed.run();
    return true;
  }

  private Optional<CaseTab> holder(Path file) {
    Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
    return all().stream().filter(tab -> tab.document().file().equals(wanted)).findFirst();
  }

  private void add(CaseDocument document) {
    add(new OpenCase(UUID.randomUUID().toString(), document, recovery, ""));
  }

  private void add(OpenCase open) {
    select(new CaseTab(tabs, open, lab, changed));
  }

  private void select(CaseTab tab) {
    tabs.setSelection(tab.item());
    changed.run();
  }

  private static String nameOf(CaseDocument document) {
    return document.name().contains(".") ? document.name() : document.name() + ".yaml";
  }
}
