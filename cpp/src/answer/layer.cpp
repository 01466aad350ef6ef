#include "answer/layer.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "scene/spacing.h"
#include "search/refitter.h"

namespace progx {
namespace {

// Refits from where the search ended, and from a model or with credences that it did not have.
constexpr int kNearSteps = 2;
constexpr int kFarSteps = 6;

struct Fit {
  Structure structure;
  DistanceField field;
  std::int64_t cost = 0;
};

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

Layer make_layer(const Scene& scene, const Energy& energy, const CompoundModel& compound) {
  Layer layer{scene, energy, {}, compound.labeling().offsets, compound.labeling().labels};
  for (int label = 1; label <= compound.size(); ++label) {
    layer.structures.push_back(compound.instance(label).structure);
  }
  return layer;
}

std::vector<std::vector<int>> group_by_label(const std::vector<int>& labels, int instances) {
  std::vector<std::vector<int>> groups(instances + 1);
  for (int i = 0; i < static_cast<int>(labels.size()); ++i) {
    groups[labels[i]].push_back(i);
  }
  return groups;
}

void defer_loose(Layer& layer) {
  constexpr double kLoose = 10;         // times the sigma ...
  constexpr double kTightShare = 0.25;  // ... within which this share of the explained points lie
  std::vector<double> sigmas;
  for (const int label : layer.labels) {
    if (label > 0) {
      sigmas.push_back(layer.structures[label - 1].sigma);
    }
  }
  if (sigmas.empty()) {
    return;
  }
  const double loose = kLoose * quantile(sigmas, kTightShare);
  std::vector<int> renamed(layer.size() + 1);
  int kept = 0;
  for (int label = 1; label <= layer.size(); ++label) {
    if (layer.structures[label - 1].sigma <= loose) {
      layer.structures[kept] = layer.structures[label - 1];
      renamed[label] = ++kept;
      layer.offsets[kept] = layer.offsets[label];
    }
  }
  layer.structures.resize(kept);
  layer.offsets.resize(kept + 1);
  for (int& label : layer.labels) {
    label = renamed[label];
  }
}

void polish(const Problem& problem, const Points& points, std::vector<int>& labels, Layer& layer) {
  const std::vector<std::vector<int>> groups = group_by_label(labels, layer.size());
  const std::vector<float> credences = problem.frame().credences(points.row(0), points.size());
  problem.workers.for_each(layer.size(), [&](int index, int worker) {
    const std::vector<int>& members = groups[index + 1];
    const int count = static_cast<int>(members.size());
    Points own(count, points.dimension());
    std::vector<int> all(count);
    std::vector<float> own_credences(credences.empty() ? 0 : count);
    for (int i = 0; i < count; ++i) {
      std::copy_n(points.row(members[i]), points.dimension(), own.row(i));
      all[i] = i;
      if (!credences.empty()) {
        own_credences[i] = credences[members[i]];
      }
    }
    own.fill_columns();
    Refitter refitter(problem, own, layer.energy, std::move(own_credences));
    Structure& structure = layer.structures[index];
    const int steps = credences.empty() ? kNearSteps : kFarSteps;
    Fit best = descend(problem, refitter, structure, all, steps, worker);
    const std::vector<float> alike(count, 1);
    const std::optional<Model> other =
        problem.model_class(structure.spec)
            .look_alike(own, {all.data(), alike.data(), count}, best.structure.model);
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
