package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Instance;
import org.progx.Model;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Sphere;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;

/** What every result promises, and what it means to have found a scene's structures. */
final class Contract {
  /** Clutter that falls on a structure, and the tails of the noise, cannot be labelled rightly. */
  private static final double MAX_ERROR = 0.05;

  /** Engines score in single precision, which is this share of the usual noise at worst. */
  private static final double RESIDUAL_TOLERANCE = 0.05;

  private Contract() {}

  /** Fits, and checks that the result is consistent. */
  static Segmentation<Model> fit(ProgressiveX<PointSet, Model> fitter, Scene scene) {
    Segmentation<Model> result = fitter.fit(scene.points());
    assertConsistent(result, scene);
    return result;
  }

  /** Fits, and checks that the result holds the scene's structures and nothing else. */
  static Segmentation<Model> assertFinds(ProgressiveX<PointSet, Model> fitter, Scene scene) {
    Segmentation<Model> result = fitter.fit(scene.points());
    assertFound(result, scene);
    return result;
  }

  static void assertFound(Segmentation<?> result, Scene scene) {
    assertConsistent(result, scene);
    assertThat(result.instances().size())
        .as("the instances of %s", result)
        .isEqualTo(scene.structures());
    int[] structures =
        result.instances().stream().mapToInt(found -> structureOf(found, scene)).toArray();
    assertThat(structures)
        .as("the structures behind %s", result)
        .doesNotHaveDuplicates()
        .doesNotContain(0);
    long wrong =
        IntStream.range(0, scene.size())
            .filter(
                i ->
                    scene.rows().get(i).label()
                        != (result.label(i) == 0 ? 0 : structures[result.label(i) - 1]))
            .count();
    assertThat((double) wrong / scene.size())
        .as("the error of %s", result)
        .isLessThanOrEqualTo(MAX_ERROR);
  }

  /** The true label of most of an instance's rows. */
  static int structureOf(Instance<?> instance, Scene scene) {
    int[] votes = new int[scene.rows().stream().mapToInt(Scene.Row::label).max().orElse(0) + 1];
    for (int row : instance.inliers()) {
      votes[scene.rows().get(row).label()]++;
    }
    return IntStream.range(0, votes.length)
        .boxed()
        .max(Comparator.comparingInt(k -> votes[k]))
        .orElseThrow();
  }

  static void assertConsistent(Segmentation<?> result, Scene scene) {
    assertThat(result.labels()).hasSize(scene.size());
    assertThat(result.residuals()).hasSize(scene.size());
    assertThat(IntStream.of(result.labels()))
        .allMatch(label -> label >= 0 && label <= result.instances().size());
    assertThat(result.unseenSupport()).isBetween(0, scene.size());
    assertThat(result.instances().stream().map(Instance::support))
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (Instance<?> instance : result.instances()) {
      long labeled =
          IntStream.of(result.labels()).filter(label -> label == instance.label()).count();
      assertThat(instance.support())
          .as("the support of %s", instance)
          .isPositive()
          .isEqualTo(labeled);
      assertThat(instance.noise()).as("the noise of %s", instance).isFinite().isNotNegative();
      if (instance.model() instanceof Model model) {
        assertThat(model.toString()).doesNotContain("NaN", "Infinity");
        assertThat(radiusOf(model)).as("the radius of %s", instance).isPositive();
        assertResidualsAreTheModels(result, instance, model, scene);
      }
    }
  }

  /** 1 for a model that has none. */
  static double radiusOf(Model model) {
    if (model instanceof Circle circle) {
      return circle.radius();
    } else if (model instanceof Sphere sphere) {
      return sphere.radius();
    }
    return model instanceof Cylinder cylinder ? cylinder.radius() : 1;
  }

  /** This also shows that the parameters are in the caller's frame. */
  private static void assertResidualsAreTheModels(
      Segmentation<?> result, Instance<?> instance, Model model, Scene scene) {
    double noise = scene.noise() > 0 ? scene.noise() : scene.kind().noise();
    double worst =
        IntStream.of(instance.inliers())
            .mapToDouble(
                row ->
                    Math.abs(
                        result.residual(row)
                            - Kind.residual(model, scene.rows().get(row).values())))
            .max()
            .orElseThrow();
    assertThat(worst)
        .as("how far the residuals are from those of %s", instance)
        .isCloseTo(0, within(RESIDUAL_TOLERANCE * noise));
  }
}
