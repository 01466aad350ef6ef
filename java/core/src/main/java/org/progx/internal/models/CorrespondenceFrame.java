package org.progx.internal.models;

import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Vec3;

/** The image and the object each have a centre and a unit. Neighbours are near in both. */
record CorrespondenceFrame(Normalization image, Normalization object) implements Frame {
  static CorrespondenceFrame of(Input sample) {
    return new CorrespondenceFrame(
        Normalization.measure(sample.coordinates(), 0, sample.count(), 5, 2),
        Normalization.measure(sample.coordinates(), 2, sample.count(), 5, 3));
  }

  @Override
  public int dimension() {
    return 5;
  }

  @Override
  public double unit() {
    return image.unit();
  }

  @Override
  public void embed(double[] input, int from, double[] rows, int to) {
    image.embedPair(input, from, rows, to);
    object.toFrame(Vec3.at(input, from + 2)).write(rows, to + 2);
  }

  @Override
  public int positionDimension() {
    return 5;
  }
}
