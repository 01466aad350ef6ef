package org.progx.internal.models;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DefaultsTest {
  private static final int COUNT = Tuning.names().size();

  /** The first family has the row's number, and the others the plain 0.5. */
  private static final String TABLE =
      "# A comment\n\nconstant plain "
          + Arrays.stream(Family.values()).map(Family::column).collect(joining(" "))
          + IntStream.range(0, COUNT)
              .mapToObj(
                  row ->
                      "\n"
                          + Tuning.names().get(row)
                          + "  0.5  "
                          + row
                          + " -".repeat(Family.values().length - 1))
              .collect(joining());

  @Test
  void eachFamilyGetsItsColumnOrThePlainValue() {
    Defaults defaults = new Defaults(TABLE);

    assertThat(defaults.of(Family.CURVES).values())
        .isEqualTo(IntStream.range(0, COUNT).asDoubleStream().toArray());
    assertThat(defaults.of(Family.POSES).values()).containsOnly(0.5);
  }

  @Test
  void windowsLineEndsChangeNothing() {
    assertThat(new Defaults(TABLE.replace("\n", "\r\n")).of(Family.POSES))
        .isEqualTo(new Defaults(TABLE).of(Family.POSES));
  }

  @Test
  void aMissingRowCellOrColumnIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Defaults(TABLE.replace("\ntail", "\n#")))
        .withMessageContaining("must have the rows [tail,");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Defaults(TABLE.replace("tail  0.5", "tail")))
        .withMessageContaining("tail must have one value under each");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Defaults(TABLE.replace("poses", "other")))
        .withMessageContaining("poses among them");
  }
}
