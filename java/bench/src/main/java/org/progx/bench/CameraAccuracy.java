package org.progx.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.Correspondences;
import org.progx.Instance;
import org.progx.Intrinsics;
import org.progx.Matrix3;
import org.progx.Models;
import org.progx.PointSet;
import org.progx.Pose;
import org.progx.ProgressiveX;
import org.progx.Vector3;
import org.progx.bench.scenes.DataSets;
import org.progx.bench.scenes.DataSets.Entry;
import org.progx.cli.measure.Assignment;
import org.progx.cli.measure.LabeledScene;

/** Vanishing points and poses, whose truth is a model rather than labels. */
final class CameraAccuracy {
  private static final double AUC_DEGREES = 10;

  private CameraAccuracy() {}

  static void vanishingPoints(Bench bench) throws IOException {
    DataSets data = bench.data();
    Intrinsics camera = data.camera("yud_plus");
    List<Entry> points = data.index("yud_plus_vps");
    var fitter = ProgressiveX.of(Models.vanishingPoint());
    List<Double> degrees = new ArrayList<>();
    for (Entry image : data.index("yud_plus")) {
      if (!image.text("split").equals("test")) {
        continue;
      }
      List<Vector3> truth =
          points.stream()
              .filter(point -> point.text("scene").equals(image.text("scene")))
              .map(point -> vector(point, "dx", "dy", "dz"))
              .toList();
      var segments = data.file("yud_plus/" + image.text("scene")).segments();
      for (int seed = 0; seed < bench.runs(); seed++) {
        List<Vector3> found =
            models(fitter, segments, seed).stream().map(p -> p.direction(camera)).toList();
        degrees.addAll(matchedDegrees(truth, found));
      }
    }
    Table.of("set", "true points", "AUC at 10 degrees", "median error, degrees")
        .row(
            "yud_plus",
            degrees.size() / bench.runs(),
            100 * Bench.mean(degrees, angle -> Math.max(0, 1 - angle / AUC_DEGREES)),
            Bench.median(degrees, angle -> angle));
  }

  /**
   * Per true direction, the angle to its match among as many of the first found ones, with the
   * least sum of angles; 90 without a match.
   */
  static List<Double> matchedDegrees(List<Vector3> truth, List<Vector3> found) {
    double[][] closeness = new double[truth.size()][Math.min(truth.size(), found.size())];
    for (int t = 0; t < truth.size(); t++) {
      for (int f = 0; f < closeness[t].length; f++) {
        double cosine = truth.get(t).normalized().dot(found.get(f).normalized());
        closeness[t][f] = 90 - degreesOf(Math.abs(cosine));
      }
    }
    int[] matches = Assignment.maximize(closeness);
    return IntStream.range(0, truth.size())
        .mapToObj(t -> matches[t] == Assignment.NONE ? 90 : 90 - closeness[t][matches[t]])
        .toList();
  }

  /** Each true pose is compared with the found one that is nearest in rotation. */
  static void poses(Bench bench) throws IOException {
    DataSets data = bench.data();
    Correspondences rows = data.file("tless/tless").correspondences();
    List<Pose> truth = data.index("tless_poses").stream().map(CameraAccuracy::pose).toList();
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
      Matrix3 turn = pose.rotation().transpose().times(other.rotation());
      double trace = turn.get(0, 0) + turn.get(1, 1) + turn.get(2, 2);
      double shift = pose.translation().minus(other.translation()).length();
      gaps.add(new Gap(degreesOf((trace - 1) / 2), shift));
    }
    return gaps;
  }

  private static String least(List<Gap> gaps) {
    return gaps.stream()
        .min(Comparator.comparingDouble(Gap::degrees))
        .map(gap -> Table.text(gap.degrees()) + " deg, " + Table.text(gap.millimeters()) + " mm")
        .orElse(Table.NONE);
  }

  private static double degreesOf(double cosine) {
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }

  /** Largest first, from shuffled rows. */
  private static <P extends PointSet, M> List<M> models(
      ProgressiveX<P, M> fitter, P points, int seed) {
    P shuffled = new LabeledScene<>(points, new int[points.size()]).shuffled(seed).points();
    return fitter.seed(seed).fit(shuffled).instances().stream().map(Instance::model).toList();
  }

  private static Pose pose(Entry row) {
    return new Pose(
        new Matrix3(
            vector(row, "r11", "r12", "r13"),
            vector(row, "r21", "r22", "r23"),
            vector(row, "r31", "r32", "r33")),
        vector(row, "tx", "ty", "tz"));
  }

  private static Vector3 vector(Entry row, String x, String y, String z) {
    return new Vector3(row.number(x), row.number(y), row.number(z));
  }
}
