package org.radbudget.report;

import java.util.ArrayList;
import java.util.List;

/** Makes users' text safe to show, and measures it in the columns of a terminal. */
public final class Printable {
  private static final int REPLACEMENT = 0xFFFD;

  /** The first and last code point of each range that Unicode's annex 11 calls wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680,
    0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final String NEVER_FIRST = "、。，．：；！？）」』】〕〉》・ーゃゅょっャュョッァィゥェォ％,.:;)]%";
  private static final String NEVER_LAST = "（「『【〔〈《([";

  private Printable() {}

  /**
   * The text with its line breaks as {@code \n}. Characters that would steer a terminal, reverse
   * the text that follows or be illegal in XML are each shown as U+FFFD.
   */
  public static String lines(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
        if (c != '\r' || !text.startsWith("\n", at)) {
          shown.append('\n');
        }
      } else {
        shown.appendCodePoint(c == '\t' ? ' ' : isHarmful(c) ? REPLACEMENT : c);
      }
    }
    return shown.toString();
  }

  /** As {@link #lines}, with a space for each line break. */
  public static String line(String text) {
    return lines(text).replace('\n', ' ');
  }

  /** The columns that a line takes: two for a wide character, none for a combining mark. */
  public static int width(String line) {
    int width = 0;
    int at = 0;
    while (at < line.length()) {
      int c = line.codePointAt(at);
      at += Character.charCount(c);
      width += width(c);
    }
    return width;
  }

  /** The text made printable and broken into lines of at most so many columns. */
  public static List<String> wrap(String text, int columns) {
    String clean = lines(text).strip();
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < clean.length()) {
      int end = endOfLine(clean, start, columns);
      lines.add(clean.substring(start, end).strip());
      start = end;
    }
    return lines;
  }

  /**
   * Whether a line may end between two characters: after a space, or within Japanese or Chinese.
   */
  public static boolean mayBreak(int before, int after) {
    if (after == ' ' || NEVER_FIRST.indexOf(after) >= 0 || NEVER_LAST.indexOf(before) >= 0) {
      return false;
    }
    return before == ' ' || (width(after) > 0 && (width(before) == 2 || width(after) == 2));
  }

  private static int endOfLine(String text, int start, int columns) {
    int width = 0;
    int lastBreak = start;
    int at = start;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c == '\n') {
        return at + 1;
      }
      if (at > start && mayBreak(text.codePointBefore(at), c)) {
        lastBreak = at;
      }
      width += width(c);
      if (width > columns && c != ' ' && at > start) {
        return lastBreak > start ? lastBreak : at;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  private static boolean isHarmful(int c) {
    return Character.isISOControl(c)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= 0xD800 && c <= 0xDFFF)
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
