#include "search/optimization/moves.h"

#include <algorithm>
#include <iterator>
#include <optional>

#include "search/optimization/partition.h"

namespace progx {
namespace {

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

}  // namespace

Moves::Moves(const Problem& problem, const Scene& scene, const Energy& energy, Pearl& pearl)
    : problem_(problem),
      scene_(scene),
      energy_(energy),
      pearl_(pearl),
      refitter_(problem, scene, energy) {}

bool Moves::simplify(CompoundModel& compound, int first_label) {
  problem_.budget.enter(Stage::kOptimization);
  const std::int64_t before = compound.energy();
  int label = compound.size();
  while (label >= std::max(first_label, 1) && !problem_.budget.spent()) {
    simplify_instance(compound, label);
    label = std::min(label - 1, compound.size());
  }
  return compound.energy() < before;
}

bool Moves::simplify_instance(CompoundModel& compound, int label) {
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
  return try_removal(compound, label, boundary) || try_richer(compound, label);
}

// A thin pole passes for a loose plane until a cylinder is tried on all its points.
bool Moves::try_richer(CompoundModel& compound, int label) {
  const Structure present = compound.instance(label).structure;
  for (int spec = 0; spec < problem_.class_count(); ++spec) {
    if (!problem_.is_simpler(present.spec, spec)) {
      continue;
    }
    const std::vector<int> members = compound.members(label);
    const std::int64_t to_beat = paid_by(compound, members) +
                                 compound.labeling().label_costs[label] -
                                 kRicherSaving * compound.support(label);
    Structure structure{spec, {}, present.sigma, present.predecessor};
    if (refitter_.solve_across(structure, members) &&
        fit_afresh(structure, members, to_beat) < to_beat) {
      CompoundModel trial = compound;
      trial.replace(label, {structure, std::make_shared<DistanceField>(field_)});
      return pearl_.adopt(std::move(trial), compound);
    }
  }
  return false;
}

bool Moves::try_merge(CompoundModel& compound, int a, int b, std::int64_t boundary) {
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

  const Structure& first = compound.instance(larger).structure;
  const Structure& second = compound.instance(smaller).structure;
  std::int64_t to_beat = apart + label_costs[smaller] / 2;
  std::optional<ActiveInstance> merged;
  for (int spec = 0; spec < problem_.class_count(); ++spec) {
    Structure structure{spec, spec == first.spec ? first.model : second.model, first.sigma,
                        first.predecessor};
    const bool started = spec == first.spec || spec == second.spec;
    if (started || (boundary > 0 && refitter_.solve_across(structure, members))) {
      const std::int64_t together = fit_afresh(structure, members, to_beat);
      if (together < to_beat) {
        to_beat = together;
        merged = {structure, std::make_shared<DistanceField>(field_)};
      }
    }
  }
  if (!merged) {
    return false;
  }
  CompoundModel trial = compound;
  trial.replace(larger, std::move(*merged));
  for (const int point : joining) {
    trial.assign(point, larger);
  }
  return pearl_.adopt(std::move(trial), compound);
}

// With no residuals to go by, the first step weighs all points alike.
std::int64_t Moves::fit_afresh(Structure& structure, const std::vector<int>& members,
                               std::int64_t to_beat) {
  field_.squared.assign(padded(scene_.size()), 0);
  std::int64_t cost = to_beat;
  for (int step = 0; step < kMergeSteps; ++step) {
    const std::int64_t last = cost;
    if (!refitter_.step(structure, members, kMergePoints, field_)) {
      break;
    }
    cost = refitter_.total_cost(structure, members, field_);
    if (step > 0 && cost - 2 * (last - cost) > to_beat) {
      break;
    }
  }
  return cost;
}

bool Moves::split(CompoundModel& compound) {
  problem_.budget.enter(Stage::kOptimization);
  const int before = compound.size();
  int label = 1;
  while (label <= compound.size() && !problem_.budget.spent()) {
    const int size = compound.size();
    const int least = problem_.required_support(scene_, compound.instance(label).structure.spec);
    for (const std::vector<int>& part : parts_of(scene_, energy_, compound, label, least + 1)) {
      if (try_split(compound, label, part)) {
        break;
      }
    }
    label += compound.size() > size ? 0 : 1;  // what stays may split again
  }
  return compound.size() > before;
}

// A row of poles lies on one plane or wide cylinder, so a side starts from an initial guess if it
// has one.
ActiveInstance Moves::refitted(const ActiveInstance& instance, const std::vector<int>& points) {
  Structure structure = instance.structure;
  auto field = std::make_shared<DistanceField>(*instance.field);
  if (const std::optional<Structure> initial_guess = refitter_.initial_guess(structure, points)) {
    structure = *initial_guess;
    refitter_.measure(structure, *field);
    refitter_.price(structure, *field);
  }
  for (int step = 0; step < kMergeSteps; ++step) {
    refitter_.step(structure, points, kMergePoints, *field);
  }
  return {structure, std::move(field)};
}

bool Moves::try_split(CompoundModel& compound, int label, const std::vector<int>& part) {
  const std::vector<int> members = compound.members(label);
  std::vector<int> rest;
  std::set_difference(members.begin(), members.end(), part.begin(), part.end(),
                      std::back_inserter(rest));
  const std::int64_t label_cost = compound.labeling().label_costs[label];
  const std::int64_t together = paid_by(compound, members) + label_cost;
  ActiveInstance leaving = refitted(compound.instance(label), part);
  ActiveInstance staying = refitted(compound.instance(label), rest);
  const std::int64_t apart = refitter_.total_cost(leaving.structure, part, *leaving.field) +
                             refitter_.total_cost(staying.structure, rest, *staying.field);
  if (apart > together + label_cost * 3 / 4) {
    return false;
  }
  leaving.structure.predecessor = 0;
  CompoundModel trial = compound;
  const int added = trial.add(std::move(leaving));
  trial.replace(label, std::move(staying));
  for (const int point : part) {
    trial.assign(point, added);
  }
  return pearl_.adopt(std::move(trial), compound);
}

bool Moves::try_removal(CompoundModel& compound, int label, std::int64_t boundary) {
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
  return pearl_.adopt(std::move(trial), compound);
}

}  // namespace progx
