package org.progx.bench;

import static org.progx.bench.Table.NONE;
import static org.progx.bench.Table.percent;
import static org.progx.bench.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.progx.Models;
import org.progx.Plane;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.bench.peers.Cgal;
import org.progx.bench.peers.CgalSetting;
import org.progx.bench.scenes.Generated;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/** Speed on real scans, and on a generated one with thousands of planes. */
final class ScanSpeed {
  private static final ProgressiveX<Points3, Plane> FITTER =
      ProgressiveX.of(Models.plane()).threads(1);

  private ScanSpeed() {}

  static void besideCgal(Bench bench) throws IOException {
    Table table = Table.of("scan", "points", "planes", "ms", "CGAL's ms", "its time / ours");
    besideCgal(bench, table, "kitti", CgalSetting.scan(0.05, 0.8, 200));
    besideCgal(bench, table, "kinect", CgalSetting.scan(0.012, 0.05, 500));
    besideCgal(bench, table, "room", CgalSetting.scan(0.015, 0.15, 200));
    besideCgal(bench, table, "block", CgalSetting.scan(0.08, 1, 50));
    besideCgal(bench, table, "city", CgalSetting.scan(0.2, 3, 50));
  }

  /** The two take turns, and CGAL's time is that of its normals and its detection. */
  private static void besideCgal(Bench bench, Table table, String name, CgalSetting setting)
      throws IOException {
    Points3 scan = bench.data().scan(name);
    int planes = FITTER.fit(scan).instances().size();
    List<Double> ours = new ArrayList<>();
    List<Cgal.Run> theirs = new ArrayList<>();
    for (int seed = 0; seed < bench.runs(); seed++) {
      ProgressiveX<Points3, Plane> fitter = FITTER.seed(seed);
      ours.add(Bench.millis(() -> fitter.fit(scan)));
      if (bench.cgal().isPresent()) {
        theirs.add(bench.cgal().get().run(scan, setting, seed));
      }
    }
    double millis = Bench.median(ours, Double::doubleValue);
    if (theirs.isEmpty()) {
      table.row(name, scan.size(), planes, millis, NONE, NONE);
      return;
    }
    double peer = Bench.median(theirs, run -> run.normalsMillis() + run.detectionMillis());
    table.row(name, scan.size(), planes, millis, peer, ratio(peer, millis));
  }

  static void town(Bench bench) {
    Table table = Table.of("points", "planes", "missed", "spurious", "error", "µs a point");
    for (int side : new int[] {10, 32}) {
      LabeledScene<Points3> town = new Generated(0).town(side);
      Score score = bench.speed(FITTER, List.of(town));
      int points = town.points().size();
      table.row(
          points,
          score.structures(),
          score.missed(),
          score.spurious(),
          percent(score.error()),
          1000 * score.millis() / points);
    }
  }
}
