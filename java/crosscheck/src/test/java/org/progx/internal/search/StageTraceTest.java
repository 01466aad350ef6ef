package org.progx.internal.search;

import static org.progx.internal.evidence.Energy.COST_UNIT;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.progx.crosscheck.Trace;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.AlphaExpansion;
import org.progx.internal.graph.Labeling;
import org.progx.internal.graph.Move;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.Problem;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Random;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.RowSample;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.optimization.Optimizer;
import org.progx.internal.search.proposal.Proposal;
import org.progx.internal.search.proposal.Proposer;
import org.progx.internal.search.proposal.Sampler;

/** Repeats on the Java engine the calls of {@code cpp/test/search/stage_trace_test.cpp}. */
class StageTraceTest {
  private static final List<ModelType> TYPES = List.of(ModelType.values());
  private static final int STREAMS = 16;
  private static final int LABELS = 4;
  private static final int ROUNDS = 6;
  private static final int SAMPLES = 64;
  private static final int SAMPLE_SIZES = 7;

  private Trace trace;

  @BeforeEach
  void readTrace() throws IOException {
    trace = new Trace("stage_trace.txt");
  }

  @Test
  void tuningsStreamsGraphsCutsSamplesAndRoundsGiveTheNativeBits() {
    for (ModelType type : TYPES) {
      trace.enter(type.name());
      trace.expect("tuning", Defaults.SHIPPED.of(type.family()).values());
    }
    for (int key = 0; key < STREAMS; key++) {
      replayStream(key);
    }
    do {
      replayCase();
    } while (trace.isAt("case"));
    trace.expectEnd();
  }

  private void replayStream(int key) {
    Random random = new Random(Random.mix(key), key % 3, key * 1000);
    long bits = random.next();
    trace.enter("key " + key);
    trace.expect(
        "stream",
        (double) (bits >>> 32),
        (double) (bits & 0xFFFFFFFFL),
        random.below(1 << key),
        random.chance(0.5) ? 1 : 0);
  }

  private void replayCase() {
    double[] header = trace.next("case");
    List<ModelSpec> specs =
        Arrays.stream(trace.nextIntegers("types")).mapToObj(TYPES::get).map(ModelSpec::of).toList();
    double[] rows = trace.next("rows");
    int dimension = (int) header[0];
    Input input = new Input(rows, null, rows.length / dimension, dimension);
    Options options = optionsWith(header[1], header[2], header[3]);
    trace.enter(specs + ", " + options.energy());
    try (Workers workers = new Workers(1)) {
      RowKeys keys = new RowKeys(input, /* gaps= */ false, 0, workers);
      RowSample sample = keys.draw(input.count(), RowKeys.NONE_EXCLUDED, workers);
      int[] all = IntStream.range(0, input.count()).toArray();
      Budget budget = new Budget(Long.MAX_VALUE, Observer.NONE);
      Problem problem = Problem.of(input, specs, options, all, workers, budget);
      Scene scene = Objects.requireNonNull(problem.sceneOf(sample));
      Energy energy = Energy.make(problem, scene);
      replayNeighborhoods(scene, energy);
      replayMoves(energy.graph());
      replayRounds(problem, scene, energy);
    }
  }

  private static Options optionsWith(double threshold, double edgeWeight, double labelCost) {
    return new Options(
        threshold,
        /* minSupport= */ 0,
        /* maxInstances= */ Integer.MAX_VALUE,
        /* confidence= */ 0.95,
        /* spatialCoherence= */ 1,
        /* separatePieces= */ false,
        threshold > 0 ? EnergyType.TRUNCATED_QUADRATIC : EnergyType.ADAPTIVE,
        edgeWeight,
        labelCost,
        /* seed= */ 0,
        /* threads= */ 1,
        /* timeLimitNanos= */ Long.MAX_VALUE,
        /* tuning= */ null);
  }

  private void replayNeighborhoods(Scene scene, Energy energy) {
    int each = scene.neighborCount;
    trace.expectIntegers(
        "points", IntStream.range(0, scene.size()).map(scene.points::source).toArray());
    trace.expectIntegers("shuffled", scene.shuffled);
    trace.expectIntegers(
        "neighbors",
        IntStream.range(0, scene.size() * each)
            .map(i -> scene.neighbor(i / each, i % each))
            .toArray());
    NeighborGraph graph = energy.graph();
    IntStream.Builder arcs = IntStream.builder();
    for (int point = 0; point < scene.size(); point++) {
      for (int arc = graph.firstArc(point); arc < graph.firstArc(point + 1); arc++) {
        IntStream.of(point, graph.to(arc), graph.weight(arc), graph.outlierWeight(arc))
            .forEach(arcs);
      }
    }
    trace.expectIntegers("arcs", arcs.build().toArray());
    trace.expectIntegers("outliers", energy.outlierCosts());
  }

  private void replayMoves(NeighborGraph graph) {
    int size = graph.size();
    Labeling labeling =
        new Labeling(
            new int[size], new int[size], new int[LABELS], new int[LABELS], new long[LABELS]);
    Arrays.fill(labeling.costs, COST_UNIT / 2);
    Arrays.fill(labeling.labelCosts, COST_UNIT);
    labeling.sizes[0] = size;
    AlphaExpansion expansion = new AlphaExpansion(graph);
    Random random = new Random(1, 0, 0);
    int[] costs = new int[size];
    for (int alpha = 1; alpha < LABELS; alpha++) {
      Arrays.setAll(costs, point -> random.below(8 * COST_UNIT) - 4 * COST_UNIT);
      trace.expectIntegers("cut", expansion.bestNewLabel(labeling, costs, COST_UNIT).points());
      Move move = expansion.bestMove(labeling, alpha, costs);
      trace.expectIntegers("expansion", move.points());
      trace.expect("change", (double) move.change());
      for (int point : move.points()) {
        labeling.sizes[labeling.labels[point]]--;
        labeling.sizes[alpha]++;
        labeling.labels[point] = alpha;
        labeling.costs[point] = costs[point];
      }
    }
  }

  private void replayRounds(Problem problem, Scene scene, Energy energy) {
    CompoundModel compound = new CompoundModel(scene, energy);
    Proposer proposer = new Proposer(problem, scene, energy);
    Optimizer optimizer = new Optimizer(problem, scene, energy);
    for (int round = 0; round < ROUNDS; round++) {
      replaySamples(new Sampler(scene, problem.tuning().sampleGrowth(), compound), round);
      Proposal proposal = proposer.propose(compound, SAMPLES);
      if (proposal != null) {
        trace.expectIntegers("members", proposal.members());
        trace.expect(
            "worth", proposal.structure().sigma(), (double) proposal.gain(), proposal.merit());
        optimizer.integrate(proposal, compound);
      }
      trace.expectIntegers("labels", compound.labeling().labels);
      trace.expect("energy", (double) compound.energy());
    }
  }

  private void replaySamples(Sampler sampler, int round) {
    IntStream.Builder points = IntStream.builder();
    for (int index = 0; index < SAMPLES; index++) {
      int[] sample = new int[2 + index % SAMPLE_SIZES];
      if (sampler.draw(new Random(0, round, index), sample.length, sample)) {
        Arrays.stream(sample).forEach(points);
      }
    }
    trace.expectIntegers("samples", points.build().toArray());
  }
}
