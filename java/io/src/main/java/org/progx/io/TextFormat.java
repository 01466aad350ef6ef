package org.progx.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the cells of a text table are written. Whatever is not set is detected. Immutable. */
public final class TextFormat {
  private static final TextFormat DETECT = new TextFormat(null, null);

  private final @Nullable Character separator;
  private final @Nullable Character decimalMark;

  private TextFormat(@Nullable Character separator, @Nullable Character decimalMark) {
    this.separator = separator;
    this.decimalMark = decimalMark;
  }

  /** Returns the format that leaves everything to detection. */
  public static TextFormat detect() {
    return DETECT;
  }

  /**
   * Returns this format with the character between cells. A space stands for any run of spaces and
   * tabs.
   *
   * @throws IllegalArgumentException for a letter, digit, sign, point, quote or line end
   */
  public TextFormat separator(char separator) {
    if (Character.isLetterOrDigit(separator) || "+-.\"#\r\n".indexOf(separator) >= 0) {
      throw new IllegalArgumentException(
          "separator must not be a letter, digit, line end or one of + - . \" #, but is '"
              + separator
              + "'");
    }
    return new TextFormat(separator, decimalMark);
  }

  /**
   * Returns this format with the character before a number's fraction.
   *
   * @throws IllegalArgumentException unless it is {@code '.'} or {@code ','}
   */
  public TextFormat decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("decimal mark must be '.' or ',', but is '" + mark + "'");
    }
    return new TextFormat(separator, mark);
  }

  Optional<Character> givenSeparator() {
    return Optional.ofNullable(separator);
  }

  Optional<Character> givenDecimalMark() {
    return Optional.ofNullable(decimalMark);
  }
}
