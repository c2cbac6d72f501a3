package org.radbudget.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.radbudget.api.Labels;
import org.radbudget.report.Printable;
import org.radbudget.report.document.Run;

/**
 * Turns text into lines of glyphs. Few fonts have every raised and lowered character, so those are
 * drawn from plain ones. A rare character that no font has is shown by its number, as [U+1F9EA].
 */
final class Typesetter {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣⱼ";
  private static final String PLAIN = "0123456789+−aeoxhklmnpstirj";
  private static final float SLACK = 0.01f;

  private final Fonts fonts;
  private final Map<Integer, Glyph> regular = new HashMap<>();
  private final Map<Integer, Glyph> bold = new HashMap<>();

  Typesetter(Fonts fonts) {
    this.fonts = fonts;
  }

  /** The width of the text if it breaks only where it says so. */
  float width(String text, Style style) {
    return widest(wrap(text, style, Float.MAX_VALUE));
  }

  /** The width of the text if it breaks wherever it may. */
  float narrowest(String text, Style style) {
    StringBuilder broken = new StringBuilder();
    int before = '\n';
    for (int c : text.codePoints().toArray()) {
      broken.append(Printable.mayBreak(before, c) ? "\n" : "").appendCodePoint(c);
      before = c;
    }
    return width(broken.toString(), style);
  }

  /** The lines of a text; none for the empty one. A word that is too long is broken. */
  List<Line> wrap(String text, Style style, float width) {
    return wrap(List.of(new Run(text, false)), style, width);
  }

  /** As {@link #wrap(String, Style, float)}, with subscripts. */
  List<Line> wrap(List<Run> runs, Style style, float width) {
    List<Line> lines = new ArrayList<>();
    List<Glyph> glyphs = new ArrayList<>();
    for (Run run : runs) {
      for (int c : Normalizer.normalize(run.text(), Normalizer.Form.NFC).codePoints().toArray()) {
        if (c == '\n') {
          lines.addAll(broken(List.copyOf(glyphs), style, width));
          glyphs.clear();
        } else if (!isInvisible(c)) {
          Glyph glyph = glyph(c, style.bold());
          glyphs.add(run.subscript() ? glyph.lowered() : glyph);
        }
      }
    }
    if (!glyphs.isEmpty()) {
      lines.addAll(broken(glyphs, style, width));
    }
    return lines;
  }

  private static List<Line> broken(List<Glyph> glyphs, Style style, float width) {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    do {
      int end = endOfLine(glyphs, start, (width + SLACK) / style.size());
      int last = end;
      while (last > start && glyphs.get(last - 1).codePoint() == ' ') {
        last--;
      }
      lines.add(new Line(glyphs.subList(start, last), style));
      start = end;
    } while (start < glyphs.size());
    return lines;
  }

  private static float widest(List<Line> lines) {
    return (float) lines.stream().mapToDouble(Line::width).max().orElse(0);
  }

  private static int endOfLine(List<Glyph> glyphs, int start, float room) {
    double used = 0;
    int lastBreak = start;
    for (int at = start; at < glyphs.size(); at++) {
      int c = glyphs.get(at).codePoint();
      if (at > start && Printable.mayBreak(glyphs.get(at - 1).codePoint(), c)) {
        lastBreak = at;
      }
      used += glyphs.get(at).width();
      if (used > room && c != ' ' && at > start) {
        return lastBreak > start ? lastBreak : at;
      }
    }
    return glyphs.size();
  }

  private static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF);
  }

  private Glyph glyph(int codePoint, boolean heavy) {
    return (heavy ? bold : regular).computeIfAbsent(codePoint, c -> make(c, heavy));
  }

  private Glyph make(int codePoint, boolean heavy) {
    int index = Math.max(RAISED.indexOf(codePoint), LOWERED.indexOf(codePoint));
    int level = index < 0 ? 0 : RAISED.indexOf(codePoint) >= 0 ? 1 : -1;
    int drawn = index < 0 ? codePoint : PLAIN.charAt(index);
    try {
      Optional<PDType0Font> boldFont = heavy ? fonts.bold(drawn) : Optional.empty();
      Optional<PDType0Font> found = boldFont.isPresent() ? boldFont : fonts.regular(drawn);
      String shown = found.isPresent() ? Character.toString(drawn) : standIn(drawn);
      PDType0Font font = found.isPresent() ? found.get() : fonts.regular('U').orElseThrow();
      float width = font.getStringWidth(shown) / 1000 * (level == 0 ? 1 : Glyph.SMALL);
      return new Glyph(codePoint, shown, font, level, heavy && boldFont.isEmpty(), width);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without everyday Japanese or Chinese characters a report is unreadable, so it is refused. */
  private static String standIn(int c) {
    String number = String.format(Locale.ROOT, "U+%04X", c);
    boolean kana = (c >= 0x3041 && c <= 0x3093) || (c >= 0x30A1 && c <= 0x30F6);
    if (kana || (c >= 0x4E00 && c <= 0x9FA5)) {
      throw Labels.of(Typesetter.class).refusal("font.missing", Character.toString(c), number);
    }
    return "[" + number + "]";
  }
}
