#include "fitting/optimizer.h"

#include <algorithm>
#include <iterator>

namespace progx {
namespace {

// A change is news if it adds an instance, or saves this share of a label cost.
constexpr double kNews = 0.5;

constexpr int kMergeSteps = 3;
constexpr int kMergePoints = 128;

// Instances that do not touch are tried as one only if the smaller lies within this many sigmas of
// the larger, or half of its points do.
constexpr double kMergeReach = 12;

bool lies_near(const ActiveInstance& instance, const std::vector<int>& points) {
  const double reach = kMergeReach * instance.structure.sigma;
  const auto near = std::count_if(points.begin(), points.end(), [&](int point) {
    return instance.field->squared[point] < reach * reach;
  });
  return 2 * static_cast<std::size_t>(near) >= points.size();
}

std::int64_t paid_by(const CompoundModel& compound, const std::vector<int>& points) {
  std::int64_t total = 0;
  for (const int point : points) {
    total += compound.paid(point);
  }
  return total;
}

// A new instance that takes most of a followed one's points is followed in its place.
void pass_on_predecessors(const CompoundModel& before, CompoundModel& after) {
  for (int label = 1; label <= before.size(); ++label) {
    const int predecessor = before.instance(label).structure.predecessor;
    bool followed = predecessor == 0;
    for (int other = 1; other <= after.size(); ++other) {
      followed = followed || after.instance(other).structure.predecessor == predecessor;
    }
    if (followed) {
      continue;
    }
    std::vector<int> votes(after.size() + 1);
    for (const int point : before.members(label)) {
      const int heir = after.labeling().labels[point];
      if (2 * ++votes[heir] > before.support(label) && heir > 0 &&
          after.instance(heir).structure.predecessor == 0) {
        after.set_predecessor(heir, predecessor);
      }
    }
  }
}

}  // namespace

Optimizer::Optimizer(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      energy_(energy),
      refitter_(problem, scene.points, energy),
      pearl_(problem, scene, energy) {}

bool Optimizer::integrate(const Proposal& proposal, CompoundModel& compound) {
  problem_.budget.enter(Stage::kOptimization);
  const std::int64_t energy_before = compound.energy();
  const int size_before = compound.size();
  CompoundModel trial = compound;
  activate(proposal, trial);
  if (!adopt(std::move(trial), compound)) {
    return false;
  }
  simplify(compound, compound.size());
  return compound.size() > size_before ||
         static_cast<double>(energy_before - compound.energy()) >
             kNews * static_cast<double>(energy_.label_cost(proposal.structure) + kCostUnit);
}

void Optimizer::activate(const Proposal& proposal, CompoundModel& trial) const {
  auto field = std::make_shared<DistanceField>();
  refitter_.measure(proposal.structure, *field);
  refitter_.price(proposal.structure, *field);
  const int label = trial.add({proposal.structure, std::move(field), true});
  for (const int point : proposal.members) {
    trial.assign(point, label);
  }
  trial.update_offsets();
}

bool Optimizer::adopt(CompoundModel trial, CompoundModel& compound) {
  problem_.budget.enter(Stage::kOptimization);
  pearl_.settle(trial, compound.energy());
  if (trial.energy() >= compound.energy()) {
    return false;
  }
  pass_on_predecessors(compound, trial);
  compound = std::move(trial);
  return true;
}

bool Optimizer::simplify(CompoundModel& compound, int first_label) {
  problem_.budget.enter(Stage::kOptimization);
  const std::int64_t before = compound.energy();
  int label = compound.size();
  while (label >= std::max(first_label, 1) && !problem_.budget.spent()) {
    simplify_instance(compound, label);
    label = std::min(label - 1, compound.size());
  }
  return compound.energy() < before;
}

bool Optimizer::simplify_instance(CompoundModel& compound, int label) {
  // What the edges between this instance and each other label cost.
  std::vector<std::int64_t> boundaries(compound.size() + 1);
  for (const int point : compound.members(label)) {
    for (const NeighborGraph::Arc& arc : energy_.graph().arcs(point)) {
      const int other = compound.labeling().labels[arc.to];
      boundaries[other] += other == 0 ? arc.outlier_weight : arc.weight;
    }
  }
  boundaries[label] = 0;
  for (int other = 1; other < label && !problem_.budget.spent(); ++other) {
    if (try_merge(compound, label, other, boundaries[other])) {
      return true;
    }
  }
  std::int64_t boundary = 0;
  for (const std::int64_t part : boundaries) {
    boundary += part;
  }
  return try_removal(compound, label, boundary);
}

bool Optimizer::try_merge(CompoundModel& compound, int a, int b, std::int64_t boundary) {
  const int larger = compound.support(a) > compound.support(b) ? a : b;
  const int smaller = a + b - larger;
  const std::vector<int> joining = compound.members(smaller);
  if (boundary == 0 && !lies_near(compound.instance(larger), joining)) {
    return false;
  }
  const std::vector<int> staying = compound.members(larger);
  std::vector<int> members;
  std::merge(staying.begin(), staying.end(), joining.begin(), joining.end(),
             std::back_inserter(members));
  const std::vector<std::int64_t>& label_costs = compound.labeling().label_costs;
  const std::int64_t apart =
      paid_by(compound, members) + label_costs[a] + label_costs[b] + boundary;

  // With no residuals to go by, the first step weighs all points alike.
  Structure structure = compound.instance(larger).structure;
  auto field = std::make_shared<DistanceField>();
  field->squared.resize(compound.instance(larger).field->squared.size());
  std::int64_t together = 0;
  for (int step = 0; step < kMergeSteps; ++step) {
    const std::int64_t last = together;
    if (!refitter_.step(structure, members, kMergePoints, *field)) {
      return false;
    }
    together = refitter_.total_cost(structure, members, *field);
    if (step > 0 && together - 2 * (last - together) > apart + label_costs[smaller]) {
      return false;
    }
  }
  if (together > apart + label_costs[smaller] / 2) {
    return false;
  }
  CompoundModel trial = compound;
  trial.replace(larger, {structure, std::move(field), true});
  for (const int point : joining) {
    trial.assign(point, larger);
  }
  return adopt(std::move(trial), compound);
}

bool Optimizer::try_removal(CompoundModel& compound, int label, std::int64_t boundary) {
  const Labeling& labeling = compound.labeling();
  std::int64_t loss = 0;
  for (const int point : compound.members(label)) {
    const int heir = compound.runner_up(point);
    loss += compound.costs(heir)[point] + labeling.offsets[heir] - compound.paid(point);
  }
  if (loss > labeling.label_costs[label] + boundary) {
    return false;
  }
  CompoundModel trial = compound;
  trial.remove(label);
  return adopt(std::move(trial), compound);
}

}  // namespace progx
