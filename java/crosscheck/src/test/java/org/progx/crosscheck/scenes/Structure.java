package org.progx.crosscheck.scenes;

import java.util.Random;

/** A source of noise-free rows. */
@FunctionalInterface
public interface Structure {
  double[] sample(Random random);
}
