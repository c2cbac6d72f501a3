package org.radbudget.shell.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Layout;
import org.jspecify.annotations.Nullable;

/** A page that is as wide as its place and scrolls up and down. */
public final class Scroller extends Composite {
  private static final int STEP = 20;

  private final ScrolledComposite view = Widgets.roomy(new ScrolledComposite(this, SWT.V_SCROLL));
  private final Composite page = new Composite(view, SWT.NONE);
  private int pageWidth = 1;

  public Scroller(Composite parent, Layout pageLayout) {
    super(parent, SWT.NONE);
    page.setLayout(pageLayout);
    page.setBackground(Theme.paper());
    page.setBackgroundMode(SWT.INHERIT_DEFAULT);
    view.setContent(page);
    view.setExpandHorizontal(true);
    view.setExpandVertical(true);

    view.getVerticalBar().setIncrement(STEP);
    setLayout(new Fitting());
  }

  /** The parent of the content. */
  public Composite page() {
    return page;
  }

  public int pageWidth() {
    return pageWidth;
  }

  /** Scrolls so that a control is in the upper part of the view, unless it is in view already. */
  public void reveal(Control control) {
    getShell().layout(new Control[] {control});
    int y = getDisplay().map(control, page, 0, 0).y;
    int height = view.getClientArea().height;
    if (y < view.getOrigin().y || y + control.getSize().y > view.getOrigin().y + height) {
      view.setOrigin(0, Math.max(0, y - height / 5));
    }
  }

  /**
   * Makes pages follow the Tab key, and lets the wheel over a drop-down list scroll the page where
   * it would change the choice.
   */
  public static void install(Display display) {
    display.addFilter(
        SWT.Traverse, event -> display.asyncExec(() -> follow(display.getFocusControl())));
    display.addFilter(
        SWT.MouseVerticalWheel,
        event -> {
          if (event.widget instanceof Combo combo) {
            event.doit = false;
            for (Control c = combo; c != null; c = c.getParent()) {
              if (c instanceof ScrolledComposite view) {
                view.setOrigin(0, view.getOrigin().y - event.count * STEP);
              }
            }
          }
        });
  }

  private static void follow(@Nullable Control focused) {
    for (Control c = focused; c != null && focused != null; c = c.getParent()) {
      if (c.getParent() instanceof ScrolledComposite view && c != focused) {
        view.showControl(focused);
      }
    }
  }

  private final class Fitting extends Layout {
    @Override
    protected Point computeSize(Composite self, int widthHint, int heightHint, boolean flush) {
      return new Point(Math.max(widthHint, 64), Math.max(heightHint, 64));
    }

    @Override
    protected void layout(Composite self, boolean flush) {
      Rectangle area = getClientArea();
      if (area.width <= 0) {
        return;
      }
      pageWidth = area.width;
      view.setMinHeight(page.computeSize(pageWidth, SWT.DEFAULT, false).y);
      view.setBounds(area);
      if (view.getClientArea().width != pageWidth) {
        // This system's scroll bars take room.
        pageWidth = view.getClientArea().width;
        view.setMinHeight(page.computeSize(pageWidth, SWT.DEFAULT, false).y);
        page.layout(true);
      }
    }

    @Override
    protected boolean flushCache(Control child) {
      return true;
    }
  }
}
