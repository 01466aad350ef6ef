package org.progx.internal.search.proposal;

import static org.progx.internal.kernels.Kernels.BLOCK;
import static org.progx.internal.scene.Points.padded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.Stage;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Random;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Span;
import org.progx.internal.search.CompoundModel;

/** The proposal engine: GC-RANSAC, scored against what the compound model already explains. */
public final class Proposer {
  /** Samples in one task. */
  private static final int CHUNK = 32;

  // In a scene of over two blocks of this size, hypotheses are first scored on the block around
  // their seed, and only the best few of a task on the rest.
  private static final int LOCAL_BLOCK = 512;
  private static final int SURVIVORS = 6;

  // In a larger scene than this, the clutter in a model's unbounded band would drown a compact
  // structure, so the block around the seed counts several times more.
  private static final int LARGE_SCENE = 4096;
  private static final int LOCAL_WEIGHT = 3;

  /**
   * Hypotheses that a round optimises locally: those seeded on unexplained points find new
   * structures, and the others split or replace old ones. They get one more place late in a fit.
   */
  private static final int REFINED = 3;

  private static final int MOST_REFINED = REFINED + 1;

  private static final int KEPT = 12;

  /** A proposal waits its turn while fewer than one in this many of its points have an instance. */
  private static final int TAKEN_ONE_IN = 16;

  private final Problem problem;
  private final Scene scene;
  private final Energy energy;
  private final Span whole;
  private final LocalOptimizer[] optimizers; // per worker, or per hypothesis if those are fewer
  private final float[][] squared; // per worker
  private final float[][] inlierBounds; // per class
  private @Nullable Sampler sampler; // on the compound model in focus
  private long focusedEnergy;
  private List<Hypothesis> kept = new ArrayList<>(); // between rounds, best first
  private List<Proposal> refined = new ArrayList<>(); // against the model in focus, not yet given
  private double lastMerit;
  private long drawn;
  private int round;
  private boolean solved;

  /**
   * A model that has not been refined.
   *
   * @param seed a point on it
   * @param compact it scores mostly around its seed
   */
  private record Hypothesis(Structure structure, int seed, long score, boolean compact) {}

  public Proposer(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.scene = scene;
    this.energy = energy;
    whole = new Span(0, padded(scene.size()));
    optimizers = new LocalOptimizer[Math.min(problem.workers().size(), MOST_REFINED)];
    Arrays.setAll(optimizers, i -> new LocalOptimizer(problem, scene, energy));
    squared = new float[problem.workers().size()][whole.count()];
    inlierBounds = new float[problem.classCount()][whole.count()];
  }

  /**
   * One round of samples, spread over the classes. Gives the best proposal that it has not given
   * yet, if any is worth a trial. While a good one is waiting, it draws no samples.
   */
  public @Nullable Proposal propose(CompoundModel compound, int samples) {
    problem.budget().enter(Stage.PROPOSAL);
    Sampler focused = focus(compound);
    if (refined.stream().anyMatch(waiting -> 2 * waiting.merit() > lastMerit)) {
      return bestRefined();
    }
    round++;
    drawn += samples;
    List<List<Hypothesis>> found =
        new ArrayList<>(Collections.nCopies((samples + CHUNK - 1) / CHUNK, List.of()));
    Workers.Task generate =
        (chunk, worker) -> {
          if (!problem.budget().spent(worker)) {
            int last = Math.min((chunk + 1) * CHUNK, samples);
            found.set(chunk, generate(focused, chunk * CHUNK, last, worker));
          }
        };
    problem.workers().forEach(found.size(), generate);
    for (List<Hypothesis> part : found) {
      solved = solved || !part.isEmpty();
      kept.addAll(part);
    }
    List<Hypothesis> best = takeBest(compound);
    Proposal[] proposals = new Proposal[best.size()];
    Workers.Task refine = (i, worker) -> proposals[i] = refine(best.get(i), i, compound, worker);
    problem.workers().forEach(best.size(), refine);
    Collections.addAll(refined, proposals);
    return bestRefined();
  }

  /** Adjusts a structure from an earlier fit to this scene, before the first round. */
  public Proposal adjust(Structure earlier, CompoundModel compound) {
    problem.budget().enter(Stage.PROPOSAL);
    setInlierBounds(earlier.spec(), compound);
    return optimizers[0].adjust(earlier, compound, inlierBounds[earlier.spec()]);
  }

  public long samplesDrawn() {
    return drawn;
  }

  /** Whether any sample so far has determined a model. */
  public boolean hasSolved() {
    return solved;
  }

  private void setInlierBounds(int spec, CompoundModel compound) {
    int[] labels = compound.labeling().labels;
    for (int i = 0; i < labels.length; i++) {
      inlierBounds[spec][i] = energy.inlierBound(spec, compound.paid(i), labels[i] != 0);
    }
  }

  // The energy falls with every change, so it tells whether there was one.
  private Sampler focus(CompoundModel compound) {
    if (sampler != null && focusedEnergy == compound.energy()) {
      return sampler;
    }
    focusedEnergy = compound.energy();
    for (int spec = 0; spec < problem.classCount(); spec++) {
      setInlierBounds(spec, compound);
    }
    int[] labels = compound.labeling().labels;
    List<Proposal> untouched = new ArrayList<>();
    for (Proposal proposal : refined) {
      int[] members = proposal.members();
      int taken = 0;
      for (int point : members) {
        taken += Integer.signum(labels[point]);
      }
      if (taken * TAKEN_ONE_IN < members.length) {
        untouched.add(proposal);
      } else {
        kept.add(new Hypothesis(proposal.structure(), members[members.length / 2], 0, false));
      }
    }
    refined = untouched;
    kept.replaceAll(hypothesis -> rescore(hypothesis, 0));
    sampler = new Sampler(scene, problem.tuning().sampleGrowth(), compound);
    return sampler;
  }

