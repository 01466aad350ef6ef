package org.progx.bench.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.progx.Matches;
import org.progx.Models;
import org.progx.ProgressiveX;
import org.progx.bench.scenes.DataSets;
import org.progx.bench.scenes.Generated;
import org.progx.internal.engine.Engine;
import org.progx.internal.fit.JavaEngine;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.Family;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.Tuning;

class TunerTest {
  private static final Tuning SHIPPED = Defaults.SHIPPED.of(Family.HOMOGRAPHIES);
  private static final Constant EDGE = constant("edge_weight");
  private static final Constant ISOLATION = constant("isolation");
  private static final Matches WALLS = new Generated(0).passingWalls(1, 400).get(0).points();

  /** Its error is least where one constant has a given value, and ignores the others. */
  private record Bowl(String name, Constant constant, double best) implements TuningSet {
    @Override
    public double sampledError(Tuning tuning, long draw) {
      return error(tuning, 1);
    }

    @Override
    public double error(Tuning tuning, int runs) {
      return Math.pow(constant.positionOf(constant.in(tuning)) - constant.positionOf(best), 2);
    }
  }

  @Test
  void eachFoldIsTunedOnTheOtherSetsAloneAndMeasuredOnItsOwn() {
    CrossValidation tuned = validate(new Bowl("low", ISOLATION, 1), new Bowl("high", ISOLATION, 3));

    assertThat(ISOLATION.in(tuned.onAll())).isCloseTo(2, within(0.05));
    assertThat(ISOLATION.in(tuned.folds().get(0).tuning())).isCloseTo(3, within(0.05));
    assertThat(ISOLATION.in(tuned.folds().get(1).tuning())).isCloseTo(1, within(0.05));
    assertThat(tuned.folds().get(0).error()).isCloseTo(0.25, within(0.02));
    assertThat(EDGE.in(tuned.onAll())).isCloseTo(0.5, within(0.05));
  }

  @Test
  void aConstantIsWorthWhatTheSetLeftOutLosesWithoutIt() {
    CrossValidation tuned = validate(new Bowl("low", ISOLATION, 1), new Bowl("high", ISOLATION, 3));

    // At 0, the first is nearer its best than at the 3 that the second taught it.
    assertThat(tuned.worthOf(ISOLATION))
        .containsExactly(new double[] {-3.0 / 16, 5.0 / 16}, within(0.02));
    assertThat(tuned.worthOf(EDGE)).containsOnly(0);
  }

  @Test
  void withTheShippedConstantsASceneIsFittedAsTheApiFitsIt() {
    assertThat(walls(Main.engineInUse()).fit(SHIPPED, 3))
        .isEqualTo(ProgressiveX.of(Models.homography()).seed(3).fit(WALLS));
  }

  @Test
  void otherConstantsChangeTheAnswerOfBothEnginesAlike() {
    Tuning dear = constant("label_cost").set(SHIPPED, 60);
    TuningScene java = walls(new JavaEngine());

    assertThat(java.fit(dear, 0)).isEqualTo(walls(Main.engineInUse()).fit(dear, 0));
    assertThat(java.fit(dear, 0).instances())
        .hasSizeLessThan(java.fit(SHIPPED, 0).instances().size());
  }

  @Test
  void writingChangesOneFamilysCellsAndNothingElse() throws IOException {
    String text = Files.readString(Path.of("../..", Main.DEFAULTS));
    Tuning changed = ISOLATION.set(EDGE.set(SHIPPED, 0.000000123), 4);

    String written = DefaultsText.with(text, Family.HOMOGRAPHIES, changed);

    assertThat(new Defaults(written).of(Family.HOMOGRAPHIES)).isEqualTo(changed);
    assertThat(DefaultsText.with(written, Family.HOMOGRAPHIES, SHIPPED)).isEqualTo(text);
  }

  @ParameterizedTest
  @EnumSource
  void everyShippedConstantIsInTheRangeThatIsSearched(Family family) {
    assertThat(Constant.of(Defaults.SHIPPED, family))
        .filteredOn(constant -> constant.scale() != Constant.Scale.FIXED)
        .allSatisfy(
            constant -> {
              double shipped = constant.in(Defaults.SHIPPED.of(family));
              assertThat(constant.valueAt(constant.positionOf(shipped)))
                  .isCloseTo(shipped, within(1e-12));
            });
  }

  @ParameterizedTest
  @EnumSource
  void everyFamilyHasSetsToLeaveOutAndToTuneOn(Family family) throws IOException {
    Path data = Path.of(System.getProperty("progx.data", ""));
    assumeTrue(Files.exists(data) || "true".equals(System.getenv("CI")), data + " is missing");
    Corpus corpus = new Corpus(new DataSets(data), Main.engineInUse());
    Tuning shipped = Defaults.SHIPPED.of(family);

    assertThat(corpus.noiseOf(family).sampledError(shipped, 0)).isZero();
    assertThat(corpus.setsOf(family))
        .hasSizeGreaterThan(1)
        .allSatisfy(set -> assertThat(set.sampledError(shipped, 0)).as(set.name()).isLessThan(0.9));
  }

  private static CrossValidation validate(TuningSet... sets) {
    Search search = new Search(List.of(EDGE, ISOLATION), SHIPPED, 30, 0);
    return CrossValidation.of(search, List.of(sets), new Bowl("always", EDGE, 0.5), 1);
  }

  private static TuningScene walls(Engine engine) {
    return new TuningScene(engine, List.of(ModelSpec.of(ModelType.HOMOGRAPHY)), WALLS, result -> 0);
  }

  private static Constant constant(String name) {
    return Constant.of(Defaults.SHIPPED, Family.HOMOGRAPHIES).stream()
        .filter(constant -> constant.name().equals(name))
        .findAny()
        .orElseThrow();
  }
}
