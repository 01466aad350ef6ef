#include "search/optimization/pearl.h"

#include "evidence/chance.h"

namespace progx {
namespace {

constexpr int kMaxSweeps = 8;
constexpr int kRefitPoints = 512;

// An instance is refitted once it has won or lost more than one in this many of its points.
constexpr int kTurnover = 32;

// A refit of so many points, or a sweep that moves them, has converged when it saves less than
// this.
std::int64_t negligible_saving(int points) {
  return std::int64_t{kCostUnit} * (200 + points) / 100;
}

// A trial is given up when this many more sweeps like the last would not bring it to its target.
constexpr std::int64_t kHopefulSweeps = 3;

}  // namespace

Pearl::Pearl(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      scene_(scene),
      refitter_(problem, scene, energy),
      expansion_(energy.graph()) {}

bool Pearl::adopt(CompoundModel trial, CompoundModel& compound) {
  problem_.budget.enter(Stage::kOptimization);
  optimize(trial, compound);
  if (trial.energy() >= compound.energy()) {
    return false;
  }
  trial.inherit_predecessors(compound);
  compound = std::move(trial);
  return true;
}

void Pearl::optimize(CompoundModel& trial, const CompoundModel& present) {
  const std::int64_t target = present.energy();
  drop_small(trial);
  trial.reprice();
  std::vector<int> moved;  // labels whose costs may have changed
  for (int sweep = 0; sweep < kMaxSweeps && !problem_.budget.spent(); ++sweep) {
    const std::int64_t before = trial.energy();
    moved.assign(1, 0);
    for (int label = 1; label <= trial.size(); ++label) {
      const ActiveInstance& instance = trial.instance(label);
      if (instance.improving || instance.turnover * kTurnover > trial.support(label)) {
        refit(trial, label);
        moved.push_back(label);
      }
    }
    trial.reprice();
    for (int i = static_cast<int>(moved.size()) - 1; i >= 0 && !problem_.budget.spent(); --i) {
      expand(trial, moved[i]);
    }
    drop_small(trial);
    trial.reprice();
    const std::int64_t saved = before - trial.energy();
    if (saved < negligible_saving(trial.support(trial.size())) ||
        trial.energy() - kHopefulSweeps * saved > target) {
      break;
    }
  }
  while (trial.energy() < target && prune(trial, present.size() + 1)) {
    drop_small(trial);
    trial.reprice();
  }
}

void Pearl::refit(CompoundModel& trial, int label) {
  const std::vector<int> members = trial.members(label);
  Structure structure = trial.instance(label).structure;
  auto field = std::make_shared<DistanceField>(*trial.instance(label).field);
  std::int64_t saved = refitter_.total_cost(structure, members, *field);
  if (!refitter_.step(structure, members, kRefitPoints, *field)) {
    trial.note_refit(label, false);
    return;
  }
  saved -= refitter_.total_cost(structure, members, *field);
  if (saved > 0) {
    trial.replace(label,
                  {structure, std::move(field), saved >= negligible_saving(trial.support(label))});
  } else {
    trial.note_refit(label, false);
  }
}

void Pearl::expand(CompoundModel& trial, int label) {
  if (label > 0 && trial.support(label) == 0) {
    return;
  }
  for (const int point : expansion_.best_move(trial.labeling(), label, trial.costs(label)).points) {
    trial.assign(point, label);
  }
}

void Pearl::drop_small(CompoundModel& trial) const {
  for (int label = trial.size(); label >= 1; --label) {
    const int spec = trial.instance(label).structure.spec;
    if (trial.support(label) < problem_.required_support(scene_, spec)) {
      trial.remove(label);
    }
  }
}

bool Pearl::prune(CompoundModel& trial, int label, int newcomer) {
  const std::vector<int> members = trial.members(label);
  const ActiveInstance& instance = trial.instance(label);
  if (problem_.class_count() > 1) {
    Structure structure = instance.structure;
    auto field = std::make_shared<DistanceField>(*instance.field);
    if (refitter_.prefer_simpler(structure, members, *field)) {
      trial.replace(label, {structure, std::move(field)});
      return true;
    }
  }
  if (significance(problem_, scene_, instance.structure, *instance.field, members, trial.labeling(),
                   label >= newcomer) <= 0) {
    trial.remove(label);
    return true;
  }
  trial.note_tested(label);
  return false;
}

// Repairs the first fault that it finds, if there is one. Labels from `newcomer` on are new.
bool Pearl::prune(CompoundModel& trial, int newcomer) {
  int smallest = trial.size();
  for (int label = trial.size(); label >= 1; --label) {
    if (!trial.instance(label).tested && prune(trial, label, newcomer)) {
      return true;
    }
    smallest = trial.support(label) < trial.support(smallest) ? label : smallest;
  }
  if (trial.size() > problem_.options.max_instances) {
    trial.remove(smallest);
    return true;
  }
  return false;
}

}  // namespace progx
