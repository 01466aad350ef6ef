package org.progx.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.progx.Vector3;

class CameraAccuracyTest {
  private static Vector3 at(double degrees) {
    return new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }

  private static List<Long> matched(List<Vector3> truth, Vector3... found) {
    return CameraAccuracy.matchedDegrees(truth, List.of(found)).stream().map(Math::round).toList();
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
}
