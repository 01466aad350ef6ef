package org.progx.io.internal;

import java.util.List;

/** The colours of labels, in pictures and in PLY files. */
public final class LabelColors {
  private static final int OUTLIER = 0xB4B4B4;

  /**
   * Okabe and Ito's colours for colour-blind readers. Tol's wine and indigo replace their black,
   * and their pink, which deuteranopes take for the outliers' grey.
   */
  private static final List<Integer> INSTANCES =
      List.of(0x0072B2, 0xE69F00, 0x009E73, 0x882255, 0x56B4E9, 0xD55E00, 0x332288, 0xF0E442);

  /** After this many instances the colours repeat. */
  public static final int COUNT = INSTANCES.size();

  private LabelColors() {}

  /** As 0xRRGGBB. Label 0 is the outliers. */
  public static int rgb(int label) {
    return label == 0 ? OUTLIER : INSTANCES.get((label - 1) % COUNT);
  }
}
