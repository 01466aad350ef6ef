package org.progx.io.internal.result;

import java.util.Locale;

/** The words for constants in JSON and on the command line. */
public final class Keywords {
  private Keywords() {}

  /** TIME_LIMIT is "time-limit". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
