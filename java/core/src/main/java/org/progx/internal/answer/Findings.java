package org.progx.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Spacing;
import org.progx.internal.search.CompoundModel;

/** What the search of one scene found, ready to be carried over to the input's rows. */
public final class Findings {
  // A loose instance has this many times the sigma within which this share of the points lie.
  private static final double LOOSE = 10;
  private static final double TIGHT_SHARE = 0.25;

  final Scene scene;
  final Energy energy;
  final List<Structure> structures = new ArrayList<>(); // label k is structure k - 1
  int[] offsets; // per label
  int[] labels; // per point of the scene

  public Findings(Scene scene, Energy energy, CompoundModel compound) {
    this.scene = scene;
    this.energy = energy;
    offsets = compound.labeling().offsets.clone();
    labels = compound.labeling().labels.clone();
    for (int label = 1; label <= compound.size(); label++) {
      structures.add(compound.structure(label));
    }
  }

  int size() {
    return structures.size();
  }

  Structure structure(int label) {
    return structures.get(label - 1);
  }

  /**
   * Drops the instances that are far looser than most of the scene. In a sample, such a one is
   * often a group of small structures, which a denser sample of what is left can tell apart.
   */
  public void deferLoose() {
    double[] sigmas =
        Arrays.stream(labels)
            .filter(label -> label > 0)
            .mapToDouble(label -> structure(label).sigma())
            .toArray();
    if (sigmas.length == 0) {
      return;
    }
    double loose = LOOSE * Spacing.quantile(sigmas, TIGHT_SHARE);
    int[] renamed = new int[size() + 1];
    int kept = 0;
    for (int label = 1; label <= size(); label++) {
      if (structure(label).sigma() <= loose) {
        structures.set(kept, structure(label));
        renamed[label] = ++kept;
        offsets[kept] = offsets[label];
      }
    }
    structures.subList(kept, size()).clear();
    for (int i = 0; i < labels.length; i++) {
      labels[i] = renamed[labels[i]];
    }
  }
}
