package org.progx.opencv;

import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Mat;

/** Frees matrices at the end of a block, because the garbage collector cannot see their size. */
final class MatScope implements AutoCloseable {
  private final List<Mat> owned = new ArrayList<>();

  <T extends Mat> T own(T mat) {
    owned.add(mat);
    return mat;
  }

  Mat empty() {
    return own(new Mat());
  }

  @Override
  public void close() {
    owned.forEach(Mat::release);
  }
}
