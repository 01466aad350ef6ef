package org.progx.internal.scene.frames;

import org.progx.internal.engine.Input;

/**
 * Each image has its own centre, and both have one unit. Neighbours are near in the first image and
 * move alike.
 */
public record MatchFrame(Normalization first, Normalization second, double displacementWeight)
    implements Frame {
  public static MatchFrame of(Input sample, double displacementWeight) {
    Normalization first = Normalization.measure(sample.coordinates(), 0, sample.count(), 4, 2);
    Normalization second = Normalization.measure(sample.coordinates(), 2, sample.count(), 4, 2);
    double larger = Math.max(first.unit(), second.unit());
    double ratio = Math.min(first.unit(), second.unit()) / larger;
    double unit = larger * Math.sqrt((1 + ratio * ratio) / 2);
    return new MatchFrame(
        new Normalization(first.center(), unit),
        new Normalization(second.center(), unit),
        displacementWeight);
  }

  @Override
  public int dimension() {
    return 4;
  }

  @Override
  public double unit() {
    return first.unit();
  }

  @Override
  public void embed(double[] input, int from, double[] rows, int to) {
    first.embedPair(input, from, rows, to);
    second.embedPair(input, from + 2, rows, to + 2);
  }

  @Override
  public int positionDimension() {
    return 4;
  }

  @Override
  public void locate(double[] rows, int from, float[] positions, int to) {
    for (int c = 0; c < 2; c++) {
      positions[to + c] = (float) rows[from + c];
      positions[to + c + 2] = (float) (displacementWeight * (rows[from + c + 2] - rows[from + c]));
    }
  }
}
