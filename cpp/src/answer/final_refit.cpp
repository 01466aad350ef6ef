#include "answer/final_refit.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "search/refitter.h"

namespace progx {
namespace {

// Refits from where the search ended, and from a model or with row weights that it did not have.
constexpr int kNearSteps = 2;
constexpr int kFarSteps = 6;

struct Fit {
  Structure structure;
  DistanceField field;
  std::int64_t cost = 0;
};

// The points of a last refit need not be in the scene, which alone has costs. So each stands for
// the instance's mean point there.
std::int32_t mean_outlier_cost(const Findings& findings, const std::vector<int>& in_scene) {
  std::int64_t sum = 0;
  for (const int point : in_scene) {
    sum += findings.energy.outlier_costs()[point];
  }
  return static_cast<std::int32_t>(sum / std::max(static_cast<int>(in_scene.size()), 1));
}

// Refits for as long as the cost does not rise.
Fit descend(const Problem& problem, Refitter& refitter, const Structure& start,
            const std::vector<int>& members, int steps, int worker) {
  Fit best{start, {}, 0};
  refitter.measure(start, best.field);
  refitter.price(start, best.field);
  best.cost = refitter.total_cost(start, members, best.field);
  Fit next = best;
  for (int step = 0; step < steps && !problem.budget.spent(worker); ++step) {
    if (!refitter.step(next.structure, members, static_cast<int>(members.size()), next.field)) {
      break;
    }
    next.cost = refitter.total_cost(next.structure, members, next.field);
    if (next.cost > best.cost) {
      break;
    }
    best = next;
  }
  return best;
}

}  // namespace

void final_refit(const Problem& problem, const Points& points, std::vector<int>& labels,
                 Findings& findings) {
  const std::vector<std::vector<int>> groups = group_by_label(labels, findings.size());
  const std::vector<std::vector<int>> in_scene = group_by_label(findings.labels, findings.size());
  const std::vector<float> row_weights = problem.frame().row_weights(points.row(0), points.size());
  problem.workers.for_each(findings.size(), [&](int index, int worker) {
    const std::vector<int>& members = groups[index + 1];
    const int count = static_cast<int>(members.size());
    Points own(count, points.dimension());
    std::vector<int> all(count);
    std::vector<float> own_weights(row_weights.empty() ? 0 : count);
    for (int i = 0; i < count; ++i) {
      std::copy_n(points.row(members[i]), points.dimension(), own.row(i));
      all[i] = i;
      if (!row_weights.empty()) {
        own_weights[i] = row_weights[members[i]];
      }
    }
    own.fill_columns();
    const std::vector<std::int32_t> outlier_costs(count,
                                                  mean_outlier_cost(findings, in_scene[index + 1]));
    Refitter refitter(problem, own, findings.energy, outlier_costs, std::move(own_weights));
    Structure& structure = findings.structures[index];
    const int steps = row_weights.empty() ? kNearSteps : kFarSteps;
    Fit best = descend(problem, refitter, structure, all, steps, worker);
    const std::vector<float> alike(count, 1);
    const std::optional<Model> other =
        problem.model_class(structure.spec)
            .ambiguous_twin(own, {all.data(), alike.data(), count}, best.structure.model);
    if (other) {
      structure.model = *other;
      Fit rival = descend(problem, refitter, structure, all, kFarSteps, worker);
      if (rival.cost < best.cost) {
        best = std::move(rival);
      }
    }
    structure = best.structure;
    for (int i = 0; i < count; ++i) {
      labels[members[i]] = best.field.costs[i] == kForbidden ? 0 : index + 1;
    }
  });
}

}  // namespace progx
