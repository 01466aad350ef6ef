package org.progx.bench;

import java.util.List;
import java.util.Locale;

/** Curves of error, from 1% to 100%, against a time limit, from 1 ms to 1 s; both logarithmic. */
final class ErrorPlot {
  private static final List<String> COLORS = List.of("#0072b2", "#d55e00", "#009e73");

  // The frame of the axes, in pixels.
  private static final double LEFT = 70;
  private static final double RIGHT = 610;
  private static final double TOP = 20;
  private static final double BOTTOM = 320;

  private final StringBuilder body = new StringBuilder();
  private int curves;

  ErrorPlot() {
    for (int millis = 1; millis <= 1000; millis *= 10) {
      gridLine(x(millis), TOP, x(millis), BOTTOM);
      text(x(millis), BOTTOM + 20, "middle", "black", millis + " ms");
    }
    for (int percent : new int[] {1, 2, 5, 10, 20, 50, 100}) {
      double y = y(percent / 100.0);
      gridLine(LEFT, y, RIGHT, y);
      text(LEFT - 8, y + 4, "end", "black", percent + "%");
    }
    text((LEFT + RIGHT) / 2, BOTTOM + 45, "middle", "black", "misclassified points by time limit");
  }

  void addCurve(String name, int[] millis, double[] errors) {
    String color = COLORS.get(curves++ % COLORS.size());
    append("<polyline fill='none' stroke='%s' stroke-width='2' points='", color);
    for (int i = 0; i < millis.length; i++) {
      append("%.1f,%.1f ", x(millis[i]), y(errors[i]));
    }
    body.append("'/>\n");
    text(RIGHT - 10, TOP + 18 * curves, "end", color, name);
  }

  String toSvg() {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='650' height='380'"
        + " font-family='sans-serif' font-size='13'>\n"
        + "<rect width='100%' height='100%' fill='white'/>\n"
        + body
        + "</svg>\n";
  }

  private static double x(double millis) {
    return LEFT + (RIGHT - LEFT) * Math.log10(millis) / 3;
  }

  /** An error below the axis is drawn on it. */
  private static double y(double error) {
    return Math.min(BOTTOM, TOP - (BOTTOM - TOP) * Math.log10(error) / 2);
  }

  private void gridLine(double x1, double y1, double x2, double y2) {
    append("<path d='M%.1f %.1fL%.1f %.1f' stroke='#ddd'/>%n", x1, y1, x2, y2);
  }

  private void text(double x, double y, String anchor, String color, String text) {
    append(
        "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>%n",
        x, y, anchor, color, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency on Error Prone's annotations.
  private void append(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values));
  }
}
