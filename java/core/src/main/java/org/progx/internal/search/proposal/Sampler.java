package org.progx.internal.search.proposal;

import org.progx.internal.scene.Random;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.CompoundModel;

/**
 * NAPSAC with neighbourhoods of every size: a seed point, and others from among its nearest
 * neighbours or from a cell of the kd-tree around it.
 */
public final class Sampler {
  /** The share of samples whose seed is unexplained, while there are such points. */
  public static final double UNEXPLAINED_SEEDS = 2.0 / 3;

  // Draws for one place in a sample: the first few insist on the seed's label.
  private static final int CHOOSY_DRAWS = 4;
  private static final int DRAWS = 24;

  // Rivals of a seed. The more clutter there is, the smaller the share of it a structure may be.
  private static final int MOST_RIVALS = 7;
  private static final int MOST_CROWD_RIVALS = 24;
  private static final int POINTS_PER_RIVAL = 2048;

  private final Scene scene;
  private final double growth;
  private final CompoundModel compound;
  private final int[] unexplained;
  private final int[] explained;

  /** The compound model must stay as it is for as long as this is used. */
  public Sampler(Scene scene, double growth, CompoundModel compound) {
    this.scene = scene;
    this.growth = growth;
    this.compound = compound;
    unexplained = compound.members(0);
    explained = compound.explained();
  }

  /** Writes distinct points, the seed first. False if it found too few. */
  public boolean draw(Random random, int size, int[] sample) {
    boolean fresh =
        explained.length == 0 || (unexplained.length > 0 && random.chance(UNEXPLAINED_SEEDS));
    int seed = fresh ? drawUnexplained(random) : drawExplained(random);
    int[] labels = compound.labeling().labels;
    int wanted = scene.neighborCount;
    while (wanted < scene.size() && random.chance(growth)) {
      wanted *= 2;
    }
    boolean nearest = wanted == scene.neighborCount;
    int first = 0;
    int last = scene.size();
    while (!nearest && last - first > 2 * wanted) {
      int middle = (first + last) / 2;
      first = seed < middle ? first : middle;
      last = seed < middle ? middle : last;
    }
    sample[0] = seed;
    int count = 1;
    for (int draws = 0; count < size && draws < DRAWS; draws++) {
      int point =
          nearest ? scene.neighbor(seed, random.below(wanted)) : first + random.below(last - first);
      if ((draws >= CHOOSY_DRAWS || labels[point] == labels[seed]) && isNew(point, sample, count)) {
        sample[count++] = point;
        draws = -1;
      }
    }
    return count == size;
  }

  // Structures are denser than clutter, so half of the time the most crowded of a few points wins.
  private int drawUnexplained(Random random) {
    int count = unexplained.length;
    int nth = scene.neighborCount;
    int seed = unexplained[random.below(count)];
    int most = Math.min(1 + count / POINTS_PER_RIVAL, MOST_CROWD_RIVALS);
    for (int rivals = random.chance(0.5) ? most : 0; rivals > 0; rivals--) {
      int rival = unexplained[random.below(count)];
      seed = scene.reach(rival, nth) < scene.reach(seed, nth) ? rival : seed;
    }
    return seed;
  }

  // A structure hides where an instance fits worst, so the point that pays most of a few wins.
  private int drawExplained(Random random) {
    int seed = explained[random.below(explained.length)];
    for (int rivals = random.below(MOST_RIVALS + 1); rivals > 0; rivals--) {
      int rival = explained[random.below(explained.length)];
      seed = compound.paid(rival) > compound.paid(seed) ? rival : seed;
    }
    return seed;
  }

  private static boolean isNew(int point, int[] sample, int count) {
    for (int i = 0; i < count; i++) {
      if (sample[i] == point) {
        return false;
      }
    }
    return true;
  }
}
