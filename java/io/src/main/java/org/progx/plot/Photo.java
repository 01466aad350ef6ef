package org.progx.plot;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** An image, veiled so that the colours of the instances stand out from its own. */
record Photo(BufferedImage image) implements Backdrop {
  private static final double VEIL_OPACITY = 0.35;

  @Override
  public double aspect() {
    return (double) image.getWidth() / image.getHeight();
  }

  @Override
  public Panel draw(Canvas canvas, Rectangle2D area) {
    var x = new Range(-0.5, image.getWidth() - 0.5);
    var y = new Range(-0.5, image.getHeight() - 0.5);
    var panel = Panel.within(canvas, area, x, y, /* yUp= */ false, /* overImage= */ true);
    canvas.image(image, panel.area());
    canvas.fill(panel.area(), Palette.translucent(Palette.PAPER, VEIL_OPACITY));
    return panel;
  }
}
