package org.progx.bench.peers;

/**
 * The options of CGAL's normals and Efficient RANSAC.
 *
 * @param shapes any of plane, cylinder and sphere, with commas between
 * @param relative whether the two lengths are shares of the diagonal of a scene's bounding box,
 *     rather than in the data's units
 */
public record CgalSetting(
    String shapes,
    int neighbors,
    boolean relative,
    double epsilon,
    double clusterEpsilon,
    double normalThreshold,
    int minPoints,
    double probability) {
  // Each is tuned on the data that it is measured on; the last three by CgalTuning.
  public static final CgalSetting SMALL_CLOUD =
      new CgalSetting("plane,cylinder", 18, false, 0.03, 0.2, 0.5, 1000, 0.01);
  public static final CgalSetting LARGE_CLOUD =
      new CgalSetting("plane,cylinder", 50, false, 0.03, 0.15, 0.7, 30_000, 0.001);
  public static final CgalSetting FIT4CAD =
      new CgalSetting("plane,cylinder,sphere", 12, true, 0.001, 0.2, 0.1, 10, 0.001);
  public static final CgalSetting ROOFS =
      new CgalSetting("plane", 80, false, 0.1098, 1.373, 0.95, 160, 0.001);
  public static final CgalSetting SYNPEB =
      new CgalSetting("plane", 6, true, 0.001, 0.2, 0.95, 80, 0.01);

  /** For planes in a real scan. Lengths are in metres, and the rest is hardly tuned. */
  public static CgalSetting scan(double epsilon, double clusterEpsilon, int minPoints) {
    return new CgalSetting("plane", 18, false, epsilon, clusterEpsilon, 0.9, minPoints, 0.01);
  }
}
