package org.progx.internal.jni;

import java.nio.DoubleBuffer;
import java.util.List;
import org.progx.Intrinsics;
import org.progx.Vector3;
import org.progx.internal.engine.Instance;
import org.progx.internal.models.ModelSpec;

/** Lays lists out as arrays of numbers, in the order in which {@code bridge.cpp} reads them. */
final class FlatArguments {
  /** Type, two radii, direction, angle, four intrinsics and coverage. */
  private static final int SPEC_LENGTH = 12;

  /** Spec, noise and the number of parameters that follow. */
  private static final int INSTANCE_HEADER_LENGTH = 3;

  private FlatArguments() {}

  @SuppressWarnings("EnumOrdinal") // The C++ build takes the order of the types from the enum.
  static double[] ofSpecs(List<ModelSpec> specs) {
    DoubleBuffer flat = DoubleBuffer.allocate(SPEC_LENGTH * specs.size());
    for (ModelSpec spec : specs) {
      if (spec.estimator() != null) {
        throw new IllegalArgumentException("a custom model class runs on the Java engine only");
      }
      Vector3 direction = spec.direction();
      Intrinsics camera = spec.intrinsics();
      flat.put(spec.builtIn().ordinal()).put(spec.minRadius()).put(spec.maxRadius());
      flat.put(direction.x()).put(direction.y()).put(direction.z()).put(spec.maxAngle());
      flat.put(
          camera == null
              ? new double[4]
              : new double[] {camera.fx(), camera.fy(), camera.cx(), camera.cy()});
      flat.put(spec.minCoverage());
    }
    return flat.array();
  }

  static double[] ofInstances(List<Instance> instances) {
    int length = 0;
    for (Instance instance : instances) {
      length += INSTANCE_HEADER_LENGTH + instance.parameters().length;
    }
    DoubleBuffer flat = DoubleBuffer.allocate(length);
    for (Instance instance : instances) {
      flat.put(instance.spec()).put(instance.noise());
      flat.put(instance.parameters().length).put(instance.parameters());
    }
    return flat.array();
  }
}
