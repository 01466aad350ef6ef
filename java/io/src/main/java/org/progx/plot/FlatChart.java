package org.progx.plot;

import java.awt.geom.Rectangle2D;

/** Plane data in a single view. */
record FlatChart(Backdrop backdrop, Overlay overlay) implements Chart {
  /** Draws one kind of point set, and its shapes. */
  interface Overlay {
    void draw(Panel panel);
  }

  @Override
  public double aspect() {
    return backdrop.aspect();
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    overlay.draw(backdrop.draw(canvas, area));
  }
}
