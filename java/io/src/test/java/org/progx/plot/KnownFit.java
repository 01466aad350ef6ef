package org.progx.plot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.progx.Backend;
import org.progx.Cylinder;
import org.progx.Instance;
import org.progx.Plane;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.footprint.Footprints;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;
import org.progx.internal.result.StoredSegmentation;
import org.progx.internal.result.Summary;

/** Points and a result that is written down rather than fitted, so that no engine is tested. */
final class KnownFit {
  private final Function<double[][], PointSet> type;
  private final Random random = new Random(1);
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> labels = new ArrayList<>();
  private final List<Object> models = new ArrayList<>();

  KnownFit(Function<double[][], PointSet> type) {
    this.type = type;
  }

  /** A 2 by 2 floor and a pole on it. The axes are where the scene's x, y and up point. */
  static KnownFit poleOnFloor(Vector3 origin, Vector3 x, Vector3 y, Vector3 up) {
    return new KnownFit(Points3::of)
        .instance(
            new Plane(up, -up.dot(origin), origin),
            4000,
            r ->
                origin
                    .plus(x.times(r.nextDouble(-1, 1)))
                    .plus(y.times(r.nextDouble(-1, 1)))
                    .toArray())
        .instance(
            new Cylinder(origin, origin.plus(up), 0.1),
            2000,
            r -> {
              double angle = r.nextDouble(2 * Math.PI);
              Vector3 spoke = x.times(Math.cos(angle)).plus(y.times(Math.sin(angle)));
              return origin.plus(spoke.times(0.1)).plus(up.times(r.nextDouble())).toArray();
            });
  }

  static KnownFit poleOnFloor(Vector3 origin) {
    return poleOnFloor(origin, new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));
  }

  KnownFit instance(Object model, int count, Function<Random, double[]> row) {
    models.add(model);
    return add(models.size(), count, row);
  }

  KnownFit outliers(int count, Function<Random, double[]> row) {
    return add(0, count, row);
  }

  PointSet points() {
    return type.apply(rows.toArray(double[][]::new));
  }

  Segmentation<Object> result() {
    int[] all = labels.stream().mapToInt(Integer::intValue).toArray();
    List<Instance<Object>> instances = new ArrayList<>();
    PointSet points = points();
    var input = new Input(points.toArray(), null, points.size(), points.dimension());
    int[] supports = new int[models.size() + 1];
    labels.forEach(label -> supports[label]++);
    List<Footprints.Found> found = new ArrayList<>();
    for (Object model : models) {
      ModelSpec spec = ModelType.of(model).map(ModelSpec::of).orElse(ModelSpec.custom(null));
      found.add(new Footprints.Found(model, spec, supports[found.size() + 1]));
    }
    List<Footprint> footprints = Footprints.of(found, input, all);
    for (Object model : models) {
      int label = instances.size() + 1;
      instances.add(
          new StoredInstance<>(
              label, model, supports[label], 0, 0, all, null, footprints.get(label - 1)));
    }
    var summary = new Summary(Termination.CONVERGED, 0, 0, Backend.JAVA, Map.of(), Duration.ZERO);
    return new StoredSegmentation<>(instances, all, new double[all.length], summary);
  }

  Plot plot() {
    return Plot.of(points(), result()).width(500);
  }

  private KnownFit add(int label, int count, Function<Random, double[]> row) {
    for (int i = 0; i < count; i++) {
      rows.add(row.apply(random));
      labels.add(label);
    }
    return this;
  }
}
