package org.progx.internal.scene;

import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Patches.Shape;

/**
 * The points of a survey whose index is a multiple of a stride, which are an even sample of all,
 * and their neighbourhoods among themselves. A point of a denser level has those of one near it.
 */
public final class Level {
  public final int size;
  public final int stride;
  public final int degree;
  final int[] neighbors; // degree for each point, nearest first
  final Patches patches;

  Level(int size, int stride, int degree) {
    this.size = size;
    this.stride = stride;
    this.degree = degree;
    neighbors = new int[size * degree];
    patches = new Patches(size);
  }

  /** Counting from 0, which is the nearest. */
  public int neighbor(int point, int index) {
    return neighbors[slot(point) * degree + index];
  }

  public Shape shape(int point) {
    return patches.shape(slot(point));
  }

  public boolean isSheet(int point) {
    return shape(point) == Shape.SHEET;
  }

  /** Whether it is in a sheet whose normal has a smaller cosine with a unit vector. */
  public boolean liesAcross(int point, Vec3 along, double cosine) {
    return isSheet(point) && Math.abs(normal(point).dot(along)) < cosine;
  }

  public boolean isNarrow(int point) {
    return shape(point) == Shape.STRAND || shape(point) == Shape.RIBBON;
  }

  public Vec3 normal(int point) {
    return patches.normal(slot(point));
  }

  public float length(int point, Length length) {
    return patches.length(slot(point), length);
  }

  int slot(int point) {
    return stride == 1 ? point : point / stride;
  }
}
