package org.progx.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.progx.Correspondences;
import org.progx.Instance;
import org.progx.Intrinsics;
import org.progx.Models;
import org.progx.PointSet;
import org.progx.Pose;
import org.progx.ProgressiveX;
import org.progx.Vector3;
import org.progx.bench.scenes.DataSets;
import org.progx.bench.scenes.DataSets.Entry;
import org.progx.measure.Angles;
import org.progx.measure.LabeledScene;

/** Vanishing points and poses, whose truth is a model rather than labels. */
final class CameraAccuracy {
  private CameraAccuracy() {}

  static void vanishingPoints(Bench bench) throws IOException {
    DataSets data = bench.data();
    Intrinsics camera = data.camera("yud_plus");
    var fitter = ProgressiveX.of(Models.vanishingPoint());
    List<Double> degrees = new ArrayList<>();
    for (Entry image : data.index("yud_plus")) {
      if (!image.text("split").equals("test")) {
        continue;
      }
      List<Vector3> truth = data.directions("yud_plus", image.text("scene"));
      var segments = data.file("yud_plus/" + image.text("scene")).segments();
      for (int seed = 0; seed < bench.runs(); seed++) {
        List<Vector3> found =
            models(fitter, segments, seed).stream().map(p -> p.direction(camera)).toList();
        degrees.addAll(Angles.matchedDegrees(truth, found));
      }
    }
    Table.of("set", "true points", "AUC at 10 degrees", "median error, degrees")
        .row(
            "yud_plus",
            degrees.size() / bench.runs(),
            100 * Angles.auc(degrees),
            Bench.median(degrees, angle -> angle));
  }

  /** Each true pose is compared with the found one that is nearest in rotation. */
  static void poses(Bench bench) throws IOException {
    DataSets data = bench.data();
    Correspondences rows = data.file("tless/tless").correspondences();
    List<Pose> truth = data.poses("tless");
    var fitter = ProgressiveX.of(Models.pose(data.camera("tless")));
    Table table = Table.of("seed", "poses", "first true pose", "second", "closest two found");
    for (int seed = 0; seed < bench.runs(); seed++) {
      List<Pose> found = models(fitter, rows, seed);
      List<Gap> pairs = new ArrayList<>();
      for (int i = 0; i < found.size(); i++) {
        pairs.addAll(gaps(found.get(i), found.subList(0, i)));
      }
      table.row(
          seed,
          found.size(),
          least(gaps(truth.get(0), found)),
          least(gaps(truth.get(1), found)),
          least(pairs));
    }
  }

  private record Gap(double degrees, double millimeters) {}

  private static List<Gap> gaps(Pose pose, List<Pose> others) {
    List<Gap> gaps = new ArrayList<>();
    for (Pose other : others) {
      double shift = pose.translation().minus(other.translation()).length();
      gaps.add(new Gap(Angles.degreesBetween(pose.rotation(), other.rotation()), shift));
    }
    return gaps;
  }

  private static String least(List<Gap> gaps) {
    return gaps.stream()
        .min(Comparator.comparingDouble(Gap::degrees))
        .map(gap -> Table.text(gap.degrees()) + " deg, " + Table.text(gap.millimeters()) + " mm")
        .orElse(Table.NONE);
  }

  /** Largest first, from shuffled rows. */
  private static <P extends PointSet, M> List<M> models(
      ProgressiveX<P, M> fitter, P points, int seed) {
    P shuffled = new LabeledScene<>(points, new int[points.size()]).shuffled(seed).points();
    return fitter.seed(seed).fit(shuffled).instances().stream().map(Instance::model).toList();
  }
}