  private List<Hypothesis> generate(Sampler focused, int first, int last, int worker) {
    List<Hypothesis> found = new ArrayList<>(SURVIVORS);
    int weakest = 0;
    for (int index = first; index < last; index++) {
      Random random = new Random(problem.options().seed(), round, index);
      int spec = index % problem.classCount();
      ModelClass modelClass = problem.modelClass(spec);
      int[] sample = new int[modelClass.sampleSize()];
      if (!focused.draw(random, sample.length, sample)) {
        continue;
      }
      for (Model model : modelClass.solve(scene.points, sample)) {
        long local = score(spec, model, blockAround(sample[0]), worker);
        if (found.size() == SURVIVORS && local <= found.get(weakest).score) {
          continue;
        }
        Hypothesis next = new Hypothesis(new Structure(spec, model, 0, 0), sample[0], local, false);
        if (found.size() < SURVIVORS) {
          found.add(next);
        } else {
          found.set(weakest, next);
        }
        weakest = weakestOf(found);
      }
    }
    if (blockAround(0).count() < whole.count()) {
      found.replaceAll(hypothesis -> rescore(hypothesis, worker));
    }
    return found;
  }

  private static int weakestOf(List<Hypothesis> found) {
    int weakest = 0;
    for (int i = 1; i < found.size(); i++) {
      weakest = found.get(i).score < found.get(weakest).score ? i : weakest;
    }
    return weakest;
  }

  private long score(int spec, Model model, Span region, int worker) {
    problem
        .modelClass(spec)
        .squaredResiduals(model, scene.points, region.first(), region.count(), squared[worker]);
    return energy.score(spec, model, squared[worker], inlierBounds[spec], region);
  }

  private Hypothesis rescore(Hypothesis hypothesis, int worker) {
    Structure structure = hypothesis.structure;
    int seed = hypothesis.seed;
    long score = score(structure.spec(), structure.model(), whole, worker);
    if (scene.size() <= LARGE_SCENE) {
      return new Hypothesis(structure, seed, score, false);
    }
    long local =
        LOCAL_WEIGHT * score(structure.spec(), structure.model(), blockAround(seed), worker);
    return new Hypothesis(structure, seed, score + local, local > score);
  }

  private Span blockAround(int point) {
    if (whole.count() <= 2 * LOCAL_BLOCK) {
      return whole;
    }
    int first = Math.max(padded(point) - LOCAL_BLOCK / 2, 0);
    return new Span(Math.min(first, whole.count() - LOCAL_BLOCK), LOCAL_BLOCK);
  }

  private List<Hypothesis> takeBest(CompoundModel compound) {
    kept.sort((a, b) -> Long.compare(b.score, a.score));
    boolean mostlyExplained = 2 * compound.support(0) < scene.size();
    int unexplained = compound.size() == 0 ? REFINED : compound.support(0) == 0 ? 0 : REFINED - 1;
    int explained = REFINED - unexplained + (mostlyExplained && unexplained > 0 ? 1 : 0);
    int[] places = {unexplained, explained};
    List<Structure> chosen = new ArrayList<>();
    refined.forEach(waiting -> chosen.add(waiting.structure()));
    List<Hypothesis> best = new ArrayList<>();
    List<Hypothesis> rest = new ArrayList<>();
    for (Hypothesis hypothesis : kept.subList(0, Math.min(4 * KEPT, kept.size()))) {
      int kind = Integer.signum(compound.labeling().labels[hypothesis.seed]);
      if (places[kind] > 0 && !anyCovers(chosen, hypothesis.seed)) {
        places[kind]--;
        best.add(hypothesis);
        chosen.add(hypothesis.structure);
      } else if (rest.size() < KEPT) {
        rest.add(hypothesis);
      }
    }
    kept = rest;
    return best;
  }

  private boolean anyCovers(List<Structure> structures, int point) {
    for (Structure structure : structures) {
      problem
          .modelClass(structure.spec())
          .squaredResiduals(
              structure.model(), scene.points, point / BLOCK * BLOCK, BLOCK, squared[0]);
      if (squared[0][point] < energy.scoringLimit(inlierBounds[structure.spec()][point])) {
        return true;
      }
    }
    return false;
  }

  private Proposal refine(Hypothesis hypothesis, int index, CompoundModel compound, int worker) {
    Structure structure = hypothesis.structure;
    Span region = hypothesis.compact ? blockAround(hypothesis.seed) : whole;
    LocalOptimizer optimizer = optimizers[problem.workers().size() > MOST_REFINED ? index : worker];
    return optimizer.refine(structure, compound, inlierBounds[structure.spec()], region, worker);
  }

  private @Nullable Proposal bestRefined() {
    refined.removeIf(Proposal::isHopeless);
    if (refined.isEmpty()) {
      return null;
    }
    int best = 0;
    for (int i = 1; i < refined.size(); i++) {
      best = refined.get(best).merit() < refined.get(i).merit() ? i : best;
    }
    Proposal proposal = refined.remove(best);
    lastMerit = Math.max(proposal.merit(), 0.0);
    return proposal;
  }
}
