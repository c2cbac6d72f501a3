package org.radbudget.shell.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** Styled text that can be read, selected and copied, with words that act as links. */
public final class Prose {
  private final StyledText view;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<Integer, Integer> spaceAbove = new HashMap<>();
  private int line;

  public Prose(Composite parent, String name) {
    view =
        Widgets.named(
            name, Widgets.roomy(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL)));
    view.setAlwaysShowScrollBars(false);
    view.setMargins(14, 10, 14, 10);
    view.setLineSpacing(2);
    view.setWrapIndent(16);
    view.setCaret(null);
    view.setCursor(view.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
    view.addListener(
        SWT.MouseUp, event -> linkAt(event).ifPresent(link -> Background.later(view, link)));
    view.addListener(
        SWT.MouseMove,
        event ->
            view.setCursor(
                view.getDisplay()
                    .getSystemCursor(
                        linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW)));
  }

  public StyledText control() {
    return view;
  }

  /** The height that shows all of the text at a width. */
  public int height(int width) {
    if (view.getSize().x != width) {
      view.setSize(width, view.getSize().y);
    }
    int end = view.getCharCount();
    return view.getLocationAtOffset(end).y
        + view.getTopPixel()
        + view.getLineHeight(end)
        + view.getBottomMargin()
        + 4;
  }

  public Prose add(String words, Theme.Tone tone, Theme.@Nullable Type type) {
    StyleRange style = new StyleRange(text.length(), words.length(), Theme.colour(tone), null);
    style.font = type == null ? null : Theme.font(type);
    styles.add(style);
    text.append(words.replace('\r', ' ').replace('\n', ' '));
    return this;
  }

  public Prose link(String words, Runnable action) {
    add(words, Theme.Tone.ACCENT, null);
    StyleRange style = styles.get(styles.size() - 1);
    style.underline = true;
    style.data = action;
    return this;
  }

  /** Starts a line. */
  public Prose line() {
    if (!text.isEmpty()) {
      text.append('\n');
      line++;
    }
    return this;
  }

  /** Starts a line with some space above it. */
  public Prose paragraph() {
    line();
    spaceAbove.put(line, line == 0 ? 0 : 7);
    return this;
  }

  /** Shows what was added since the last call, in place of what was there. */
  public void show() {
    int top = view.getTopPixel();
    view.setText(text.toString());
    view.setStyleRanges(
        styles.stream().filter(style -> style.length > 0).toArray(StyleRange[]::new));
    spaceAbove.forEach(view::setLineVerticalIndent);
    view.setTopPixel(top);
    view.requestLayout();
    text.setLength(0);
    styles.clear();
    spaceAbove.clear();
    line = 0;
  }

  /** Greys the text, to show that it no longer holds. */
  public void fade() {
    StyleRange[] shown = view.getStyleRanges();
    for (StyleRange style : shown) {
      style.foreground = Theme.colour(Theme.Tone.FADED);
    }
    view.setStyleRanges(shown);
  }

  private Optional<Runnable> linkAt(Event event) {
    int offset = view.getOffsetAtPoint(new Point(event.x, event.y));
    StyleRange style =
        offset < 0 || offset >= view.getCharCount() ? null : view.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof Runnable action
        ? Optional.of(action)
        : Optional.empty();
  }
}
