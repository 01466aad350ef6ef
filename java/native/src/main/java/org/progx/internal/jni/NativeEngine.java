package org.progx.internal.jni;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Request;
import org.progx.internal.engine.Result;

/** Runs a whole fit in one call to the C++ core. Nothing native outlives that call. */
@SuppressWarnings("EnumOrdinal") // The enums are declared in the order of progx.h.
public final class NativeEngine implements Engine {
  /** For tests and benchmarks: names a narrower instruction set than the widest. */
  static final String INSTRUCTION_SET_PROPERTY = "progx.internal.instructionSet";

  private final List<InstructionSet> available = new ArrayList<>();

  /** Loads the library, or throws {@link UnsatisfiedLinkError} with the reason. */
  public NativeEngine() {
    LibraryLoader.ensureLoaded();
    int mask = Bridge.instructionSetMask();
    for (InstructionSet set : InstructionSet.values()) {
      if ((mask >> set.ordinal() & 1) != 0) {
        available.add(set);
      }
    }
  }

  @Override
  public Result fit(Request request, Observer observer) {
    Input input = request.input();
    checkLength("coordinates", input.coordinates(), input.count(), input.dimension());
    double[] normals = input.normals();
    if (normals != null) {
      checkLength("normals", normals, input.count(), input.dimension());
    }
    Options options = request.options();
    double[] tuning = options.tuning() == null ? new double[0] : options.tuning().values();
    ResultReceiver receiver = new ResultReceiver(observer);
    Bridge.fit(
        input.coordinates(),
        normals,
        input.count(),
        input.dimension(),
        FlatArguments.ofSpecs(request.specs()),
        request.specs().size(),
        FlatArguments.ofInstances(request.start()),
        request.start().size(),
        options.threshold(),
        options.minSupport(),
        options.maxInstances(),
        options.confidence(),
        options.spatialCoherence(),
        options.separatePieces(),
        options.energy().ordinal(),
        options.edgeWeight(),
        options.labelCost(),
        options.seed(),
        options.threads(),
        options.timeLimitNanos(),
        chosen().ordinal(),
        tuning,
        tuning.length,
        receiver);
    return receiver.result();
  }

  @Override
  public Optional<String> instructionSet() {
    return Optional.of(chosen().toString());
  }

  List<InstructionSet> available() {
    return List.copyOf(available);
  }

  private InstructionSet chosen() {
    String forced = System.getProperty(INSTRUCTION_SET_PROPERTY);
    if (forced == null) {
      return available.get(available.size() - 1);
    }
    for (InstructionSet set : available) {
      if (forced.equalsIgnoreCase(set.name()) || forced.equalsIgnoreCase(set.toString())) {
        return set;
      }
    }
    throw new IllegalStateException(
        "%s must be one of %s on this machine, but is %s"
            .formatted(INSTRUCTION_SET_PROPERTY, available, forced));
  }

  /** The C++ trusts these lengths, so a wrong one must not get past here. */
  private static void checkLength(String name, double[] values, int rows, int columns) {
    if (rows < 0 || columns < 0 || values.length != (long) rows * columns) {
      throw new IllegalArgumentException(
          "%s must hold %d rows of %d, but holds %d numbers"
              .formatted(name, rows, columns, values.length));
    }
  }
}
