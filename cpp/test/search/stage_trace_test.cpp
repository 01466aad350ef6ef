// Records what the stages of the loop make of generated inputs. StageTraceTest, in java/crosscheck,
// repeats the calls on the Java engine and expects the same bits.
#include <gtest/gtest.h>

#include <array>
#include <cstring>

#include "fit/scenes.h"
#include "graph/apply_move.h"
#include "scene/random.h"
#include "search/optimization/optimizer.h"
#include "search/proposal/proposer.h"
#include "trace.h"

namespace progx {
namespace {

constexpr int kStreams = 16;
constexpr int kLabels = 4;
constexpr int kRounds = 6;
constexpr int kSamples = 64;

using Integers = std::vector<std::int64_t>;

void add_tunings(Trace& trace) {
  for (int type = 0; type < kModelTypeCount; ++type) {
    std::array<double, sizeof(Tuning) / sizeof(double)> values{};
    std::memcpy(values.data(), description_of(static_cast<ModelType>(type)).defaults,
                sizeof values);
    trace.add("tuning", values);
  }
}

void add_streams(Trace& trace) {
  for (int key = 0; key < kStreams; ++key) {
    Random random(mix(key), key % 3, key * 1000);
    const std::uint64_t bits = random.next();
    trace.add("stream", Integers{static_cast<std::int64_t>(bits >> 32),
                                 static_cast<std::int64_t>(bits & 0xFFFFFFFFU),
                                 random.below(1 << key), random.chance(0.5) ? 1 : 0});
  }
}

void add_neighborhoods(const Stages& stages, Trace& trace) {
  trace.add("points", stages.scene->rows);
  trace.add("shuffled", stages.scene->shuffled);
  trace.add("neighbors", stages.scene->neighbors);
  Integers arcs;
  for (int point = 0; point < stages.scene->size(); ++point) {
    for (const NeighborGraph::Arc& arc : stages.energy->graph().arcs(point)) {
      arcs.insert(arcs.end(), {point, arc.to, arc.weight, arc.outlier_weight});
    }
  }
  trace.add("arcs", arcs);
  trace.add("outliers", stages.energy->outlier_costs());
}

// With random costs, which leave far more to the cut than those of a model do.
void add_moves(const Stages& stages, Trace& trace) {
  const int size = stages.scene->size();
  Labeling labeling{std::vector<int>(size), std::vector<std::int32_t>(size, kCostUnit / 2),
                    std::vector<int>(kLabels), std::vector<std::int32_t>(kLabels),
                    Integers(kLabels, kCostUnit)};
  labeling.sizes[0] = size;
  AlphaExpansion expansion(stages.energy->graph());
  Random random(1, 0, 0);
  std::vector<std::int32_t> costs(padded(size));
  for (int alpha = 1; alpha < kLabels; ++alpha) {
    for (int point = 0; point < size; ++point) {
      costs[point] = random.below(8 * kCostUnit) - 4 * kCostUnit;
    }
    trace.add("cut", expansion.best_new_label(labeling, costs.data(), kCostUnit).points);
    const Move& move = expansion.best_move(labeling, alpha, costs.data());
    EXPECT_FALSE(move.points.empty());
    trace.add("expansion", move.points);
    trace.add("change", Integers{move.change});
    apply(move, alpha, costs.data(), labeling);
  }
}

void add_samples(const Stages& stages, const CompoundModel& compound, int round, Trace& trace) {
  Sampler sampler(*stages.scene, stages.problem.tuning().sample_growth);
  sampler.focus(compound);
  std::vector<int> points;
  for (int index = 0; index < kSamples; ++index) {
    Random random(0, round, index);
    std::vector<int> sample(2 + index % (kMaxSampleSize - 1));
    if (sampler.draw(random, static_cast<int>(sample.size()), sample.data())) {
      points.insert(points.end(), sample.begin(), sample.end());
    }
  }
  trace.add("samples", points);
}

void add_rounds(const Stages& stages, Trace& trace) {
  CompoundModel compound(*stages.scene, *stages.energy);
  Proposer proposer(stages.problem, *stages.scene, *stages.energy);
  Optimizer optimizer(stages.problem, *stages.scene, *stages.energy);
  for (int round = 0; round < kRounds; ++round) {
    add_samples(stages, compound, round, trace);
    if (const std::optional<Proposal> proposal = proposer.propose(compound, kSamples)) {
      trace.add("members", proposal->members);
      trace.add("worth",
                {proposal->structure.sigma, static_cast<double>(proposal->gain), proposal->merit});
      optimizer.integrate(*proposal, compound);
    }
    trace.add("labels", compound.labeling().labels);
    trace.add("energy", Integers{compound.energy()});
  }
  EXPECT_GT(compound.size(), 1);
}

// A threshold chooses the truncated quadratic energy.
void add_case(const Drawing& drawing, const std::vector<ModelType>& types, double threshold,
              Trace& trace) {
  const Input input = drawing.input();
  Options options;
  options.threshold = threshold;
  options.energy = threshold > 0 ? EnergyType::kTruncatedQuadratic : EnergyType::kAdaptive;
  options.edge_weight = 0.1;
  options.label_cost = 10;
  trace.add("case", {1.0 * input.dimension, threshold, options.edge_weight, options.label_cost});
  trace.add("types", types);
  const std::ptrdiff_t numbers = std::ptrdiff_t{input.count} * input.dimension;
  trace.add("rows", std::vector<double>(input.coordinates, input.coordinates + numbers));
  const Stages stages(input, types, options);
  add_neighborhoods(stages, trace);
  add_moves(stages, trace);
  add_rounds(stages, trace);
}

TEST(StageTrace, RecordsEveryStageUnderBothEnergies) {
  Trace trace("stage_trace.txt");
  add_tunings(trace);
  add_streams(trace);
  add_case(star(5), {ModelType::kLine, ModelType::kCircle}, 0, trace);
  add_case(star(5), {ModelType::kLine}, 0.01, trace);
  add_case(room(1500), {ModelType::kPlane, ModelType::kCylinder}, 0, trace);
  EXPECT_TRUE(trace.flush());
}

}  // namespace
}  // namespace progx
