package org.radbudget.shell.results;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;
import org.radbudget.report.Illustration;
import org.radbudget.shell.ui.Background;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/**
 * The list of a result's plots, and the one that is chosen. Nothing is drawn while it is hidden.
 */
final class Plots {
  private final Composite page;
  private final Combo list;
  private final Label hint;
  private final PlotCanvas canvas;
  private List<Illustration> illustrations = List.of();
  private @Nullable Supplier<List<Illustration>> pending;
  private String chosen = "";
  private int turn;

  Plots(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    page.setLayout(GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).create());
    page.setBackground(Theme.paper());
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    Composite line = Widgets.size(Widgets.line(page), 100, true);
    list = Widgets.size(Widgets.named("plots", new Combo(line, SWT.READ_ONLY)), 340, false);
    hint = Widgets.size(Widgets.label(line, " ", Theme.Tone.QUIET, Theme.Type.SMALL), 100, true);
    hint.setAlignment(SWT.RIGHT);
    canvas = new PlotCanvas(page, text -> Widgets.say(hint, text + " ", Theme.Tone.QUIET));
    list.addListener(SWT.Selection, event -> choose(list.getSelectionIndex()));
    page.addListener(SWT.Show, event -> Background.later(page, this::load));
  }

  Control control() {
    return page;
  }

  void show(Evaluation evaluation, Measurand result) {
    turn++;
    pending =
        () ->
            Stream.concat(Illustration.of(result).stream(), Illustration.of(evaluation).stream())
                .toList();
    load();
  }

  void fade() {
    turn++;
    pending = null;
    illustrations = List.of();
    canvas.fade();
  }

  private void load() {
    Supplier<List<Illustration>> source = pending;
    if (source == null || !page.getVisible()) {
      return;
    }
    pending = null;
    int mine = turn;
    Background.run(
        page,
        source,
        found -> {
          if (mine == turn) {
            illustrations = found;
            list.setItems(found.stream().map(one -> Words.of(one.title())).toArray(String[]::new));
            choose(Math.max(0, list.indexOf(chosen)));
          }
        },
        fault -> canvas.say(Words.of(fault)));
  }

  private void choose(int index) {
    if (index < 0 || index >= illustrations.size()) {
      canvas.say(Words.get("plots.none"));
      return;
    }
    list.select(index);
    canvas.show(illustrations.get(index), list.getText().equals(chosen));
    chosen = list.getText();
  }
}
