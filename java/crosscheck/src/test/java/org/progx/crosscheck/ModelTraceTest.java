package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.progx.Intrinsics;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.ModelSpec;
import org.progx.internal.engine.ModelType;
import org.progx.internal.kernels.CostLoops;
import org.progx.internal.models.Frame;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Normals;
import org.progx.internal.models.Points;
import org.progx.internal.models.Registry;
import org.progx.internal.models.Subset;
import org.progx.internal.models.algebra.Vec3;

/**
 * Repeats on the Java engine the calls that {@code cpp/test/models/trace_test.cpp} recorded when
 * the native module was tested.
 */
class ModelTraceTest {
  private static final Path NATIVE_BUILDS = Path.of("..", "native", "target", "cmake");
  private static final int REFITS = 2;
  private static final int NEIGHBORS = 8;

  private final Deque<String> lines = new ArrayDeque<>();
  private String place = "";

  /**
   * A cone's sine and cosine come from each platform's library, and are the one thing that may
   * differ. They agree for the recorded angle.
   */
  @Test
  void framesSolversRefitsResidualsAndCostsGiveTheNativeBits() throws IOException {
    Path trace = findTrace();
    Assumptions.assumeTrue(
        trace != null || "true".equals(System.getenv("CI")), "the C++ tests have not run");
    assertThat(trace).as("model_trace.txt, which the C++ tests write").isNotNull();
    lines.addAll(Files.readAllLines(trace));
    assertThat(lines).isNotEmpty();
    for (int number = 0; !lines.isEmpty(); number++) {
      replayCase(number);
    }
  }

  private static @Nullable Path findTrace() throws IOException {
    if (!Files.isDirectory(NATIVE_BUILDS)) {
      return null;
    }
    try (Stream<Path> found =
        Files.find(NATIVE_BUILDS, 2, (path, attributes) -> path.endsWith("model_trace.txt"))) {
      return found.max(Comparator.comparingLong(path -> path.toFile().lastModified())).orElse(null);
    }
  }

  private void replayCase(int number) {
    double[] header = next("case");
    double[] axis = next("direction");
    double[] camera = next("intrinsics");
    double[] rows = next("rows");
    double[] normals = next("normals");
    ModelType type = List.of(ModelType.values()).get((int) header[0]);
    int dimension = (int) header[1];
    place = type + ", case " + number;
    ModelSpec spec =
        new ModelSpec(
            type,
            0,
            header[3],
            new Vector3(axis[0], axis[1], axis[2]),
            header[4],
            new Intrinsics(camera[0], camera[1], camera[2], camera[3]),
            null);
    Input input = new Input(rows, null, rows.length / dimension, dimension);
    Registry.Geometry geometry = Registry.makeGeometry(List.of(spec), input, input, header[2]);
    Points points = embed(geometry.frame(), input, normals);
    replayFrame(geometry.frame(), points);
    while (!lines.isEmpty() && lines.getFirst().startsWith("order")) {
      int[] order = Arrays.stream(next("order")).mapToInt(index -> (int) index).toArray();
      if (points.hasNormals()) {
        Vec3 normal = Normals.estimateNormal(points, order, NEIGHBORS);
        expect("normal", normal.x(), normal.y(), normal.z());
      }
      ModelClass modelClass = geometry.classes().get(0);
      List<Model> models = modelClass.solve(points, order);
      expect("solutions", models.size());
      models.forEach(model -> replayModel(modelClass, points, order, model));
    }
  }

  private static Points embed(Frame frame, Input input, double[] normals) {
    Points points = new Points(input.count(), frame.dimension());
    for (int i = 0; i < input.count(); i++) {
      points.embed(i, frame, input, i);
      if (normals.length > 0) {
        points.addNormals();
        points.setNormal(i, Vec3.at(normals, 3 * i));
      }
    }
    points.fillColumns();
    return points;
  }

  private void replayFrame(Frame frame, Points points) {
    float[] position = new float[frame.positionDimension()];
    frame.locate(points.rows(), 0, position, 0);
    expect("frame", frame.unit(), frame.clutterWidth(points.rows(), 0));
    expect("position", widened(position));
    expect("credences", widened(frame.credences(points.rows(), points.size())));
  }

  private void replayModel(ModelClass modelClass, Points points, int[] order, Model start) {
    int count = points.size();
    int[] all = IntStream.range(0, count).toArray();
    float[] weights = new float[count];
    for (int k = 0; k < count; k++) {
      weights[k] = k + 1f;
    }
    Model model = start;
    for (int step = 0; step < REFITS; step++) {
      expect("described", modelClass.describe(model, points, all));
      model =
          Objects.requireNonNullElse(
              modelClass.refit(points, new Subset(order, weights, count / 2), model), model);
    }
    float[] squared = new float[count];
    modelClass.squaredResiduals(model, points, 0, count, squared);
    expect("squared", widened(squared));
    replayCosts(squared);
    Model other = modelClass.lookAlike(points, new Subset(order, weights, 3), model);
    expect("alike", other == null ? new double[0] : modelClass.describe(other, points, all));
    Model restored =
        modelClass.restore(new Instance(0, modelClass.describe(model, points, all), 0, 0, 0));
    expect(
        "restored", restored == null ? new double[0] : modelClass.describe(restored, points, all));
  }

  private void replayCosts(float[] squared) {
    int count = squared.length;
    float[] limits = new float[count];
    Arrays.fill(limits, 0.01f);
    int[] costs = new int[count];
    expect(
        "scores",
        (double) CostLoops.logarithmicScore(squared, limits, 0.25f, 1e-7f, 0, count),
        (double) CostLoops.truncatedScore(squared, limits, 3e3f, 0, count));
    CostLoops.studentCosts(squared, 3e3f, 700, 0.01f, 0, count, costs);
    expect("student", Arrays.stream(costs).asDoubleStream().toArray());
    CostLoops.quadraticCosts(squared, 3e5f, 0.01f, 0, count, costs);
    expect("quadratic", Arrays.stream(costs).asDoubleStream().toArray());
  }

  private static double[] widened(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  private void expect(String name, double... values) {
    assertThat(values).as("%s: %s", place, name).isEqualTo(next(name));
  }

  private double[] next(String name) {
    String[] words = lines.removeFirst().split(" ", -1);
    assertThat(words[0]).as(place).isEqualTo(name);
    return Arrays.stream(words)
        .skip(1)
        .mapToDouble(word -> Double.longBitsToDouble(Long.parseUnsignedLong(word, 16)))
        .toArray();
  }
}
