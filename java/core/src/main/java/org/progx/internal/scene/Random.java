package org.progx.internal.scene;

/** A stream that depends on its key alone, so that no draw depends on threads or on other draws. */
public final class Random {
  private static final long INCREMENT = 0x9E3779B97F4A7C15L;

  private long state;

  public Random(long seed, int round, int index) {
    state = mix(mix(seed + INCREMENT) + ((long) round << 32) + index);
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long mix(long x) {
    x = (x ^ (x >>> 30)) * 0xBF58476D1CE4E5B9L;
    x = (x ^ (x >>> 27)) * 0x94D049BB133111EBL;
    return x ^ (x >>> 31);
  }

  public long next() {
    state += INCREMENT;
    return mix(state);
  }

  /** In [0, bound). */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public boolean chance(double probability) {
    return (double) (next() >>> 32) * 0x1p-32 < probability;
  }
}
