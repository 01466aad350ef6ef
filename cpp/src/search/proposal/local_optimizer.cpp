#include "search/proposal/local_optimizer.h"

#include <algorithm>
#include <limits>

#include "evidence/chance.h"

namespace progx {
namespace {

// Points enough to steer a refit, and to choose a sigma.
constexpr int kRefitPoints = 128;
constexpr int kProbes = 128;

// A rough hypothesis wins scattered points that no cut would give it, so the first steps make none.
constexpr int kUncutSteps = 3;
constexpr int kCutSteps = 6;

// A band that saves energy but does not beat chance may span several structures, so the hypothesis,
// or an initial guess from its points, is tried once more with a sigma this many times smaller.
constexpr int kAttempts = 2;
constexpr double kTightening = 4;

// A proposal is given up when this many more steps like the last would not make it worth a trial.
constexpr std::int64_t kHopefulSteps = 2;

// A step that adds little to the gain is the last.
bool is_growth(std::int64_t before, std::int64_t after) {
  return after - before > before / 20;
}

// PEARL can gain more than the proposal's own cut shows, as the instances that lose points tighten.
constexpr double kLeastShareOfLabelCost = 0.5;

// The saving, in cost steps, that a nat of surprise accounts for. A wide band across several
// structures saves much, as they are denser than the whole scene, but is no denser than its sides.
double worth_of_a_nat(const Problem& problem, int spec) {
  constexpr double kTrust = 2;
  return kTrust * kCostUnit * problem.tuning(spec).scale_weight /
         problem.model_class(spec).codimension();
}

}  // namespace

LocalOptimizer::LocalOptimizer(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      scene_(scene),
      energy_(energy),
      refitter_(problem, scene, energy),
      expansion_(energy.graph()) {}

Proposal LocalOptimizer::refine(const Structure& hypothesis, const CompoundModel& compound,
                                const std::vector<float>& inlier_bounds, Span region, int worker) {
  first_ = region.first;
  last_ = std::min(region.first + region.count, scene_.size());
  ceiling_ = energy_.max_sigma(hypothesis.spec);
  Structure start = hypothesis;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    Structure structure = start;
    if (!grow(structure, compound, inlier_bounds)) {
      break;
    }
    refitter_.prefer_simpler(structure, members_, field_);
    Proposal proposal = cut_and_refit(structure, compound, worker);
    const auto label_cost = static_cast<double>(energy_.label_cost(proposal.structure));
    const auto gain = static_cast<double>(proposal.gain);
    if (gain <= kLeastShareOfLabelCost * label_cost) {
      break;
    }
    refitter_.measure(proposal.structure, field_);
    const double nats = significance(problem_, scene_, proposal.structure, field_, proposal.members,
                                     compound.labeling(), true);
    if (nats > 0) {
      proposal.merit =
          std::min(gain - label_cost, nats * worth_of_a_nat(problem_, proposal.structure.spec));
      return proposal;
    }
    start = refitter_.initial_guess(proposal.structure, proposal.members).value_or(hypothesis);
    ceiling_ = proposal.structure.sigma / kTightening;
  }
  return {hypothesis, {}, 0, 0};
}

Proposal LocalOptimizer::adjust(const Structure& earlier, const CompoundModel& compound,
                                const std::vector<float>& inlier_bounds) {
  first_ = 0;
  last_ = scene_.size();
  ceiling_ = energy_.max_sigma(earlier.spec);
  Structure structure = earlier;
  const bool grown = grow(structure, compound, inlier_bounds);
  return {structure, grown ? members_ : std::vector<int>(), 0, 0};
}

Proposal LocalOptimizer::cut_and_refit(Structure structure, const CompoundModel& compound,
                                       int worker) {
  Proposal best{structure, {}, 0, 0};
  for (int step = 0; step < kCutSteps && !problem_.budget.spent(worker); ++step) {
    const int presumed = static_cast<int>(members_.size());
    const std::int32_t offset = energy_.offset(structure, presumed);
    const Move& move = expansion_.best_new_label(compound.labeling(), field_.costs.data(), offset);
    members_ = move.points;
    const int support = static_cast<int>(members_.size());
    const std::int64_t gain =
        std::int64_t{offset - energy_.offset(structure, support)} * support - move.change;
    const bool hopeful =
        gain + kHopefulSteps * (gain - best.gain) > energy_.label_cost(structure) / 2;
    const bool growing =
        hopeful && is_growth(best.gain, gain) && (step == 0 || support != presumed);
    if (gain > best.gain) {
      best = {structure, members_, gain, 0};
    }
    if (!growing || !refitter_.step(structure, members_, kRefitPoints, field_)) {
      break;
    }
  }
  return best;
}

bool LocalOptimizer::grow(Structure& structure, const CompoundModel& compound,
                          const std::vector<float>& inlier_bounds) {
  refitter_.measure(structure, field_);
  std::int64_t gain = 0;
  for (int step = 0; step < kUncutSteps; ++step) {
    const std::int64_t last = gain;
    const int support = step < 2 ? choose_sigma(structure, compound, inlier_bounds, step > 0)
                                 : static_cast<int>(members_.size());
    if (support == 0) {
      return false;
    }
    gain = select_gainers(structure, compound, support);
    if ((step > 0 && !is_growth(last, gain)) ||
        !refitter_.step(structure, members_, kRefitPoints, field_)) {
      break;
    }
  }
  return static_cast<double>(gain) >
         kLeastShareOfLabelCost * static_cast<double>(energy_.label_cost(structure));
}

int LocalOptimizer::choose_sigma(Structure& structure, const CompoundModel& compound,
                                 const std::vector<float>& inlier_bounds, bool strict) {
  constexpr float kSlack = 9;  // on the squared residuals that score
  members_.resize(last_ - first_ + 1);
  int near = 0;
  for (int i = first_; i < last_; ++i) {
    members_[near] = i;
    near += field_.squared[i] < kSlack * energy_.scoring_limit(inlier_bounds[i]) ? 1 : 0;
  }
  const int count = std::min(near, kProbes);
  probes_.squared.assign(padded(count), 0);
  probes_.costs.resize(padded(count));
  paid_.resize(count);
  explained_.resize(count);
  for (int i = 0; i < count; ++i) {
    const int point = members_[static_cast<std::int64_t>(i) * near / count];
    probes_.squared[i] = field_.squared[point];
    paid_[i] = compound.paid(point);
    explained_[i] = compound.labeling().labels[point] != 0 ? 1 : 0;
  }
  const ResidualHistogram histogram(field_, compound.labeling(), first_, last_);
  double best_merit = std::numeric_limits<double>::lowest();
  int best_support = 0;
  int support = near;
  const double finest = energy_.min_sigma(structure.spec, structure.model);
  Structure candidate = structure;
  for (candidate.sigma = std::max(ceiling_, finest);;
       candidate.sigma = std::max(candidate.sigma / 2, finest)) {
    energy_.costs(candidate, probes_.squared.data(), padded(count), probes_.costs.data());
    const std::int32_t offset = energy_.offset(candidate, support);
    std::int64_t gain = 0;
    int winners = 0;
    int stolen = 0;
    for (int i = 0; i < count; ++i) {
      const std::int32_t saving = std::max(paid_[i] - probes_.costs[i] - offset, 0);
      gain += saving;
      winners += saving > 0 ? 1 : 0;
      stolen += saving > 0 ? explained_[i] : 0;
    }
    if (winners > 0) {
      support = static_cast<int>(static_cast<std::int64_t>(winners) * near / count);
      gain += std::int64_t{offset - energy_.offset(candidate, support)} * winners;
      const double significant = worth_of_a_nat(problem_, candidate.spec) *
                                 histogram.surprise(problem_, candidate, stolen * near / count);
      const double merit = std::min(static_cast<double>(gain) * near / count, significant) -
                           static_cast<double>(energy_.label_cost(candidate));
      if (merit > best_merit && support >= problem_.least_support(candidate.spec)) {
        best_merit = merit;
        best_support = support;
        structure.sigma = candidate.sigma;
      }
    }
    if (candidate.sigma <= finest) {
      break;
    }
  }
  refitter_.price(structure, field_);
  const double least =
      (kLeastShareOfLabelCost - 1) * static_cast<double>(energy_.label_cost(structure));
  return !strict || best_merit > least ? best_support : 0;
}

std::int64_t LocalOptimizer::select_gainers(const Structure& structure,
                                            const CompoundModel& compound, int support) {
  const std::int32_t offset = energy_.offset(structure, support);
  members_.resize(last_ - first_ + 1);
  int count = 0;
  std::int64_t gain = 0;
  for (int i = first_; i < last_; ++i) {
    const std::int32_t saving = std::max(compound.paid(i) - field_.costs[i] - offset, 0);
    members_[count] = i;
    count += saving > 0 ? 1 : 0;
    gain += saving;
  }
  members_.resize(count);
  return gain;
}

}  // namespace progx
