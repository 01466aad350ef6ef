package org.progx.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.progx.Matrix3;
import org.progx.Vector3;

class AnglesTest {
  private static Vector3 at(double degrees) {
    return new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  private static List<Long> matched(List<Vector3> truth, Vector3... found) {
    return Angles.matchedDegrees(truth, List.of(found)).stream().map(Math::round).toList();
  }

  @Test
  void directionsMatchOneToOneWhateverTheirSign() {
    assertThat(matched(List.of(at(0), at(60)), at(63), at(181))).containsExactly(1L, 3L);
  }

  @Test
  void aTruePointWithoutAMatchCountsAsARightAngle() {
    assertThat(matched(List.of(at(0), at(8)), at(3))).containsExactly(3L, 90L);
  }

  @Test
  void onlyAsManyInstancesCountAsThereAreTruePoints() {
    assertThat(matched(List.of(at(0)), at(40), at(0))).containsExactly(40L);
  }

  @Test
  void aQuarterTurnIsNinetyDegreesFromNone() {
    assertThat(Angles.degreesBetween(Matrix3.IDENTITY, Matrix3.of(0, -1, 0, 1, 0, 0, 0, 0, 1)))
        .isCloseTo(90, within(1e-9));
  }

  @Test
  void theAucCountsEachErrorByHowFarItIsUnderTenDegrees() {
    assertThat(Angles.auc(List.of(0.0, 5.0, 10.0, 90.0))).isEqualTo(0.375);
  }
}
