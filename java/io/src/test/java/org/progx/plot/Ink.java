package org.progx.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;

/** The pixels of a picture that have a label's hue, in light or in shade. */
record Ink(int pixels, Rectangle bounds) {
  /** Share of the picture's height, at the bottom, that is left out because it holds the legend. */
  private static final double LEGEND = 0.12;

  static Ink of(BufferedImage picture, int label) {
    float hue = hsb(Palette.color(label).getRGB())[0];
    int pixels = 0;
    var bounds = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < (1 - LEGEND) * picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        float[] hsb = hsb(picture.getRGB(x, y));
        if (hsb[1] > 0.5 && Math.abs(hsb[0] - hue) < 0.02) {
          pixels++;
          bounds.add(x, y);
        }
      }
    }
    return new Ink(pixels, bounds);
  }

  private static float[] hsb(int rgb) {
    var color = new Color(rgb);
    return Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
  }
}
