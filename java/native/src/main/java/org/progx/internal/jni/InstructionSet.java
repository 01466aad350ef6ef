package org.progx.internal.jni;

/** In the order of {@code progx.h}: within an architecture, narrowest first. */
enum InstructionSet {
  SCALAR("scalar"),
  SSE2("SSE2"),
  AVX2("AVX2"),
  AVX512("AVX-512"),
  NEON("NEON");

  private final String label;

  InstructionSet(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
