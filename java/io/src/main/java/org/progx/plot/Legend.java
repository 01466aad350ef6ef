package org.progx.plot;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.Segmentation;
import org.progx.Sphere;

/** Says what each colour is, and how many rows have it. */
final class Legend {
  /** Instances beyond this many are drawn, but neither listed nor numbered. */
  static final int MAX_LISTED = 32;

  // Page units.
  private static final double TEXT_SIZE = 12;
  private static final double ROW_HEIGHT = 24;
  private static final double KEY_WIDTH = 26;
  private static final double OUTLIER_RADIUS = 4;

  private static final MathContext RADIUS_DIGITS = new MathContext(3);

  record Entry(int label, int style, String text) {}

  private final List<Entry> entries = new ArrayList<>();
  private final int unlisted;

  Legend(Scene scene) {
    Segmentation<?> result = scene.result();
    int outliers = result.size() - result.skippedRows();
    for (Instance<?> instance : result.instances()) {
      int label = instance.label();
      if (label <= MAX_LISTED) {
        entries.add(
            entry(label, scene.style(label), describe(instance.model()), instance.support()));
      }
      outliers -= instance.support();
    }
    entries.add(entry(0, 0, "outliers", outliers));
    unlisted = result.instances().size() - MAX_LISTED;
  }

  /** The largest instances, then the outliers. */
  List<Entry> entries() {
    return entries;
  }

  /** What stands for the instances that are not listed, if there are any. */
  Optional<String> rest() {
    return unlisted > 0
        ? Optional.of(String.format(Locale.ROOT, "and %,d more", unlisted))
        : Optional.empty();
  }

  double height(double width) {
    int cells = entries.size() + (unlisted > 0 ? 1 : 0);
    return ROW_HEIGHT * Math.ceil((double) cells / columns(width));
  }

  void draw(Canvas canvas, double left, double top, double width) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Point2D cell = cell(i, left, top, width);
      var key = new Point2D.Double(cell.getX() + Badges.RADIUS, cell.getY());
      if (entry.label == 0) {
        canvas.markers(0, List.of(key), OUTLIER_RADIUS);
      } else {
        Badges.drawOne(canvas, entry.label, entry.style, key);
      }
      write(canvas, entry.text, cell);
    }
    rest().ifPresent(text -> write(canvas, text, cell(entries.size(), left, top, width)));
  }

  private static void write(Canvas canvas, String text, Point2D cell) {
    double x = cell.getX() + KEY_WIDTH;
    canvas.text(text, x, cell.getY(), TEXT_SIZE, Canvas.Anchor.START, Palette.INK);
  }

  /** The middle of a cell's left edge. */
  private Point2D cell(int index, double left, double top, double width) {
    int row = index / columns(width);
    return new Point2D.Double(
        left + columnWidth() * (index % columns(width)), top + ROW_HEIGHT * (row + 0.5));
  }

  private int columns(double width) {
    return Math.max(1, (int) (width / columnWidth()));
  }

  private double columnWidth() {
    double widest = 0;
    for (Entry entry : entries) {
      widest = Math.max(widest, Canvas.textWidth(entry.text, TEXT_SIZE));
    }
    return KEY_WIDTH + widest + TEXT_SIZE;
  }

  private static Entry entry(int label, int style, String what, int rows) {
    return new Entry(label, style, String.format(Locale.ROOT, "%s (%,d)", what, rows));
  }

  private static String describe(Object model) {
    String type = model.getClass().getSimpleName();
    String name = type.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    if (model instanceof Circle circle) {
      return withRadius(name, circle.radius());
    }
    if (model instanceof Sphere sphere) {
      return withRadius(name, sphere.radius());
    }
    if (model instanceof Cylinder cylinder) {
      return withRadius(name, cylinder.radius());
    }
    // An array or a lambda has no name worth showing.
    return model instanceof GeometricModel || model instanceof Record ? name : "instance";
  }

  private static String withRadius(String name, double radius) {
    return name + ", r " + new BigDecimal(radius, RADIUS_DIGITS).toPlainString();
  }
}
