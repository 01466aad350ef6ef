package org.progx.plot;

import java.awt.geom.Rectangle2D;

/** The part of a picture that shows the data. */
interface Chart {
  /** The width of the area that suits the data, over its height. */
  double aspect();

  void draw(Canvas canvas, Rectangle2D area);
}
