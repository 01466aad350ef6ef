package org.progx.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.progx.internal.graph.IntList;

/** The regions of a survey. Label 0 is the outliers', and label k is region k - 1. */
public final class Regions {
  /**
   * A fit to this many points beyond its parameters may by luck deviate half as much as the sensor
   * does, and one to fewer far less.
   */
  static final double LUCKY_POINTS = 30;

  public final int[] labels; // per point
  final List<Region> list = new ArrayList<>();

  // The median roughness over the points of the grown regions, and their number; zeros if none.
  double typicalRoughness;
  public double grownPoints;

  Regions(int points) {
    labels = new int[points];
  }

  /** A copy, from which to make a snapshot. */
  public Regions(Regions other) {
    labels = other.labels.clone();
    other.list.forEach(region -> list.add(new Region(region)));
    typicalRoughness = other.typicalRoughness;
    grownPoints = other.grownPoints;
  }

  public int size() {
    return list.size();
  }

  public Region get(int label) {
    return list.get(label - 1);
  }

  /**
   * Whether the sampled search has chosen between a point's label and another, which it does more
   * finely than neighbourhoods can.
   */
  boolean wereWeighed(int own, int other) {
    return get(other).sampled && (own == 0 || get(own).sampled);
  }

  /** The most that a fit's deviation may really be. */
  double withoutLuck(double deviation, int sparePoints) {
    double luck = LUCKY_POINTS / Math.max(sparePoints, 1);
    return Math.max(deviation, Math.min(typicalRoughness, (1 + luck * luck) * deviation));
  }

  /** Its members take the new label. */
  void add(Region region) {
    list.add(region);
    label(region.members, size());
  }

  /** Makes a region's members outliers. */
  void release(int label) {
    label(get(label).members, 0);
    get(label).members.clear();
  }

  void label(IntList points, int label) {
    for (int i = 0; i < points.size(); i++) {
      labels[points.get(i)] = label;
    }
  }
}
