package org.radbudget.shell.ui;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A heading that opens and closes what stands under it, which is made when first needed. */
public final class Fold {
  private final Canvas head;
  private final Composite body;
  private final boolean major;
  private final Consumer<Composite> fill;
  private final Runnable toggled;
  private final String title;
  private String note = "";
  private Theme.Tone tone = Theme.Tone.QUIET;
  private boolean filled;

  /**
   * @param major whether it is a band across the page
   * @param fill puts the content into its argument
   * @param toggled is called after each opening or closing
   */
  public Fold(
      Composite parent,
      Object name,
      String title,
      boolean major,
      Consumer<Composite> fill,
      Runnable toggled) {
    this.toggled = toggled;
    this.title = title;
    this.major = major;
    this.fill = fill;
    head =
        new Canvas(parent, SWT.DOUBLE_BUFFERED) {
          @Override
          public Point computeSize(int widthHint, int heightHint, boolean changed) {
            return new Point(Math.max(widthHint, 1), Theme.scaled(major ? 28 : 24));
          }
        };
    Widgets.named(name, head).setCursor(head.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    head.setFont(Theme.font(major ? Theme.Type.BOLD : Theme.Type.SMALL_BOLD));
    Widgets.describe(head, title);
    head.addListener(SWT.Paint, event -> paint(event.gc));
    head.addListener(SWT.MouseUp, event -> setOpen(!isOpen()));
    head.addListener(SWT.FocusIn, event -> head.redraw());
    head.addListener(SWT.FocusOut, event -> head.redraw());
    head.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    head.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ' || event.character == SWT.CR) {
            setOpen(!isOpen());
          }
        });
    body = Widgets.column(parent, new Column(6).margins(major ? 8 : 12, 2, 0, 4));
    body.setVisible(false);
    body.addListener(SWT.Paint, event -> guide(event.gc));
  }

  public Control head() {
    return head;
  }

  public boolean isOpen() {
    return body.getVisible();
  }

  public void setOpen(boolean open) {
    if (open && !filled) {
      filled = true;
      fill.accept(body);
    }
    Widgets.show(body, open);
    toggled.run();
    head.redraw();
  }

  /** A few words after the title, cut short if need be. */
  public void annotate(String text, Theme.Tone colour) {
    if (!text.equals(note) || colour != tone) {
      note = text;
      tone = colour;
      head.redraw();
    }
  }

  private void guide(GC gc) {
    if (!major) {
      gc.setForeground(Theme.colour(Theme.Tone.RULE));
      gc.drawLine(4, 0, 4, body.getSize().y - 4);
    }
  }

  private void paint(GC gc) {
    Point size = head.getSize();
    gc.setAntialias(SWT.ON);
    if (major) {
      gc.setBackground(Theme.colour(Theme.Tone.BAND));
      gc.fillRoundRectangle(0, 0, size.x, size.y, 6, 6);
    }
    int x = major ? 13 : 5;
    int y = size.y / 2;
    gc.setForeground(Theme.colour(Theme.Tone.QUIET));
    gc.setLineWidth(2);
    gc.drawPolyline(
        isOpen()
            ? new int[] {x - 4, y - 2, x, y + 2, x + 4, y - 2}
            : new int[] {x - 2, y - 4, x + 2, y, x - 2, y + 4});
    gc.setLineWidth(1);
    gc.setForeground(Theme.colour(major ? Theme.Tone.TEXT : Theme.Tone.ACCENT));
    Point extent = gc.stringExtent(title);
    gc.drawString(title, x + 12, y - extent.y / 2, true);
    if (head.isFocusControl()) {
      gc.drawFocus(x + 9, 2, extent.x + 6, size.y - 4);
    }
    gc.setFont(Theme.font(Theme.Type.SMALL));
    gc.setForeground(Theme.colour(tone));
    String shown = note;
    while (shown.length() > 1 && x + 36 + extent.x + gc.stringExtent(shown).x > size.x) {
      shown = shown.substring(0, shown.length() - 2) + "…";
    }
    Point room = gc.stringExtent(shown);
    gc.drawString(shown, major ? size.x - room.x - 8 : x + 24 + extent.x, y - room.y / 2, true);
  }
}
