package org.progx.cli.demo;

import org.jspecify.annotations.Nullable;
import org.progx.Intrinsics;

/** The scenes of {@code progx demo}. */
public enum Demo {
  STREET("plane,cylinder", "Signs and poles in a laser scan"),
  BICYCLE("line,circle", "Lines and circles in 2D points"),
  BUILDING("homography", "Planes in the matches between two views"),
  BOXES("fundamental", "Moved objects in the matches between two views"),
  TRAFFIC("motion", "Motions in point tracks"),
  CITY("vanishing-point", "Vanishing points of line segments"),
  CRATES("pose", "Poses of an object from 2D-3D correspondences");

  private final String models;
  private final String title;

  Demo(String models, String title) {
    this.models = models;
    this.title = title;
  }

  /** The model classes, as {@code progx fit} takes them. */
  public String models() {
    return models;
  }

  /** The value of {@code --intrinsics}, if the models need one. */
  public @Nullable String intrinsics() {
    Intrinsics lens = CameraScenes.LENS;
    return this == CRATES
        ? "%s,%s,%s,%s".formatted(lens.fx(), lens.fy(), lens.cx(), lens.cy())
        : null;
  }

  /** What there is to find, and in what. */
  public String title() {
    return title;
  }

  /** Generates the scene, which is the same every time. */
  public DemoScene scene() {
    return switch (this) {
      case STREET -> Street.scene();
      case BICYCLE -> Bicycle.scene();
      case BUILDING -> new CameraScenes().building();
      case BOXES -> new CameraScenes().boxes();
      case TRAFFIC -> new CameraScenes().traffic();
      case CITY -> City.scene();
      case CRATES -> new CameraScenes().crates();
    };
  }
}
