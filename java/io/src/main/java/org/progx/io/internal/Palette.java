package org.progx.io.internal;

/** The colours of labels. */
public final class Palette {
  private static final int OUTLIER = 0xB4B4B4;

  /** Okabe and Ito's, which people with any common colour blindness tell apart. */
  private static final int[] INSTANCES = {
    0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0x56B4E9, 0xCC79A7, 0xF0E442
  };

  private Palette() {}

  /** As 0xRRGGBB. */
  public static int rgb(int label) {
    return label == 0 ? OUTLIER : INSTANCES[(label - 1) % INSTANCES.length];
  }
}
