package org.radbudget.shell.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;

/** Tab folders in the look of the window. */
public final class Tabs {
  private Tabs() {}

  /** A folder whose selected tab joins its page. */
  public static CTabFolder flat(Composite parent) {
    CTabFolder folder = new CTabFolder(parent, SWT.FLAT);
    folder.setTabHeight(Theme.scaled(28));
    folder.setBackground(Theme.colour(Theme.Tone.BAND));
    folder.setForeground(Theme.colour(Theme.Tone.QUIET));
    folder.setSelectionBackground(Theme.paper());
    folder.setSelectionForeground(Theme.colour(Theme.Tone.TEXT));
    folder.setHighlightEnabled(false);
    return folder;
  }
}
