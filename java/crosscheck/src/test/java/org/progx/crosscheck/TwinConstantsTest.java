package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Many constants matter only on rare or huge inputs, where no quick fit would show a difference. So
 * the sources are compared too: {@code kMostRivals} must equal {@code MOST_RIVALS}.
 */
class TwinConstantsTest {
  /** A number, a quotient of two, or a shift. */
  private static final String VALUE = " =\\s+([-\\d._e]+)[fFL]*(?: (/|<<) (\\d+))?;";

  private static final Pattern CPP_CONSTANT = Pattern.compile("constexpr \\S+ k(\\w+)" + VALUE);
  private static final Pattern JAVA_CONSTANT = Pattern.compile(" ([A-Z][A-Z_\\d]+)" + VALUE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit",
        "scene",
        "models",
        "evidence",
        "search",
        "regions",
        "answer",
        "kernels",
        "graph"
      })
  void constantsOfOneNameHaveOneValue(String folder) throws IOException {
    Map<String, Set<Double>> natives = constantsIn(RoomsTest.CPP.resolve(folder), CPP_CONSTANT);
    Map<String, Set<Double>> javas = constantsIn(RoomsTest.JAVA.resolve(folder), JAVA_CONSTANT);
    int declared = javas.size();
    javas.keySet().retainAll(natives.keySet());
    assertThat(javas).as("the constants that have a twin").hasSizeGreaterThan(declared / 2);
    javas.forEach((name, values) -> assertThat(values).as(name).isEqualTo(natives.get(name)));
  }

  private static Map<String, Set<Double>> constantsIn(Path folder, Pattern constant)
      throws IOException {
    Map<String, Set<Double>> constants = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Matcher found = constant.matcher(Files.readString(file));
        while (found.find()) {
          String name = found.group(1).replace("_", "").toLowerCase(Locale.ROOT);
          constants.computeIfAbsent(name, unused -> new TreeSet<>()).add(valueOf(found));
        }
      }
    }
    return constants;
  }

  private static double valueOf(Matcher found) {
    double first = Double.parseDouble(found.group(2).replace("_", ""));
    if (found.group(3) == null) {
      return first;
    }
    int second = Integer.parseInt(found.group(4));
    return found.group(3).equals("/") ? first / second : Math.scalb(first, second);
  }
}
