package org.radbudget.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.radbudget.report.Figures;

/** Axes whose ticks fall on round numbers and are written as budgets write them, in any locale. */
final class Axes {
  private static final int HORIZONTAL_SPACING = 70;
  private static final int VERTICAL_SPACING = 32;

  private Axes() {}

  static ValueAxis of(String label, Span range, boolean logarithmic) {
    ValueAxis axis = logarithmic ? new Logarithmic(label) : new Linear(label);
    axis.setRange(range.low(), range.high());
    return axis;
  }

  /** About so many multiples of 1, 2 or 5 times a power of ten. */
  static List<Double> even(Span range, double most) {
    double rough = (range.high() - range.low()) / most;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -exponent);
    List<Double> ticks = new ArrayList<>();
    long first = (long) Math.floor(range.low() / step.doubleValue());
    for (int i = 0; i <= most + 1; i++) {
      double tick = step.multiply(BigDecimal.valueOf(first + i)).doubleValue();
      if (range.contains(tick)) {
        ticks.add(tick);
      }
    }
    return ticks;
  }

  /** Powers of ten, with their doubles and halves where there is room. */
  static List<Double> decades(Span range, double most) {
    double decades = Math.log10(range.high() / range.low());
    if (decades < 0.9) {
      return even(range, 0.7 * most);
    }
    int[] digits = 3 * decades <= most ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(decades / most);
    List<Double> ticks = new ArrayList<>();
    for (int e = (int) Math.floor(Math.log10(range.low())); e <= Math.log10(range.high()); e++) {
      for (int digit : digits) {
        double tick = BigDecimal.valueOf(digit, -e).doubleValue();
        if (e % stride == 0 && range.contains(tick)) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  private static List<NumberTick> ticks(ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double room =
        horizontal ? area.getWidth() / HORIZONTAL_SPACING : area.getHeight() / VERTICAL_SPACING;
    Span range = new Span(axis.getLowerBound(), axis.getUpperBound());
    double most = Math.max(3, room);
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    double resolution = axis instanceof LogAxis ? 0 : (range.high() - range.low()) / most;
    List<NumberTick> ticks = new ArrayList<>();
    for (double tick : axis instanceof LogAxis ? decades(range, most) : even(range, most)) {
      ticks.add(new NumberTick(tick, Figures.value(tick, resolution), anchor, anchor, 0));
    }
    return ticks;
  }

  private static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1L;

    Linear(String label) {
      super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return ticks(this, area, edge);
    }
  }

  private static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    Logarithmic(String label) {
      super(label);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return ticks(this, area, edge);
    }
  }
}
