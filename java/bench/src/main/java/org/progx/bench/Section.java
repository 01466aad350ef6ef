package org.progx.bench;

import java.io.IOException;
import java.util.List;

/** One measurement, which can be asked for by its name or by its group's. */
record Section(String group, String name, String title, Body body) {
  @FunctionalInterface
  interface Body {
    void run(Bench bench) throws IOException;
  }

  static final String SPEED = "speed";
  static final String ACCURACY = "accuracy";

  static final List<Section> ALL =
      List.of(
          speed("two-view", "AdelaideRMF beside sequential OpenCV USAC", ImageSpeed::twoView),
          speed("tracks", "Hopkins 155 beside our own homographies", ImageSpeed::tracks),
          speed("cloud", "The benchmark cloud beside CGAL", CloudSpeed::besideCgal),
          speed("scans", "Planes in real scans beside CGAL", ScanSpeed::besideCgal),
          speed("town", "A generated town, and one ten times as large", ScanSpeed::town),
          speed("threads", "Two threads beside one", CloudSpeed::threads),
          speed("scaling", "Time and peak memory by size", CloudSpeed::scaling),
          speed("needle", "A small structure in a large cloud", CloudSpeed::needle),
          speed("time-limit", "Time and error under a time limit", TimeLimits::run),
          speed("kernel", "Scoring a homography on each instruction set", EngineSpeed::kernel),
          speed("engines", "The Java engine beside the native one", EngineSpeed::engines),
          speed("stages", "Where the time goes", EngineSpeed::stages),
          speed("batch", "Many scenes on two cores beside one", ImageSpeed::batch),
          speed("sequence", "Starting from the previous frame", ImageSpeed::sequence),
          accuracy("matches", "Matches and tracks", ImageAccuracy::matches),
          accuracy("paper-energy", "The paper's energy beside ours", ImageAccuracy::paperEnergy),
          accuracy("vanishing-points", "YUD+, test split", CameraAccuracy::vanishingPoints),
          accuracy("poses", "T-LESS", CameraAccuracy::poses),
          accuracy("lines", "Lines and circles", PlanarAccuracy::lines),
          accuracy("snapshots", "Every snapshot of star11", PlanarAccuracy::snapshots),
          accuracy("sweep", "star11's inliers among more and more outliers", PlanarAccuracy::sweep),
          accuracy("surfaces", "Surfaces beside CGAL, tuned per set", CloudAccuracy::surfaces),
          accuracy("mug", "A stereo scan of a mug on a table", CloudAccuracy::mug),
          accuracy("many", "Sixty separate structures", CountAccuracy::many),
          accuracy("noise", "Runs that find nothing in uniform noise", CountAccuracy::noise),
          new Section("tuning", "tune-cgal", "CGAL's best setting per set", CloudAccuracy::tune));

  private static Section speed(String name, String title, Body body) {
    return new Section(SPEED, name, title, body);
  }

  private static Section accuracy(String name, String title, Body body) {
    return new Section(ACCURACY, name, title, body);
  }
}
