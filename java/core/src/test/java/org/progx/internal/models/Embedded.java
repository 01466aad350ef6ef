package org.progx.internal.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.kernels.Kernels;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;

/** Rows as the fitting loop hands them to their class. */
final class Embedded {
  final ModelClass modelClass;
  final Points points;
  private final double unit;
  private final int[] all;

  Embedded(TrueStructure structure) {
    this(
        structure.spec(),
        new Input(structure.rows(), null, TrueStructure.SIZE, structure.dimension()));
    for (int i = 0; i < structure.normals().size(); i++) {
      points.addNormals();
      points.setNormal(i, structure.normals().get(i));
    }
  }

  /** The points stand in the reverse order of the rows if the class is a custom one. */
  Embedded(ModelSpec spec, Input input) {
    Registry.Geometry geometry = Registry.makeGeometry(List.of(spec), input, input, null);
    modelClass = geometry.classes().get(0);
    unit = geometry.frame().unit();
    points = new Points(input.count(), geometry.frame().dimension());
    all = IntStream.range(0, input.count()).toArray();
    for (int i : all) {
      points.embed(i, geometry.frame(), input, spec.estimator() != null ? all.length - 1 - i : i);
    }
    points.fillColumns();
  }

  /** Through the first points. */
  List<Model> solve() {
    return modelClass.solve(points, all);
  }

  Model bestSolution() {
    return solve().stream().min(Comparator.comparingDouble(this::rms)).orElseThrow();
  }

  /** On the first {@code count} points. */
  @Nullable Model refit(Model model, int count) {
    float[] weights = new float[count];
    Arrays.fill(weights, 1);
    return modelClass.refit(points, new Subset(all, weights, count), model);
  }

  Model refit(Model model) {
    return Objects.requireNonNull(refit(model, all.length));
  }

  /** In the caller's units. */
  double[] residuals(Model model) {
    float[] squared = new float[points.stride()];
    for (int first = 0; first < squared.length; first += Kernels.BLOCK) {
      modelClass.squaredResiduals(model, points, first, Kernels.BLOCK, squared);
    }
    return Arrays.stream(all).mapToDouble(i -> Math.sqrt(squared[i]) * unit).toArray();
  }

  double rms(Model model) {
    return Math.sqrt(Arrays.stream(residuals(model)).map(r -> r * r).average().orElseThrow());
  }

  double[] describe(Model model) {
    return modelClass.describe(model, points, all);
  }

  @Nullable Model restore(double[] parameters) {
    return modelClass.restore(new Instance(0, parameters, 0, 0, 0));
  }
}
