package org.progx.internal.jni;

import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Raw;
import org.jspecify.annotations.Nullable;

/**
 * The functions of {@code bridge.h}, from which JavaCPP generates the JNI entry points.
 *
 * <p>No {@code Pointer} crosses, so JavaCPP's runtime is never loaded: its limits on callbacks and
 * on the size of the process do not apply, and it cannot clash with an application's own version.
 */
@Platform(include = "bridge.h", library = "jniprogx")
@Namespace("progx::jni")
@NoException
final class Bridge {
  private Bridge() {}

  /** Bit i is set if this build has instruction set i and this processor runs it. */
  @Name("instruction_set_mask")
  static native int instructionSetMask();

  /** The arrays are copied, so changing them during the fit does no harm. */
  @Raw(withEnv = true)
  static native void fit(
      @Raw Object coordinates,
      @Raw @Nullable Object normals,
      int count,
      int dimension,
      @Const double[] specs,
      int specCount,
      @Const double[] start,
      int startCount,
      double threshold,
      int minSupport,
      int maxInstances,
      double confidence,
      double spatialCoherence,
      boolean separatePieces,
      @Cast("progx::EnergyType") int energy,
      double edgeWeight,
      double labelCost,
      @Cast("std::uint64_t") long seed,
      int threads,
      long timeLimitNanos,
      @Cast("progx::InstructionSet") int instructionSet,
      @Const double[] tuning,
      int tuningCount,
      @Raw Object receiver);
}
