package org.progx.io.internal.result;

import java.util.Locale;
import org.progx.Model;

/** The words for constants and model types in JSON and on the command line. */
public final class Keywords {
  private Keywords() {}

  /** TIME_LIMIT is "time-limit". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** VanishingPoint is "vanishing-point". */
  public static String of(Class<? extends Model> type) {
    return type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
