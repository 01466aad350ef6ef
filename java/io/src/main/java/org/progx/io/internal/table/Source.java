package org.progx.io.internal.table;

import java.io.IOException;

/** The name of what is being read, which begins every message about it. */
public record Source(String name) {
  /** Enough of a cell or header line to recognise it, when a damaged file makes it very long. */
  private static final int QUOTED_CHARACTERS = 40;

  public IOException error(String message) {
    return new IOException(name + ": " + message);
  }

  /** Lines count from 1. */
  public IOException errorAtLine(long line, String message) {
    return new IOException(name + ", line " + line + ": " + message);
  }

  /** Bytes count from 0. */
  public IOException errorAtByte(long position, String message) {
    return new IOException(name + ", byte " + position + ": " + message);
  }

  /** Text from the file, made short and safe to print on a terminal. */
  public static String abridge(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return shown.replaceAll("\\p{Cc}", "?");
  }

  public static String quote(String text) {
    return "'" + abridge(text) + "'";
  }
}
