package org.progx.bench.tune;

import java.util.regex.Pattern;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.Family;
import org.progx.internal.models.Tuning;

/** Edits the text of {@code defaults.txt}. */
final class DefaultsText {
  private DefaultsText() {}

  /** Changes the family's cells that differ, and keeps the comments and the alignment. */
  static String with(String text, Family family, Tuning tuning) {
    Defaults defaults = new Defaults(text);
    int column = defaults.rows().get(0).header().indexOf(family.column());
    String changed = text;
    for (Constant constant : Constant.of(defaults, family)) {
      if (constant.in(tuning) != constant.in(defaults.of(family))) {
        String value = Constant.text(constant.in(tuning));
        changed =
            Pattern.compile(
                    "(?m)^(%s +(?:\\S+ +){%d})(\\S+ *)".formatted(constant.name(), column - 1))
                .matcher(changed)
                .replaceFirst(cell -> cell.group(1) + inPlaceOf(cell.group(2), value));
      }
    }
    return changed;
  }

  private static String inPlaceOf(String cell, String value) {
    return cell.endsWith(" ")
        ? value + " ".repeat(Math.max(1, cell.length() - value.length()))
        : value;
  }
}
