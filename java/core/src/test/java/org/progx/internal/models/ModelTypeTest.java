package org.progx.internal.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.progx.GeometricModel;
import org.progx.Intrinsics;
import org.progx.Vector3;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;

/** What a description promises, and the compiler cannot check. */
class ModelTypeTest {
  private static final Intrinsics CAMERA = new Intrinsics(500, 500, 320, 240);
  private static final Vector3 SKEW = new Vector3(1, -2, 1).normalized();
  private static final int DIMENSION = 4;

  /** More than any class has. Those left over become the last tracks, if there are such. */
  private static final double[] NUMBERS = DoubleStream.iterate(1, x -> x + 1).limit(16).toArray();

  @ParameterizedTest
  @EnumSource
  void theFactoryMakesThisClass(ModelType type) {
    assertThat(type.modelClass(CAMERA)).hasToString(ModelSpec.of(type).toString());
  }

  @ParameterizedTest
  @EnumSource
  void parametersGoToTheRecordAndBackInOrder(ModelType type) {
    GeometricModel model = type.parameters().fromNumbers(NUMBERS, DIMENSION);

    assertThat(ModelType.of(model)).contains(type);
    assertThat(NUMBERS).startsWith(type.parameters().toNumbers(model, DIMENSION));
  }

  @ParameterizedTest
  @EnumSource
  void theBoundsAreThoseThatTheApiOffers(ModelType type) {
    org.progx.ModelClass<?, ?> unbounded = type.modelClass(CAMERA);

    assertThat(Arrays.stream(unbounded.getClass().getMethods()).map(Method::getReturnType))
        .filteredOn(org.progx.ModelClass.class::isAssignableFrom)
        .hasSameSizeAs(type.bounds());
    for (Bound bound : type.bounds()) {
      Object[] arguments =
          switch (bound) {
            case RADIUS -> new Object[] {0.1, 0.2};
            case NORMAL, AXIS -> new Object[] {SKEW, 0.2};
            case COVERAGE -> new Object[] {0.2};
          };
      assertThat(bound.applyTo(unbounded, arguments)).isNotEqualTo(unbounded);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachBoundMeasuresAnInstance(ModelType type) {
    GeometricModel model = type.parameters().fromNumbers(NUMBERS, DIMENSION);
    ModelSpec tight =
        ModelSpec.of(type).withRadius(0.1, 0.2).withDirection(SKEW, 0.01).withCoverage(0.9);
    var half =
        new StoredInstance<>(1, model, 0, 0, 0, new int[0], null, new Footprint(0.5, List.of()));

    for (Bound bound : type.bounds()) {
      assertThat(bound.excess(ModelSpec.of(type), half)).isZero();
      assertThat(bound.excess(tight, half)).isPositive();
    }
  }
}
