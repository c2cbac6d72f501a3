package org.radbudget.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Labels;
import org.radbudget.core.result.CorrelationTerm;
import org.radbudget.core.result.Measurand;
import org.radbudget.report.Budgets;
import org.radbudget.report.Figures;

/** The shares of the variance as horizontal bars, with the correlation terms as one. */
final class ShareBars implements Drawing {
  private static final int MOST_BARS = 10;
  private static final int BAR_PITCH = 19;
  private static final int AXIS_HEIGHT = 52;

  private final List<Share> rows;
  private final @Nullable Share correlations;
  private final String axisLabel;
  private final Locale locale;
  private final Font font;

  /** The name of a bar. Two bars may have the same label. */
  private record Category(int index, String label) implements Comparable<Category> {
    @Override
    public int compareTo(Category other) {
      return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
      return label;
    }
  }

  ShareBars(Measurand result, Locale locale) {
    this.locale = locale;
    rows =
        Share.of(result.budget().rows(), locale).stream()
            .filter(row -> row.fraction() > 0)
            .toList();
    List<CorrelationTerm> terms = result.budget().correlationTerms();
    String heading = Budgets.correlationTerms().text(locale);
    correlations =
        terms.isEmpty()
            ? null
            : new Share(heading, terms.stream().mapToDouble(CorrelationTerm::share).sum());
    axisLabel = Labels.of(ShareBars.class).message("share").text(locale);
    font = Theme.font(axisLabel + heading + rows, locale);
  }

  @Override
  public int preferredHeight(int width) {
    return AXIS_HEIGHT + BAR_PITCH * bars(MOST_BARS).size();
  }

  @Override
  public Frame paint(Graphics2D g, Rectangle2D area, @Nullable Span zoom) {
    int room = (int) (area.getHeight() - AXIS_HEIGHT) / BAR_PITCH - (correlations == null ? 0 : 1);
    DefaultCategoryDataset dataset = new DefaultCategoryDataset();
    Span range = new Span(0, 0);
    g.setFont(font.deriveFont(font.getSize2D() - 1));
    for (Share bar : bars(Math.max(2, room))) {
      String label = Lettering.fit(g, bar.label(), 0.45 * area.getWidth());
      dataset.addValue(100 * bar.fraction(), "", new Category(dataset.getColumnCount(), label));
      range = range.with(100 * bar.fraction(), false);
    }
    CategoryAxis categories = Theme.style(new CategoryAxis(), font);
    categories.setMaximumCategoryLabelWidthRatio(0.6f);
    categories.setLowerMargin(0.01);
    categories.setUpperMargin(0.01);
    categories.setCategoryMargin(0.3);
    categories.setTickMarksVisible(false);
    CategoryPlot plot =
        new CategoryPlot(
            dataset,
            categories,
            Theme.style(Axes.of(axisLabel, range.padded(0.15, false), false), font),
            new Bars(g.getFont(), correlations == null ? -1 : dataset.getColumnCount() - 1));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(Theme.GRID);
    plot.setRangeGridlineStroke(Theme.THIN);
    double height = AXIS_HEIGHT + 2.0 * BAR_PITCH * dataset.getColumnCount();
    Theme.chart(plot, font, false)
        .draw(g, new Rectangle2D.Double(0, 0, area.getWidth(), Math.min(area.getHeight(), height)));
    return Frame.whole(area);
  }

  private List<Share> bars(int most) {
    List<Share> bars = new ArrayList<>(Share.largest(rows, most, locale));
    if (correlations != null) {
      bars.add(correlations);
    }
    return bars;
  }

  private static final class Bars extends BarRenderer {
    private static final long serialVersionUID = 1L;

    private final int correlationBar;

    Bars(Font font, int correlationBar) {
      this.correlationBar = correlationBar;
      setBarPainter(new StandardBarPainter());
      setShadowVisible(false);
      setDefaultItemLabelGenerator(new Percentages());
      setDefaultItemLabelsVisible(true);
      setDefaultItemLabelFont(font);
      setDefaultItemLabelPaint(Theme.INK);
      setItemLabelInsets(new RectangleInsets(2, 4, 2, 4));
      setDefaultPositiveItemLabelPosition(
          new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
      setDefaultNegativeItemLabelPosition(
          new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    }

    @Override
    public Paint getItemPaint(int row, int column) {
      return column == correlationBar ? Theme.ORANGE : Theme.BLUE;
    }
  }

  private static final class Percentages extends StandardCategoryItemLabelGenerator {
    private static final long serialVersionUID = 1L;

    @Override
    public String generateLabel(CategoryDataset dataset, int row, int column) {
      return Figures.share(dataset.getValue(row, column).doubleValue() / 100);
    }
  }
}
