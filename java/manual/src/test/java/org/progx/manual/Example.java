package org.progx.manual;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A fenced Java block of a page: a whole program with its imports, or statements, for which the
 * usual imports are implied.
 */
record Example(String page, long line, String code) {
  private static final Pattern FENCE =
      Pattern.compile("^ *```java *\\R(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("^ *import .*;", Pattern.MULTILINE);
  private static final Pattern PROGRAM =
      Pattern.compile("^public (?:final )?(?:class|record) (\\w+)", Pattern.MULTILINE);

  private static final String IMPLIED_IMPORTS =
      Stream.of(
              "java.io",
              "java.nio",
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "java.util.stream",
              "org.progx",
              "org.progx.io",
              "org.progx.opencv",
              "org.progx.plot",
              "org.progx.spark")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  static List<Example> in(String page, String markdown) {
    return FENCE
        .matcher(markdown)
        .results()
        .map(
            block ->
                new Example(
                    page,
                    markdown.substring(0, block.start(1)).lines().count() + 1,
                    block.group(1)))
        .toList();
  }

  String className() {
    Matcher program = PROGRAM.matcher(code);
    return program.find() ? program.group(1) : "Statements";
  }

  /** A compilation unit whose line numbers are those of the page. */
  String source() {
    String linesBefore = "\n".repeat((int) line - 1);
    if (PROGRAM.matcher(code).find()) {
      return linesBefore + code;
    }
    String imports =
        IMPORT.matcher(code).results().map(found -> found.group()).collect(Collectors.joining());
    return IMPLIED_IMPORTS
        + imports
        + "public class Statements { public static void main(String[] args) throws Exception {"
        + linesBefore
        + IMPORT.matcher(code).replaceAll("")
        + "}}";
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
