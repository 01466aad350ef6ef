package org.progx.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Matrix3;
import org.progx.Vector3;

class PaletteTest {
  /** From linear sRGB to XYZ, as shares of the white point's. */
  private static final Matrix3 TO_XYZ =
      Matrix3.of(0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728);

  /** Normal vision, and the three dichromacies of Machado, Oliveira and Fernandes (2009). */
  static Stream<Matrix3> eyes() {
    return Stream.of(
        Matrix3.IDENTITY,
        Matrix3.of(0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052),
        Matrix3.of(0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969),
        Matrix3.of(1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304));
  }

  @ParameterizedTest
  @MethodSource("eyes")
  void theEightColorsAndTheGrayDifferClearlyToEveryEye(Matrix3 eye) {
    for (int label = 0; label <= 8; label++) {
      for (int other = 0; other < label; other++) {
        Vector3 difference = lab(Palette.color(label), eye).minus(lab(Palette.color(other), eye));
        assertThat(difference.length())
            .as("CIE76 between %s and %s", label, other)
            .isGreaterThan(15);
      }
    }
  }

  @Test
  void sixtyFourInstancesDifferInColorOrMarker() {
    assertThat(
            IntStream.rangeClosed(1, 64)
                .mapToObj(label -> List.of(Palette.color(label), Palette.marker(label))))
        .doesNotHaveDuplicates();
  }

  private static Vector3 lab(Color color, Matrix3 eye) {
    float[] rgb = color.getColorComponents(ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB), null);
    Vector3 xyz = TO_XYZ.times(eye.times(new Vector3(rgb[0], rgb[1], rgb[2])));
    double y = Math.cbrt(xyz.y());
    return new Vector3(
        116 * y - 16, 500 * (Math.cbrt(xyz.x()) - y), 200 * (y - Math.cbrt(xyz.z())));
  }
}
