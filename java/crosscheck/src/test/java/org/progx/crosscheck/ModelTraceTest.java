package org.progx.crosscheck;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.Intrinsics;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.kernels.CostLoops;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.Registry;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Normals;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Frame;

/**
 * Repeats on the Java engine the calls that {@code cpp/test/models/trace_test.cpp} recorded when
 * the native module was tested.
 */
class ModelTraceTest {
  private static final int REFITS = 2;
  private static final int NEIGHBORS = 8;

  /** Motions alone use each engine's own matrix library. A float has seven digits. */
  private static final double MOTION_TOLERANCE = 1e-5;

  private Trace trace;

  /**
   * A cone's sine and cosine come from each platform's library, and are the one thing that may
   * differ. They agree for the recorded angle.
   */
  @Test
  void framesSolversRefitsResidualsAndCostsGiveTheNativeBits() throws IOException {
    trace = new Trace("model_trace.txt");
    for (int number = 0; trace.isAt("case"); number++) {
      replayCase(number);
    }
    trace.expectEnd();
  }

  private void replayCase(int number) {
    double[] header = trace.next("case");
    double[] axis = trace.next("direction");
    double[] camera = trace.next("intrinsics");
    double[] rows = trace.next("rows");
    double[] normals = trace.next("normals");
    ModelType type = List.of(ModelType.values()).get((int) header[0]);
    int dimension = (int) header[1];
    trace.enter(type + ", case " + number, type == ModelType.MOTION ? MOTION_TOLERANCE : 0);
    ModelSpec spec =
        new ModelSpec(
            type,
            0,
            header[2],
            new Vector3(axis[0], axis[1], axis[2]),
            header[3],
            /* minCoverage= */ 0,
            new Intrinsics(camera[0], camera[1], camera[2], camera[3]),
            null);
    Input input = new Input(rows, null, rows.length / dimension, dimension);
    Registry.Geometry geometry = Registry.makeGeometry(List.of(spec), input, input, null);
    Points points = embed(geometry.frame(), input, normals);
    replayFrame(geometry.frame(), points);
    while (trace.isAt("order")) {
      int[] order = trace.nextIntegers("order");
      if (points.hasNormals()) {
        Vec3 normal = Normals.estimateNormal(points, order, NEIGHBORS);
        trace.expect("normal", normal.x(), normal.y(), normal.z());
      }
      ModelClass modelClass = geometry.classes().get(0);
      List<Model> models = modelClass.solve(points, order);
      trace.expect("solutions", models.size());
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
    trace.expect("frame", frame.unit(), frame.clutterWidth(points.rows(), 0));
    trace.expect("position", widened(position));
    trace.expect("weights", widened(frame.rowWeights(points.rows(), points.size())));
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
      trace.expect("described", modelClass.describe(model, points, all));
      model =
          Objects.requireNonNullElse(
              modelClass.refit(points, new Subset(order, weights, count / 2), model), model);
    }
    float[] squared = new float[count];
    modelClass.squaredResiduals(model, points, 0, count, squared);
    trace.expect("squared", widened(squared));
    replayCosts(squared);
    Model other = modelClass.ambiguousTwin(points, new Subset(order, weights, 3), model);
    trace.expect("alike", other == null ? new double[0] : modelClass.describe(other, points, all));
    Model restored =
        modelClass.restore(new Instance(0, modelClass.describe(model, points, all), 0, 0, 0));
    trace.expect(
        "restored", restored == null ? new double[0] : modelClass.describe(restored, points, all));
  }

  private void replayCosts(float[] squared) {
    int count = squared.length;
    float[] limits = new float[count];
    Arrays.fill(limits, 0.01f);
    int[] costs = new int[count];
    trace.expect(
        "scores",
        (double) CostLoops.logarithmicScore(squared, limits, 0.25f, 1e-7f, 0, count),
        (double) CostLoops.truncatedScore(squared, limits, 3e3f, 0, count));
    CostLoops.studentCosts(squared, 3e3f, 700, 0.01f, 0, count, costs);
    trace.expectIntegers("student", costs);
    CostLoops.quadraticCosts(squared, 3e5f, 0.01f, 0, count, costs);
    trace.expectIntegers("quadratic", costs);
  }

  private static double[] widened(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
