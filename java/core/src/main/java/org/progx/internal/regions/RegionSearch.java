package org.progx.internal.regions;

import static org.progx.internal.regions.Region.UNCLASSED;

import java.util.function.Predicate;
import org.progx.Stage;
import org.progx.internal.engine.Result;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;

/** The stages of a search by regions. */
public final class RegionSearch {
  // For a refit on the way, and for the last. More would move a model by far less than its noise.
  private static final int REFIT_POINTS = 256;
  private static final int LAST_REFIT_POINTS = 1 << 14;

  private static final int SEAM_ROUNDS = 2;
  private static final int YIELD_ROUNDS = 2;

  private RegionSearch() {}

  /** Proposes regions by growth, and optimises them together. */
  public static Regions findRegions(Fitter fitter) {
    Budget budget = fitter.problem.budget();
    budget.enter(Stage.PROPOSAL);
    Regions regions = Growth.growRegions(fitter);
    if (regions.size() == 0) {
      return regions;
    }
    budget.enter(Stage.OPTIMIZATION);
    relabelAndRefit(fitter, regions);
    for (int round = 0; round < SEAM_ROUNDS; round++) {
      Seams.moveSeams(fitter, regions);
      fitter.regroup(regions, REFIT_POINTS);
    }
    Merger.mergeRegions(fitter, regions);
    releaseWhere(fitter, regions, region -> region.evidence < 1);
    if (budget.spent()) {
      return regions;
    }
    chooseClasses(fitter, regions);
    Splitter.splitRegions(fitter, regions);
    relabelAndRefit(fitter, regions);
    Merger.mergeRegions(fitter, regions);
    relabelAndRefit(fitter, regions);
    Sensor sensor = new Sensor(fitter, regions);
    double thickest = sensor.thickestTrusted();
    releaseWhere(
        fitter,
        regions,
        region -> region.evidence < 1 || region.scale() > thickest || sensor.hasSwollen(region));
    Novelty.dissolveRedundant(fitter, regions);
    Gaps.bridgeGaps(fitter, regions);
    fitter.regroup(regions, REFIT_POINTS);
    return regions;
  }

  /**
   * Validates and optimises what a sampled search found among their outliers. True if that added
   * any points.
   */
  public static boolean addSampled(Fitter fitter, Result found, Regions regions) {
    Budget budget = fitter.problem.budget();
    budget.enter(Stage.VALIDATION);
    int known = regions.size();
    if (found.instances().isEmpty() || !Adoption.adoptInstances(fitter, found, regions)) {
      regions.list.subList(known, regions.size()).clear();
      return false;
    }
    budget.enter(Stage.OPTIMIZATION);
    fitter.regroup(regions, REFIT_POINTS);
    Merger.mergeRegions(fitter, regions);
    Novelty.dissolveRedundant(fitter, regions);
    // Grown regions have reached across the edges of the new ones, and give way a ring at a time.
    for (int round = 0; round < YIELD_ROUNDS; round++) {
      Labeler.relabel(fitter, regions, 0);
      fitter.regroup(regions, REFIT_POINTS);
    }
    return true;
  }

  /** The last choice of classes, labels and models. No region is left unclassed. */
  public static void finishRegions(Fitter fitter, Regions regions) {
    fitter.problem.budget().enter(Stage.LABELING);
    chooseClasses(fitter, regions);
    Labeler.relabel(fitter, regions, 0);
    Gaps.bridgeGaps(fitter, regions);
    int[] labels = regions.labels;
    for (int point = 0; point < labels.length; point++) {
      if (labels[point] != 0 && regions.get(labels[point]).spec() == UNCLASSED) {
        labels[point] = 0;
      }
    }
    if (fitter.problem.options().separatePieces()) {
      fitter.regroup(regions, REFIT_POINTS);
      Separation.separateRegions(fitter, regions);
    }
    fitter.regroup(regions, LAST_REFIT_POINTS);
  }

  private static void relabelAndRefit(Fitter fitter, Regions regions) {
    Labeler.relabelAll(fitter, regions);
    fitter.regroup(regions, REFIT_POINTS);
  }

  private static void releaseWhere(Fitter fitter, Regions regions, Predicate<Region> fails) {
    for (int label = 1; label <= regions.size(); label++) {
      if (fails.test(regions.get(label))) {
        regions.release(label);
      }
    }
    fitter.regroup(regions, REFIT_POINTS);
  }

  private static void chooseClasses(Fitter fitter, Regions regions) {
    Workers.Task task =
        (index, worker) -> {
          if (!regions.get(index + 1).sampled) {
            fitter.chooseClass(regions.get(index + 1));
          }
        };
    fitter.problem.workers().forEach(regions.size(), task);
  }
}
