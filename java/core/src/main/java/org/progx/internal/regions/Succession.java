package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.FEW_POINTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.progx.internal.engine.Instance;
import org.progx.internal.models.Model;
import org.progx.internal.models.Structure;

/** Follows structures from one scene to the next. */
public final class Succession {
  /** In scene sizes, of a structure from one scene to the next. */
  private static final double FARTHEST_MOVE = 0.03;

  /** One point that is this many times as far spares measuring the rest. */
  private static final double SCREEN_REACHES = 3;

  private record Pairing(double distance, int index, int label) {}

  private Succession() {}

  /** Tells each region which starting instance it continues, if any: the closest pairs first. */
  public static void findPredecessors(Fitter fitter, List<Instance> start, Regions regions) {
    List<Spread> spreads =
        regions.list.stream().map(region -> new Spread(region.members, FEW_POINTS)).toList();
    List<Pairing> pairings = new ArrayList<>();
    for (int index = 0; index < start.size(); index++) {
      int spec = start.get(index).spec();
      Model model = fitter.problem.modelClass(spec).restore(start.get(index));
      if (model == null) {
        continue;
      }
      Structure earlier = new Structure(spec, model, 0, 0);
      for (int label = 1; label <= regions.size(); label++) {
        double reach = FARTHEST_MOVE + 2 * regions.get(label).scale();
        Spread spread = spreads.get(label - 1);
        if (regions.get(label).spec() == spec
            && fitter.distance(earlier, spread.point(0)) < SCREEN_REACHES * reach) {
          double distance = fitter.deviation(earlier, spread);
          if (distance < reach) {
            pairings.add(new Pairing(distance, index, label));
          }
        }
      }
    }
    pairings.sort(Comparator.comparingDouble(Pairing::distance));
    boolean[] continued = new boolean[start.size()];
    for (Pairing pairing : pairings) {
      Region region = regions.get(pairing.label);
      if (region.structure.predecessor() == 0 && !continued[pairing.index]) {
        region.structure = region.structure.withPredecessor(pairing.index + 1);
        continued[pairing.index] = true;
      }
    }
  }
}
