package org.progx.internal.models;

import java.util.Locale;

/** Classes that share their defaults. Each family has a column in {@code defaults.txt}. */
public enum Family {
  CURVES,
  SURFACES,
  HOMOGRAPHIES,
  FUNDAMENTALS,
  MOTIONS,
  VANISHING_POINTS,
  POSES;

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
