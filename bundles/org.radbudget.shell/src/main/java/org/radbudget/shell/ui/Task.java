package org.radbudget.shell.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.radbudget.core.Progress;

/** A long job, shown in a dialog with its progress and a button to cancel it. */
public final class Task implements Progress {
  private static final int STEPS = 1000;

  private final Shell dialog;
  private final ProgressBar bar;
  private final Label count;
  private volatile boolean cancelled;

  private Task(Shell parent, String title) {
    dialog =
        Widgets.named("task", new Shell(parent, SWT.TITLE | SWT.BORDER | SWT.APPLICATION_MODAL));
    dialog.setText("RadBudget");
    dialog.setLayout(GridLayoutFactory.swtDefaults().margins(18, 16).spacing(8, 10).create());
    Widgets.size(Widgets.label(dialog, title, Theme.Tone.TEXT, null), 400, true);
    bar = Widgets.size(new ProgressBar(dialog, SWT.NONE), 400, true);
    bar.setMaximum(STEPS);
    count = Widgets.size(Widgets.label(dialog, " ", Theme.Tone.QUIET, Theme.Type.SMALL), 400, true);
    Widgets.button(dialog, "button.cancel", () -> cancelled = true)
        .setLayoutData(new GridData(SWT.END, SWT.CENTER, false, false));
    dialog.addListener(
        SWT.Close,
        event -> {
          event.doit = false;
          cancelled = true;
        });
    dialog.pack();
    Rectangle around = parent.getBounds();
    Point size = dialog.getSize();
    dialog.setLocation(
        around.x + (around.width - size.x) / 2, around.y + (around.height - size.y) / 3);
    dialog.open();
  }

  /** Runs the work in the background. If it fails, a dialog says why. */
  public static <T> void run(Shell parent, String title, Function<Task, T> work, Consumer<T> done) {
    Task task = new Task(parent, title);
    Background.run(
        parent,
        () -> work.apply(task),
        outcome -> {
          task.dialog.dispose();
          done.accept(outcome);
        },
        thrown -> {
          task.dialog.dispose();
          if (!(thrown instanceof CancellationException)) {
            Dialogs.error(parent, Words.of(thrown));
          }
        });
  }

  /** May be called from any thread. */
  @Override
  public void report(long done, long total) {
    Background.later(
        dialog,
        () -> {
          bar.setSelection((int) (STEPS * done / Math.max(1, total)));
          count.setText(done + " / " + total);
        });
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
