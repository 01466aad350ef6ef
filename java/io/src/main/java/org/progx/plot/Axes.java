package org.progx.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.progx.Points2;

/** A grid with numbered ticks, at one scale for x and y. */
record Axes(Range x, Range y, boolean yUp) implements Backdrop {
  // Page units.
  private static final double TEXT_SIZE = 11;
  private static final double GAP = 6;
  private static final double MIN_TICK_SPACING = 70;

  /** Characters beyond which a tick is written with an exponent. */
  private static final int MAX_PLAIN_LENGTH = 12;

  /** Plain points have y up. All other data is in pixels, with y down. */
  static Axes framing(Scene scene) {
    int[] columns = scene.xColumns();
    Range x = scene.range(columns);
    Range y = scene.range(Arrays.stream(columns).map(column -> column + 1).toArray());
    return new Axes(x.paddedBeside(y), y.paddedBeside(x), scene.points() instanceof Points2);
  }

  @Override
  public double aspect() {
    return x.length() / y.length();
  }

  @Override
  public Panel draw(Canvas canvas, Rectangle2D area) {
    double unit = Math.max(x.length() / area.getWidth(), y.length() / area.getHeight());
    BigDecimal step = roundStep(MIN_TICK_SPACING * unit);
    List<BigDecimal> yTicks = ticks(y, step);
    double left = GAP;
    for (BigDecimal tick : yTicks) {
      left = Math.max(left, GAP + Canvas.textWidth(text(tick), TEXT_SIZE));
    }
    var inner =
        new Rectangle2D.Double(
            area.getX() + left,
            area.getY(),
            area.getWidth() - left,
            area.getHeight() - TEXT_SIZE - GAP);
    var panel = Panel.within(canvas, inner, x, y, yUp, /* overImage= */ false);
    Rectangle2D frame = panel.area();
    for (BigDecimal tick : ticks(x, step)) {
      double at = panel.toPage(tick.doubleValue(), y.min()).getX();
      canvas.stroke(new Line2D.Double(at, frame.getY(), at, frame.getMaxY()), Palette.RULE, 0.7);
      write(canvas, tick, at, frame.getMaxY() + GAP + TEXT_SIZE / 2, Canvas.Anchor.MIDDLE);
    }
    for (BigDecimal tick : yTicks) {
      double at = panel.toPage(x.min(), tick.doubleValue()).getY();
      canvas.stroke(new Line2D.Double(frame.getX(), at, frame.getMaxX(), at), Palette.RULE, 0.7);
      write(canvas, tick, frame.getX() - GAP, at, Canvas.Anchor.END);
    }
    canvas.stroke(frame, Palette.color(0), 0.8);
    return panel;
  }

  private static void write(
      Canvas canvas, BigDecimal tick, double x, double y, Canvas.Anchor anchor) {
    canvas.text(text(tick), x, y, TEXT_SIZE, anchor, Palette.FAINT_INK);
  }

  /** The first of 1, 2, 5, 10, 20 and so on, in either direction, that reaches a length. */
  private static BigDecimal roundStep(double length) {
    int exponent = (int) Math.floor(Math.log10(length));
    double leading = length / Math.pow(10, exponent);
    return BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
  }

  private static List<BigDecimal> ticks(Range range, BigDecimal step) {
    List<BigDecimal> ticks = new ArrayList<>();
    long last = (long) Math.floor(range.max() / step.doubleValue());
    for (long i = (long) Math.ceil(range.min() / step.doubleValue()); i <= last; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros());
    }
    return ticks;
  }

  private static String text(BigDecimal tick) {
    String plain = tick.toPlainString();
    return plain.length() <= MAX_PLAIN_LENGTH ? plain : tick.toString();
  }
}
