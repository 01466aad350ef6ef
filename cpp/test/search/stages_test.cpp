// The stages of the loop, one at a time.
#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "fit/scenes.h"
#include "models/algebra/logarithm.h"
#include "search/progressive_x.h"

namespace progx {
namespace {

TEST(Logarithm, AgreesWithTheLibrarysOverEveryMagnitude) {
  for (int step = -2000; step <= 2000; ++step) {
    const double x = std::pow(1.37, step);
    ASSERT_NEAR(logarithm(x), std::log(x), 1e-7) << x;
  }
}

TEST(RowKeys, DrawEachDistinctFiniteRowOnce) {
  const std::vector<double> rows = {1, 2, 0.0, 5, 1, 2, NAN, 0, -0.0, 5, 2, 1, INFINITY, 1};
  Workers workers(1);
  const RowKeys keys({rows.data(), nullptr, 7, 2}, false, 0, workers);
  const RowSample all = keys.draw(3, {}, workers);
  EXPECT_EQ(keys.unusable(), 2);
  EXPECT_TRUE(all.complete);
  EXPECT_EQ(std::set<int>(all.rows.begin(), all.rows.end()), (std::set<int>{0, 1, 5}));
  EXPECT_FALSE(keys.draw(2, {}, workers).complete);
}

TEST(Sampler, DrawsDistinctPointsThatAreOnOneLineFarMoreOftenThanUniformOnes) {
  constexpr int kSamples = 2000;
  const Drawing drawing = star(11);
  const Stages stages(drawing.input(), {ModelType::kLine});
  const CompoundModel compound(*stages.scene, *stages.energy);
  Sampler sampler(*stages.scene, 0.5);
  sampler.focus(compound);
  int pure = 0;
  for (int index = 0; index < kSamples; ++index) {
    Random random(1, 1, index);
    int sample[2];
    ASSERT_TRUE(sampler.draw(random, 2, sample));
    ASSERT_NE(sample[0], sample[1]);
    const int label = drawing.truth()[stages.scene->rows[sample[0]]];
    pure += label > 0 && label == drawing.truth()[stages.scene->rows[sample[1]]] ? 1 : 0;
  }
  EXPECT_GT(pure, 4 * kSamples / 44);  // uniform pairs: one in 44
}

Options papers_energy() {
  Options options;
  options.energy = EnergyType::kTruncatedQuadratic;
  options.threshold = 0.01;
  options.edge_weight = 0.02;
  options.label_cost = 25;
  return options;
}

TEST(Optimizer, NeverRaisesTheEnergyAndKeepsItsAccountExact) {
  const Drawing drawing = star(11);
  for (const Options& options : {Options(), papers_energy()}) {
    const Stages stages(drawing.input(), {ModelType::kLine, ModelType::kCircle}, options);
    CompoundModel compound(*stages.scene, *stages.energy);
    Proposer proposer(stages.problem, *stages.scene, *stages.energy);
    Optimizer optimizer(stages.problem, *stages.scene, *stages.energy);
    Pearl pearl(stages.problem, *stages.scene, *stages.energy);
    Moves moves(stages.problem, *stages.scene, *stages.energy, pearl);
    std::int64_t last = compound.energy();
    const auto check = [&] {
      const std::int64_t energy = energy_of(compound.labeling(), stages.energy->graph());
      EXPECT_EQ(compound.energy(), energy);
      EXPECT_LE(energy, last);
      last = energy;
    };
    for (int round = 0; round < 25; ++round) {
      if (const std::optional<Proposal> proposal = proposer.propose(compound, 100)) {
        optimizer.integrate(*proposal, compound);
      }
      check();
      moves.split(compound);
      check();
      moves.simplify(compound, 1);
      check();
      optimizer.reorganize(compound);
      check();
    }
    EXPECT_GE(compound.size(), 10);
  }
}

TEST(Validator, RefusesAnActiveInstanceAndAProposalThatWasTried) {
  const Drawing drawing = star(7);
  const Stages stages(drawing.input(), {ModelType::kLine});
  CompoundModel compound(*stages.scene, *stages.energy);
  Proposer proposer(stages.problem, *stages.scene, *stages.energy);
  Validator validator(stages.problem, *stages.scene, *stages.energy);
  const Proposal first = proposer.propose(compound, 300).value();
  EXPECT_TRUE(validator.is_novel(first, compound));
  EXPECT_FALSE(validator.is_novel(first, compound));

  ASSERT_TRUE(Optimizer(stages.problem, *stages.scene, *stages.energy).integrate(first, compound));
  const Proposal again{compound.instance(1).structure, compound.members(1), 0, 0};
  EXPECT_FALSE(validator.is_novel(again, compound));
  EXPECT_TRUE(validator.is_novel(proposer.propose(compound, 300).value(), compound));
}

TEST(StoppingRule, BoundsUnseenSupportInInverseProportionToFruitlessSamples) {
  const Drawing drawing = star(7);
  const Stages stages(drawing.input(), {ModelType::kLine});
  const CompoundModel compound(*stages.scene, *stages.energy);
  StoppingRule rule(stages.problem, *stages.scene);
  EXPECT_DOUBLE_EQ(rule.unseen_support(compound), 700);
  rule.record(1000, false);
  const double bound = rule.unseen_support(compound);
  const double hit = bound / 700 * Sampler::kUnexplainedSeeds * stages.problem.tuning().hit_rate;
  EXPECT_NEAR(std::pow(1 - hit, 1000), 0.05, 0.001);
  rule.record(2000, false);
  EXPECT_DOUBLE_EQ(rule.unseen_support(compound), bound / 2);
  EXPECT_FALSE(rule.reached(compound));
  for (int round = 3; round < 20; ++round) {
    rule.record(std::int64_t{1000} * round, false);
  }
  EXPECT_TRUE(rule.reached(compound));
  rule.record(20000, true);
  EXPECT_FALSE(rule.reached(compound));
}

}  // namespace
}  // namespace progx
