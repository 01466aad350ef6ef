package org.progx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.progx.cli.demo.Demo;
import org.progx.io.internal.result.Keywords;
import org.progx.measure.Misclassification;

class DemoTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void everyStructureOfASceneIsFoundAndItsPictureWritten(Demo demo) throws IOException {
    String name = Keywords.of(demo);

    Run run = Run.of("demo", name, "--format", "json", "--plot", folder + "/{}.png");

    assertThat(run.status()).as(run.err()).isZero();
    List<?> labels = (List<?>) run.json().get(0).get("labels");
    var score =
        Misclassification.of(
            demo.scene().truth().truth(), labels.stream().mapToInt(Integer.class::cast).toArray());
    assertThat(List.of(score.missed(), score.spurious())).as("missed and spurious").containsOnly(0);
    assertThat(score.error()).isLessThan(0.1);
    Path picture = folder.resolve(name + ".png");
    assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1400);
    assertThat(run.err()).contains(picture.toString());
    assertThat(Run.of("demo", "--help").out()).contains(name);
  }

  @Test
  void anUnknownSceneIsBadUsageAndTheOthersAreListed() {
    Run run = Run.of("demo", "moon");

    assertThat(run.status()).isEqualTo(Main.BAD_USAGE);
    assertThat(run.err()).contains("NAME must be one of street, bicycle");
  }
}
