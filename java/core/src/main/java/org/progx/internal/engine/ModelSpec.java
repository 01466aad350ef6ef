package org.progx.internal.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.progx.Estimator;
import org.progx.Intrinsics;
import org.progx.Vector3;

/** A model class as release 77fea3a serialised it. It is only read, and then replaces itself. */
record ModelSpec(
    ModelType type,
    double minRadius,
    double maxRadius,
    Vector3 direction,
    double maxAngle,
    @Nullable Intrinsics intrinsics,
    @Nullable Estimator<?, ?> estimator)
    implements Serializable {

  private Object readResolve() {
    return new org.progx.internal.models.ModelSpec(
        type == ModelType.CUSTOM ? null : org.progx.internal.models.ModelType.valueOf(type.name()),
        minRadius,
        maxRadius,
        direction,
        maxAngle,
        /* minCoverage= */ 0,
        intrinsics,
        estimator);
  }
}
