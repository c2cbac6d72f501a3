package org.radbudget.report.plain;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.report.Printable;

/** A table for a terminal. One column wraps, so that the table keeps within {@link #WIDTH}. */
final class Grid {
  static final int WIDTH = 140;

  private static final int NARROWEST_WRAPPED = 24;
  private static final String GAP = "  ";

  private enum Kind {
    CELLS,
    NOTE,
    RULE
  }

  private record Line(Kind kind, int indent, List<String> cells) {}

  private final String alignment;
  private final int wrapping;
  private final List<Line> lines = new ArrayList<>();

  /**
   * Starts a table.
   *
   * @param alignment a letter a column: l for left, r for right, w for the one that wraps
   */
  Grid(String alignment) {
    this.alignment = alignment;
    wrapping = alignment.indexOf('w');
  }

  /** Adds a row whose first cell is indented by so many columns. */
  void row(int indent, List<String> cells) {
    List<String> clean = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      clean.add(i == wrapping ? Printable.lines(cells.get(i)) : Printable.line(cells.get(i)));
    }
    lines.add(new Line(Kind.CELLS, indent, clean));
  }

  /** Adds a text that runs across all columns. */
  void note(int indent, String text) {
    lines.add(new Line(Kind.NOTE, indent, List.of(text)));
  }

  void rule() {
    lines.add(new Line(Kind.RULE, 0, List.of()));
  }

  void appendTo(StringBuilder out) {
    int[] widths = widths();
    for (Line line : lines) {
      if (line.kind() == Kind.RULE) {
        out.append("-".repeat(total(widths))).append('\n');
      } else if (line.kind() == Kind.NOTE) {
        paragraph(out, line.indent(), line.cells().get(0));
      } else {
        appendCells(out, line, merged(line, widths));
      }
    }
  }

  static void paragraph(StringBuilder out, int indent, String text) {
    for (String part : Printable.wrap(text, WIDTH - indent)) {
      out.append(" ".repeat(part.isEmpty() ? 0 : indent)).append(part).append('\n');
    }
  }

  private void appendCells(StringBuilder out, Line line, int[] widths) {
    int indent = wrapping == 0 ? line.indent() : 0;
    List<String> parts = Printable.wrap(line.cells().get(wrapping), widths[wrapping] - indent);
    for (int part = 0; part < Math.max(1, parts.size()); part++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = part == 0 ? line.cells().get(i) : "";
        if (i == wrapping && !parts.isEmpty()) {
          cell = parts.get(part);
        }
        cell = i == 0 ? " ".repeat(line.indent()) + cell : cell;
        String padding = " ".repeat(Math.max(0, widths[i] - Printable.width(cell)));
        if (widths[i] > 0) {
          text.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding).append(GAP);
        }
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
  }

  /** The widths for a line whose wrapping cell runs on over the empty cells after it. */
  private int[] merged(Line line, int[] widths) {
    int[] merged = widths.clone();
    for (int i = wrapping + 1; i < widths.length && line.cells().get(i).isEmpty(); i++) {
      merged[wrapping] += widths[i] == 0 ? 0 : widths[i] + GAP.length();
      merged[i] = 0;
    }
    return merged;
  }

  private int[] widths() {
    int[] widths = new int[alignment.length()];
    for (Line line : lines) {
      for (int i = 0; line.kind() == Kind.CELLS && i < widths.length; i++) {
        int width = Printable.width(line.cells().get(i)) + (i == 0 ? line.indent() : 0);
        widths[i] = Math.max(widths[i], width);
      }
    }
    int room = WIDTH - (total(widths) - widths[wrapping]);
    widths[wrapping] = Math.min(widths[wrapping], Math.max(NARROWEST_WRAPPED, room));
    return widths;
  }

  private static int total(int[] widths) {
    int total = 0;
    for (int width : widths) {
      total += width == 0 ? 0 : width + GAP.length();
    }
    return Math.max(0, total - GAP.length());
  }
}
