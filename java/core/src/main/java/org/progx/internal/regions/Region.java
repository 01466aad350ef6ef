package org.progx.internal.regions;

import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;

/** A structure and the points of a survey that it holds. */
public final class Region {
  /**
   * The spec of a flat region that no class of the fit has taken. It keeps its points from being
   * tiled with arcs, and ends as outliers.
   */
  static final int UNCLASSED = -1;

  /**
   * In scene sizes. Neighbours are sought in single precision, so nothing is smoother than this.
   */
  static final double LEAST_ROUGHNESS = 1e-6;

  /** A region that deviates by more roughnesses than this is warped. */
  private static final double UNWARPED = 1.5;

  /**
   * One that deviates by less than this share of its rounding lies in one row or layer of the grid.
   */
  private static final double ONE_LAYER = 0.1;

  public Structure structure; // its sigma is the deviation of the members, warp included
  public IntList members;
  double roughness; // the deviation within a neighbourhood, which is the sensor's noise
  double rounding; // the part of that which is due to a grid of coordinates
  double settledScale; // scale() when it was last grown or merged
  double evidence; // against chance, as a share of what an instance needs
  int level; // of the survey, at which it is seen to be thin
  int reach; // the sparsest level at which it may take points
  boolean sampled; // it comes from the sampled search, which has fitted and labelled it

  Region(Structure structure, IntList members, int level) {
    this.structure = structure;
    this.members = members;
    this.level = level;
  }

  Region(Region other) {
    this(other.structure, new IntList(other.members.toArray()), other.level);
    roughness = other.roughness;
    rounding = other.rounding;
    settledScale = other.settledScale;
    evidence = other.evidence;
    reach = other.reach;
    sampled = other.sampled;
  }

  int size() {
    return members.size();
  }

  int spec() {
    return structure.spec();
  }

  boolean isOneLayer() {
    return structure.sigma() < ONE_LAYER * rounding;
  }

  boolean isWarped() {
    return scale() > UNWARPED * roughness;
  }

  double scale() {
    return Math.max(Math.max(structure.sigma(), rounding), LEAST_ROUGHNESS);
  }
}
