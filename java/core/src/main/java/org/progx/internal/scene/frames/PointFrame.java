package org.progx.internal.scene.frames;

import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Vec3;

/** Points of two or three dimensions. */
public record PointFrame(int dimension, Normalization space) implements Frame {
  public static PointFrame of(Input sample) {
    int dimension = sample.dimension();
    return new PointFrame(
        dimension,
        Normalization.measure(sample.coordinates(), 0, sample.count(), dimension, dimension));
  }

  @Override
  public double unit() {
    return space.unit();
  }

  @Override
  public void embed(double[] input, int from, double[] rows, int to) {
    if (dimension == 2) {
      space.embedPair(input, from, rows, to);
    } else {
      space.toFrame(Vec3.at(input, from)).write(rows, to);
    }
  }

  @Override
  public int positionDimension() {
    return dimension;
  }

  @Override
  public boolean isSpatial() {
    return true;
  }
}
