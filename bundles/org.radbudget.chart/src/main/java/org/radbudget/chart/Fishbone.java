package org.radbudget.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.result.Budget;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.Subtotal;
import org.radbudget.report.Printable;

/**
 * The cause-and-effect diagram: a bone for each group, above and below the spine in turn, with a
 * rib for each row. Where there is one group, each row is a bone.
 */
final class Fishbone implements Drawing {
  private static final int MOST_BONES = 8;
  private static final int MOST_RIBS = 9;
  private static final int PITCH = 16;
  private static final int HEADING = 22;
  private static final int CLEARANCE = 18;
  private static final double NOTABLE = 0.1;

  private record Bone(Share heading, List<Share> ribs) {}

  private final List<Bone> bones = new ArrayList<>();
  private final String effect;
  private final Locale locale;
  private final Font font;

  Fishbone(Measurand result, Locale locale) {
    this.locale = locale;
    effect = Printable.line(result.label().text(locale));
    Budget budget = result.budget();
    for (Subtotal group : budget.groups()) {
      Share heading = new Share(Printable.line(group.label().text(locale)), group.share());
      bones.add(new Bone(heading, Share.of(budget.rowsOf(group.name()), locale)));
    }
    if (bones.size() == 1) {
      List<Share> rows = Share.largest(bones.remove(0).ribs(), MOST_BONES, locale);
      rows.forEach(row -> bones.add(new Bone(row, List.of())));
    } else if (bones.size() > MOST_BONES) {
      bones.sort(Comparator.comparingDouble(bone -> -bone.heading().fraction()));
      List<Share> headings = bones.stream().map(Bone::heading).toList();
      bones.subList(MOST_BONES - 1, bones.size()).clear();
      bones.add(
          new Bone(
              Share.largest(headings, MOST_BONES, locale).get(MOST_BONES - 1),
              headings.subList(MOST_BONES - 1, headings.size())));
    }
    font = Theme.font(effect + bones + "…", locale).deriveFont(11f);
  }

  @Override
  public int preferredHeight(int width) {
    return reach(0) + reach(1) + 4;
  }

  /** The height that the bones of one side need. */
  private int reach(int side) {
    int ribs = 1;
    for (int i = side; i < bones.size(); i += 2) {
      ribs = Math.max(ribs, Math.min(MOST_RIBS, bones.get(i).ribs().size()));
    }
    return HEADING + CLEARANCE + PITCH * ribs;
  }

  @Override
  public Frame paint(Graphics2D g, Rectangle2D area, @Nullable Span zoom) {
    double height = Math.min(area.getHeight(), 1.7 * preferredHeight(0)) - 4;
    double above = height * reach(0) / (reach(0) + reach(1));
    double spine = (area.getHeight() - height) / 2 + above;
    double end = head(g, area.getWidth(), spine);
    double column = (end - 16) / Math.max(1, (bones.size() + 1) / 2);
    for (int i = 0; i < bones.size(); i++) {
      int position = i / 2;
      double reach = i % 2 == 0 ? -above : height - above;
      bone(g, bones.get(i), 2 + position * column, column, spine, reach);
    }
    return Frame.whole(area);
  }

  /** Draws the effect and the spine, and returns where the spine ends. */
  private double head(Graphics2D g, double width, double spine) {
    g.setFont(font.deriveFont(Font.BOLD));
    List<String> lines = Printable.wrap(effect, 14);
    lines = lines.subList(0, Math.min(4, lines.size()));
    double box = 16 + lines.stream().mapToDouble(line -> Lettering.width(g, line)).max().orElse(0);
    double left = width - box - 2;
    double top = spine - 7 - 7.0 * lines.size();
    g.setColor(Theme.BLUE);
    g.fill(new RoundRectangle2D.Double(left, top, box, 2 * (spine - top), 6, 6));
    g.setStroke(new BasicStroke(2.4f));
    g.draw(new Line2D.Double(4, spine, left - 9, spine));
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(left - 1, spine);
    arrow.lineTo(left - 11, spine - 5);
    arrow.lineTo(left - 11, spine + 5);
    g.fill(arrow);
    g.setColor(Color.WHITE);
    for (int i = 0; i < lines.size(); i++) {
      double x = left + (box - Lettering.width(g, lines.get(i))) / 2;
      g.drawString(lines.get(i), (float) x, (float) (top + 18 + 14 * i));
    }
    return left;
  }

  /** Draws one bone in its column. Its reach from the spine is negative upwards. */
  private void bone(
      Graphics2D g, Bone bone, double left, double width, double spine, double reach) {
    double length = reach - Math.signum(reach) * HEADING;
    double foot = left + width;
    double tip = foot - Math.min(0.14 * width, 0.3 * Math.abs(length)) - 6;
    g.setColor(Theme.BLUE);
    g.setStroke(Theme.THICK);
    g.draw(new Line2D.Double(tip, spine + length, foot, spine));
    heading(g, bone.heading(), tip + 6, width - (foot - tip), spine + Math.min(reach, length));
    int room = Math.max(1, (int) ((Math.abs(length) - CLEARANCE + 1) / PITCH));
    List<Share> ribs = Share.largest(bone.ribs(), room, locale);
    for (int i = 0; i < ribs.size(); i++) {
      double part = (i + 0.8) / (ribs.size() + 0.6);
      double along = reach < 0 ? 1 - part : part;
      rib(g, ribs.get(i), left + 6, foot + along * (tip - foot), spine + along * length);
    }
  }

  private void heading(Graphics2D g, Share heading, double right, double room, double top) {
    g.setFont(font.deriveFont(Font.BOLD));
    String percent = "  " + heading.percent();
    String text =
        Lettering.fit(g, heading.label(), room - 12 - Lettering.width(g, percent)) + percent;
    double box = Lettering.width(g, text) + 12;
    g.setColor(Theme.TINT);
    g.fill(new RoundRectangle2D.Double(right - box, top, box, HEADING, 6, 6));
    g.setColor(Theme.BLUE);
    g.drawString(text, (float) (right - box + 6), (float) (top + 15));
  }

  private void rib(Graphics2D g, Share rib, double left, double right, double y) {
    boolean notable = rib.fraction() >= NOTABLE;
    g.setStroke(Theme.THIN);
    g.setColor(Theme.MUTED);
    g.draw(new Line2D.Double(right - 10, y, right, y));
    g.setFont(font.deriveFont(notable ? Font.BOLD : Font.PLAIN, 10.5f));
    g.setColor(rib.fraction() > 0 ? Theme.INK : Theme.MUTED);
    String percent = notable ? "  " + rib.percent() : "";
    String text =
        Lettering.fit(g, rib.label(), right - left - 13 - Lettering.width(g, percent)) + percent;
    g.drawString(text, (float) (right - 13 - Lettering.width(g, text)), (float) (y + 3.8));
  }
}
