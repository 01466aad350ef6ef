package org.progx.internal.scene.frames;

import java.util.HashMap;
import java.util.Map;
import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Vec3;

/** The image and the object each have a centre and a unit. Neighbours are near in both. */
public record CorrespondenceFrame(Normalization image, Normalization object) implements Frame {
  public static CorrespondenceFrame of(Input sample) {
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

  /** An image point shows one point of an object, so the candidates given for it share one vote. */
  @Override
  public float[] rowWeights(double[] rows, int count) {
    Map<Vec3, Integer> candidates = new HashMap<>();
    for (int i = 0; i < count; i++) {
      candidates.merge(pixel(rows, i), 1, Integer::sum);
    }
    float[] shares = new float[candidates.size() < count ? count : 0];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = 1f / candidates.getOrDefault(pixel(rows, i), 1);
    }
    return shares;
  }

  /** Adding zero makes the two zeros equal. */
  private static Vec3 pixel(double[] rows, int i) {
    return new Vec3(rows[5 * i] + 0.0, rows[5 * i + 1] + 0.0, 0);
  }
}
