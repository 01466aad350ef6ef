package org.progx.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;

/** Each track as a line, broken at its gaps, with a marker where it starts. */
record TracksOverlay(Scene scene) implements FlatChart.Overlay {
  /** Page units. */
  private static final double TRAIL_WIDTH = 0.9;

  /** Trails cross, and those underneath should show through. */
  private static final double TRAIL_OPACITY = 0.6;

  @Override
  public void draw(Panel panel) {
    panel.clipped(() -> drawTrails(panel));
    panel.markers(scene, this::starts);
    panel.badges(scene, this::starts);
  }

  private void drawTrails(Panel panel) {
    for (int label = 0; label <= scene.instanceCount(); label++) {
      var trails = new Path2D.Double();
      for (int row : scene.rows(label)) {
        var trail = track(row).stream().map(at -> isSeen(at) ? panel.toPage(at) : Outlines.GAP);
        trails.append(Outlines.polyline(trail.toList()), false);
      }
      var color = Palette.translucent(Palette.color(scene.style(label)), TRAIL_OPACITY);
      panel.canvas().stroke(trails, color, TRAIL_WIDTH);
    }
  }

  private List<Point2D> starts(int label) {
    return Arrays.stream(scene.rows(label))
        .boxed()
        .flatMap(row -> track(row).stream().filter(TracksOverlay::isSeen).limit(1))
        .toList();
  }

  private List<Point2D> track(int row) {
    return Arrays.stream(scene.xColumns()).mapToObj(column -> scene.position(row, column)).toList();
  }

  private static boolean isSeen(Point2D position) {
    return Scene.isDrawable(position.getX()) && Scene.isDrawable(position.getY());
  }
}
