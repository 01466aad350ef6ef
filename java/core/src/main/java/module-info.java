import org.jspecify.annotations.NullMarked;

/** Finds every geometric structure in noisy points. Start at {@link org.progx.ProgressiveX}. */
@NullMarked
module org.progx {
  requires static transitive org.jspecify;
  requires ejml.core;
  requires ejml.ddense;

  exports org.progx;
}
