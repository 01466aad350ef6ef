package org.progx.plot;

import java.awt.geom.Rectangle2D;

/** What lies behind plane data and sets its extent: an image, or else axes. */
interface Backdrop {
  /** Its width over its height. */
  double aspect();

  /** Draws itself as large as an area allows, and returns the panel to draw the data in. */
  Panel draw(Canvas canvas, Rectangle2D area);
}
