package org.progx.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.Vector3;

/** A cloud in perspective: shaded points that hide what is behind them, and outlines of shapes. */
record CloudChart(CloudView view) implements Chart {
  /** Points are drawn this many times too large and then reduced, which smooths their edges. */
  private static final int SUPERSAMPLING = 2;

  /** Pixels across the largest image that points are drawn in. */
  private static final int MAX_RASTER_WIDTH = 6000;

  /** Radii by which an outline may lie behind points, since they scatter to both its sides. */
  private static final double DEPTH_TOLERANCE = 0.012;

  /** Radii. Outlines are tested for being hidden in pieces of this length. */
  private static final double PIECE = 0.004;

  /** Pieces of an edge at most, for shapes much larger than the cloud. */
  private static final int MAX_PIECES = 1000;

  /** Page units. */
  private static final double OUTLINE_WIDTH = 0.9;

  private static final int OPAQUE = 0xFF000000;

  @Override
  public double aspect() {
    return view.x().length() / view.y().length();
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    var panel =
        Panel.within(canvas, area, view.x(), view.y(), /* yUp= */ false, /* overImage= */ false);
    double width = panel.area().getWidth() * canvas.pixelsPerUnit();
    var drawing =
        new Drawing(panel, (int) Math.min(MAX_RASTER_WIDTH, SUPERSAMPLING * Math.ceil(width)));
    canvas.image(drawing.points(), panel.area());
    Scene scene = view.cloud().scene();
    for (int label = 1; label <= scene.outlinedCount(); label++) {
      canvas.stroke(drawing.outline(label), Palette.outline(scene.style(label)), OUTLINE_WIDTH);
    }
    Badges.draw(canvas, panel.area(), scene, drawing::visiblePositions);
  }

  /** The points drawn at one size, and what they leave in sight. */
  private final class Drawing {
    private final Panel panel;
    private final int width;
    private final int height;
    private final DepthImage inliers;

    Drawing(Panel panel, int width) {
      this.panel = panel;
      this.width = width;
      height = (int) Math.ceil(width / aspect());
      inliers = new DepthImage(width, height);
      for (int label = 1; label <= view.cloud().instanceCount(); label++) {
        splat(label, inliers);
      }
    }

    /** Outliers hide no outline and no badge, so they are drawn on a copy. */
    BufferedImage points() {
      DepthImage all = inliers.copy();
      splat(0, all);
      var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
      image.setRGB(0, 0, width, height, all.values(), 0, width);
      return image;
    }

    Path2D outline(int label) {
      var path = new Path2D.Double();
      for (var edge : view.cloud().wireframe(label)) {
        path.append(visiblePart(edge.from(), edge.to()), false);
      }
      return path;
    }

    List<Point2D> visiblePositions(int label) {
      return view.projected(label).stream()
          .filter(this::isVisible)
          .map(point -> panel.toPage(point.x(), point.y()))
          .toList();
    }

    private void splat(int label, DepthImage image) {
      double radius = view.dotRadius(label) * width / view.x().length();
      List<Vector3> points = view.projected(label);
      int[] colors = view.colors(label);
      for (int i = 0; i < colors.length; i++) {
        image.splat(toPixels(points.get(i)), radius, OPAQUE | colors[i]);
      }
    }

    private Path2D visiblePart(Vector3 from, Vector3 to) {
      Vector3 edge = to.minus(from);
      int pieces = 1 + (int) Math.min(MAX_PIECES, edge.length() / view.cloud().radius() / PIECE);
      return Outlines.polyline(
          IntStream.rangeClosed(0, pieces)
              .mapToObj(i -> view.camera().project(from.plus(edge.times((double) i / pieces))))
              .map(point -> isVisible(point) ? panel.toPage(point.x(), point.y()) : Outlines.GAP)
              .toList());
    }

    private boolean isVisible(Vector3 projected) {
      return projected.z() > 0 && inliers.shows(toPixels(projected), DEPTH_TOLERANCE);
    }

    private Vector3 toPixels(Vector3 projected) {
      return new Vector3(
          (projected.x() - view.x().min()) / view.x().length() * width,
          (projected.y() - view.y().min()) / view.y().length() * height,
          projected.z());
    }
  }
}
