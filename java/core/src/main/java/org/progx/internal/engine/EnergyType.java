package org.progx.internal.engine;

/** In the order of {@code progx.h}. */
public enum EnergyType {
  ADAPTIVE,
  TRUNCATED_QUADRATIC
}
