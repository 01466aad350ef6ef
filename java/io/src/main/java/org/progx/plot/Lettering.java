package org.progx.plot;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/** Turns text into outlines: with the system's sans-serif font, or else with {@link StrokeFont}. */
final class Lettering {
  /** Points. At this size, hinting leaves no trace in the outlines. */
  private static final int DESIGN_SIZE = 200;

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Optional<Font> SYSTEM_FONT = systemFont();

  private Lettering() {}

  /** The outline of a text that is not empty, with its baseline starting at the origin. */
  static Shape outline(String text, double size) {
    var scale = AffineTransform.getScaleInstance(size / DESIGN_SIZE, size / DESIGN_SIZE);
    return SYSTEM_FONT
        .map(font -> new TextLayout(text, font, CONTEXT).getOutline(scale))
        .orElseGet(() -> StrokeFont.outline(text, size));
  }

  private static Optional<Font> systemFont() {
    try {
      var font = new Font(Font.SANS_SERIF, Font.PLAIN, DESIGN_SIZE);
      boolean draws = !new TextLayout("x", font, CONTEXT).getBounds().isEmpty();
      return draws ? Optional.of(font) : Optional.empty();
    } catch (RuntimeException | InternalError | LinkageError e) {
      // The ways in which JDKs report that there is no font, no fontconfig or no FreeType.
      return Optional.empty();
    }
  }
}
