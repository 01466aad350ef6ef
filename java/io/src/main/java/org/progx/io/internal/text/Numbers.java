package org.progx.io.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as programs and spreadsheets spell them, with one decimal mark. */
public enum Numbers {
  POINT('.', ','),
  COMMA(',', '.');

  /** How spreadsheets, R, pandas and databases write that there is no value. */
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "<na>", "null", "none", "#n/a", "#nv", "#div/0!", "#value!", "#num!",
          "#ref!", "#name?", "#null!");

  /** With the spellings of Microsoft's C library. */
  private static final Pattern NAN = Pattern.compile("[+-]?(nan(\\(\\w*\\))?|1\\.#(qnan|ind)0*)");

  private static final Pattern INFINITY = Pattern.compile("[+-]?(inf|infinity|1\\.#inf0*)");
  private static final Pattern LONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Characters; a longer cell that is not plain digits is spared the patterns. */
  private static final int LONGEST_SPELLING = 40;

  private final char mark;
  private final char otherMark;
  private final Pattern grouped;

  Numbers(char mark, char otherMark) {
    this.mark = mark;
    this.otherMark = otherMark;
    String thousands = "[" + otherMark + " '\u2019\u00A0\u2009\u202F]";
    grouped =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(" + thousands + "\\d{3}){1,6}([" + mark + "]\\d*)?");
  }

  public static Numbers withMark(char mark) {
    return mark == ',' ? COMMA : POINT;
  }

  /** The cell's value; NaN if it has none, which {@link #isMissing} tells from an error. */
  public double parse(String cell) {
    if (isPlain(cell)) {
      return parsePlain(cell);
    }
    if (cell.isEmpty() || cell.length() > LONGEST_SPELLING) {
      return Double.NaN;
    }
    String text = cell.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    // Fortran writes the exponent of a double with a D.
    text =
        grouped.matcher(text).matches()
            ? text.replaceAll("[^-\\d" + mark + "]", "")
            : text.replace('d', 'e');
    return isPlain(text) ? parsePlain(text) : Double.NaN;
  }

  /** Whether the cell says that there is no value. */
  public static boolean isMissing(String cell) {
    if (cell.length() > LONGEST_SPELLING) {
      return false;
    }
    String text = cell.toLowerCase(Locale.ROOT);
    return MISSING.contains(text) || NAN.matcher(text).matches();
  }

  /** Whether the cell is a number with either decimal mark. */
  static boolean isNumber(String cell) {
    return POINT.isPlain(cell)
        || COMMA.isPlain(cell)
        || !Double.isNaN(POINT.parse(cell))
        || !Double.isNaN(COMMA.parse(cell));
  }

  /** Whether the cell is neither a number nor a missing one. */
  static boolean isText(String cell) {
    return !isNumber(cell) && !isMissing(cell);
  }

  /** Whether the cell is a number with this decimal mark only, as 1.5 is and 1.500 is not. */
  boolean isProvenBy(String cell) {
    boolean marked =
        cell.indexOf(mark) >= 0 || cell.indexOf(otherMark) != cell.lastIndexOf(otherMark);
    return marked && !Double.isNaN(parse(cell)) && !LONE_GROUP.matcher(cell).matches();
  }

  /** Checked here because Java also takes "1f" and "0x1p3", and an exception is slow. */
  private boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == mark) {
      at = afterDigits(text, at + 1);
      digits = at - start - 1;
    }
    if (digits > 0 && at < text.length() && Character.toLowerCase(text.charAt(at)) == 'e') {
      int exponent = afterSign(text, at + 1);
      return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
    return digits > 0 && at == text.length();
  }

  private double parsePlain(String text) {
    return NumberInput.parseDouble(text.replace(mark, '.'), true);
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
