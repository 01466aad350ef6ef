package org.progx.bench;

import static org.progx.bench.Bench.CLOUD_FITTER;
import static org.progx.bench.Table.percent;

import java.io.IOException;
import java.util.List;
import org.progx.Cylinder;
import org.progx.Instance;
import org.progx.Models;
import org.progx.Plane;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Shape3;
import org.progx.bench.peers.Cgal;
import org.progx.bench.peers.CgalSetting;
import org.progx.bench.peers.CgalTuning;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/** Error on point clouds. */
final class CloudAccuracy {
  private record Contest(String set, ProgressiveX<Points3, ?> fitter, CgalSetting setting) {}

  private static final List<Contest> CONTESTS =
      List.of(
          new Contest(
              "fit4cad",
              ProgressiveX.of(Models.plane(), Models.cylinder(), Models.sphere()),
              CgalSetting.FIT4CAD),
          new Contest("roofs", ProgressiveX.of(Models.plane()), CgalSetting.ROOFS),
          new Contest("synpeb", ProgressiveX.of(Models.plane()), CgalSetting.SYNPEB));

  private CloudAccuracy() {}

  static void surfaces(Bench bench) throws IOException {
    Table table = Table.of("set", "error", "structures", "missed", "spurious", "CGAL error");
    LabeledScene<Points3> cloud = bench.data().cloud(50_000);
    Contest generated = new Contest("cloud of 50,000", CLOUD_FITTER, CgalSetting.SMALL_CLOUD);
    compare(bench, table, generated, List.of(cloud));
    for (Contest contest : CONTESTS) {
      compare(bench, table, contest, bench.data().set(contest.set(), PointFile::points3));
    }
    System.out.printf(
        "%nPlanes + cylinders in each run of the cloud: %s%n",
        bench.census(CLOUD_FITTER, cloud.points(), Plane.class, Cylinder.class));
  }

  private static void compare(
      Bench bench, Table table, Contest contest, List<LabeledScene<Points3>> scenes) {
    Score ours = bench.accuracy(contest.fitter(), scenes);
    String peer =
        bench
            .cgal()
            .map(cgal -> percent(bench.accuracy(cgal.method(contest.setting()), scenes).error()))
            .orElse(Table.NONE);
    table.row(
        contest.set(),
        percent(ours.error()),
        ours.structures(),
        ours.missed(),
        ours.spurious(),
        peer);
  }

  static void mug(Bench bench) throws IOException {
    Points3 scan = bench.data().file("scans/table_mug").points3();
    Table table = Table.of("instance", "points", "noise, mm", "model, in metres");
    for (Instance<Shape3> instance : CLOUD_FITTER.fit(scan).instances()) {
      table.row(instance.label(), instance.support(), 1000 * instance.noise(), instance.model());
    }
  }

  static void tune(Bench bench) throws IOException {
    Cgal cgal = bench.cgal().orElseThrow(() -> new IOException("tuning needs CGAL"));
    Table table = Table.of("set", "best setting", "settings tried");
    for (Contest contest : CONTESTS) {
      var scenes = bench.data().set(contest.set(), PointFile::points3);
      CgalTuning tuning = new CgalTuning(cgal, contest.setting().shapes(), scenes);
      table.row(contest.set(), tuning.best(), tuning.settingsTried());
    }
  }
}
