package org.progx.plot;

import java.awt.Color;
import org.progx.io.internal.LabelColors;

/** The colour and marker of each {@link LabelColors style}. Style 0 is the outliers'. */
final class Palette {
  static final Color PAPER = Color.WHITE;
  static final Color INK = new Color(0x222222);
  static final Color FAINT_INK = new Color(0x666666);
  static final Color RULE = new Color(0xE6E6E6);

  /** Share of a colour's brightness that is left in outlines. */
  private static final double OUTLINE_BRIGHTNESS = 0.62;

  /** Luma, of 255, above which dark text reads better than white. */
  private static final double LIGHT = 140;

  private Palette() {}

  static Color color(int style) {
    return new Color(LabelColors.rgb(style));
  }

  static Color outline(int style) {
    return new Color(shaded(color(style), OUTLINE_BRIGHTNESS));
  }

  /** Each time the colours run out, the next shape takes over. */
  static Marker marker(int style) {
    Marker[] markers = Marker.values();
    return markers[Math.max(0, style - 1) / LabelColors.COUNT % markers.length];
  }

  static Color inkOn(Color color) {
    double luma = 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
    return luma > LIGHT ? INK : PAPER;
  }

  static Color translucent(Color color, double opacity) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }

  /** The RGB of a colour at a brightness from 0 to 1. */
  static int shaded(Color color, double brightness) {
    return (int) (color.getRed() * brightness) << 16
        | (int) (color.getGreen() * brightness) << 8
        | (int) (color.getBlue() * brightness);
  }

  static String css(Color color) {
    return "#%06x".formatted(color.getRGB() & 0xFFFFFF);
  }
}
