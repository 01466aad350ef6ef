package org.progx;

/** Which engine runs a fit. Both have the same features and, almost always, the same answers. */
public enum Backend {
  /**
   * The native engine if it loads and passes its self-test, and otherwise Java. The system property
   * {@code progx.backend}, set to {@code native} or {@code java}, makes this choice instead.
   */
  AUTO,
  /** The C++ engine. A fit throws {@link IllegalStateException} if it cannot be loaded. */
  NATIVE,
  /** The pure-Java engine, which runs on any platform. */
  JAVA
}
