import org.jspecify.annotations.NullMarked;

/** Finds every geometric structure in noisy points. Start at {@link org.progx.ProgressiveX}. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after it.
module org.progx {
  requires static transitive org.jspecify;
  requires ejml.core;
  requires ejml.ddense;

  exports org.progx;
  exports org.progx.internal.engine to
      org.progx.jni;
  exports org.progx.internal.models to
      org.progx.io,
      org.progx.jni,
      org.progx.spark;
  exports org.progx.internal.result to
      org.progx.io;

  uses org.progx.internal.engine.Engine;
}
