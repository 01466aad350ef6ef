package org.progx.plot;

import java.awt.geom.Rectangle2D;

/** Lays out a page: the title, under it the chart, and under that the legend. */
final class Figure {
  // Page units. The largest chart, with its margins, is about as wide as a page of text.
  private static final double MARGIN = 20;
  private static final double MIN_CHART_WIDTH = 520;
  private static final double MAX_CHART_WIDTH = 960;
  private static final double MAX_CHART_HEIGHT = 620;
  private static final double TITLE_SIZE = 16;
  private static final double TITLE_HEIGHT = 30;

  private final String title;
  private final Chart chart;
  private final Legend legend;
  private final Rectangle2D chartArea;

  Figure(String title, Chart chart, Legend legend) {
    this.title = Markup.printable(title);
    this.chart = chart;
    this.legend = legend;
    double height = Math.min(MAX_CHART_HEIGHT, MAX_CHART_WIDTH / chart.aspect());
    double width = Math.max(MIN_CHART_WIDTH, height * chart.aspect());
    double top = MARGIN + (title.isEmpty() ? 0 : TITLE_HEIGHT);
    chartArea = new Rectangle2D.Double(MARGIN, top, Math.rint(width), Math.ceil(height));
  }

  String title() {
    return title;
  }

  double width() {
    return chartArea.getMaxX() + MARGIN;
  }

  double height() {
    return chartArea.getMaxY() + MARGIN + legend.height(chartArea.getWidth());
  }

  void draw(Canvas canvas) {
    if (!title.isEmpty()) {
      double middle = MARGIN + TITLE_SIZE / 2;
      canvas.text(shortTitle(), MARGIN, middle, TITLE_SIZE, Canvas.Anchor.START, Palette.INK);
    }
    chart.draw(canvas, chartArea);
    legend.draw(canvas, MARGIN, chartArea.getMaxY() + MARGIN / 2, chartArea.getWidth());
  }

  /** A long path loses its start, which says least. */
  private String shortTitle() {
    int room = (int) (chartArea.getWidth() / Canvas.textWidth("x", TITLE_SIZE));
    return title.codePointCount(0, title.length()) <= room
        ? title
        : "…" + title.substring(title.offsetByCodePoints(title.length(), 1 - room));
  }
}
