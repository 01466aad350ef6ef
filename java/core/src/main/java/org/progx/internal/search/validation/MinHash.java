package org.progx.internal.search.validation;

/**
 * A bottom-k sketch of a set of points (Broder, 1997): the places of its first few members in one
 * random permutation.
 */
final class MinHash {
  private static final int SIZE = 64;

  private final int[] firstPlaces; // ascending

  /** {@code places} gives each point's place in the permutation. */
  MinHash(int[] members, int[] places) {
    byte[] taken = new byte[places.length];
    for (int member : members) {
      taken[places[member]] = 1;
    }
    firstPlaces = new int[Math.min(members.length, SIZE)];
    int count = 0;
    for (int place = 0; count < firstPlaces.length; place++) {
      firstPlaces[count] = place;
      count += taken[place];
    }
  }

  /** Estimates the Jaccard similarity in constant time. It is exact for a union of up to SIZE. */
  double similarity(MinHash other) {
    int[] ours = firstPlaces;
    int[] theirs = other.firstPlaces;
    int a = 0;
    int b = 0;
    int seen = 0;
    int shared = 0;
    for (; seen < SIZE && (a < ours.length || b < theirs.length); seen++) {
      boolean inOurs = b == theirs.length || (a < ours.length && ours[a] <= theirs[b]);
      boolean inTheirs = a == ours.length || (b < theirs.length && theirs[b] <= ours[a]);
      shared += inOurs && inTheirs ? 1 : 0;
      a += inOurs ? 1 : 0;
      b += inTheirs ? 1 : 0;
    }
    return (double) shared / Math.max(seen, 1);
  }
}
