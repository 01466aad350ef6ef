package org.progx.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Plain capitals and digits, for machines that have no fonts. */
final class StrokeFont {
  /**
   * Each entry is a character and its strokes, which slashes separate. A stroke is a run of points,
   * each two digits: x from 0 to 4, and y from 0 at the top to 6 on the baseline.
   */
  private static final Map<Character, String> GLYPHS =
      Arrays.stream(
              """
              A062046/1434 B03334241300006364544330303 C4130100105163645 D00304145360600
              E40000646/0333 F400006/0333 G41301001051636454323 H0006/4046/0343 I1030/2026/1636
              J4045361605 K0006/4004/1346 L000646 M0600234046 N06004640 O100105163645413010
              P06003041423303 Q100105163645413010/2447 R06003041423303/2346
              S413010010213334445361605 T0040/2026 U000516364540 V002640 W0016233640 X0046/4006
              Y002340/2326 Z00400646 0100105163645413010/3214 1112026/1636 201103041420646
              30110304142334445361605/2333 436300444 54000033344453606 63010010516364544331304
              7004016 813020110304142331304051636454433 91636454130100102133342 .2626 ,2617
              :2222/2626 -1333 +0343/2125 =0242/0444 _0747 /4006 (30212536 )10212516 '2021
              %4006/0101/4545"""
                  .split("\\s"))
          .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

  private static final String QUESTION_MARK = "01103041422324/2626";

  // A step of the grid, and the advance from one character to the next, as shares of the size.
  private static final double STEP_X = 0.1;
  private static final double STEP_Y = 0.11;
  private static final double ADVANCE = 0.6;
  private static final int BASELINE = 6;

  private static final BasicStroke PEN =
      new BasicStroke(0.09f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private StrokeFont() {}

  static Shape outline(String text, double size) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toUpperCase(Locale.ROOT);
    var path = new Path2D.Double();
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) != ' ') {
        String glyph = GLYPHS.getOrDefault(plain.charAt(i), QUESTION_MARK);
        for (String stroke : glyph.split("/", -1)) {
          trace(stroke, i * ADVANCE, path);
        }
      }
    }
    return AffineTransform.getScaleInstance(size, size)
        .createTransformedShape(PEN.createStrokedShape(path));
  }

  private static void trace(String stroke, double left, Path2D path) {
    for (int i = 0; i < stroke.length(); i += 2) {
      double x = left + STEP_X * (stroke.charAt(i) - '0');
      double y = STEP_Y * (stroke.charAt(i + 1) - '0' - BASELINE);
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
  }
}
