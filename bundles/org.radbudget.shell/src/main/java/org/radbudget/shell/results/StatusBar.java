package org.radbudget.shell.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.shell.ui.Words;

/** Says whether the result is current, and shows a Monte Carlo run with a link to cancel it. */
final class StatusBar {
  private static final int STEPS = 1000;

  private final Composite line;
  private final Label text;
  private final ProgressBar bar;
  private final Link cancel;

  StatusBar(Composite parent, Runnable onCancel) {
    line = Widgets.bar(parent);
    line.setBackground(Theme.colour(Theme.Tone.BAND));
    line.setBackgroundMode(SWT.INHERIT_DEFAULT);
    text =
        Widgets.size(
            Widgets.named("status", Widgets.label(line, " ", Theme.Tone.QUIET, Theme.Type.SMALL)),
            100,
            true);

    bar = Widgets.size(Widgets.named("progress", new ProgressBar(line, SWT.NONE)), 160, false);
    bar.setMaximum(STEPS);
    cancel = Widgets.action(line, "button.cancel", onCancel);

    say("status.updating");
  }

  Control control() {
    return line;
  }

  void say(String key) {
    show(Words.get(key), false);
  }

  void progress(long done, long total) {
    bar.setSelection(total > 0 ? (int) (STEPS * done / total) : 0);
    show(Words.get("status.simulating", done), true);
  }

  private void show(String words, boolean running) {
    Widgets.say(text, words, Theme.Tone.QUIET);
    Widgets.show(bar, running);
    Widgets.show(cancel, running);
  }
}
