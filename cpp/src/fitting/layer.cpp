#include "fitting/layer.h"

#include <algorithm>

#include "fitting/refitter.h"
#include "fitting/spacing.h"

namespace progx {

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
  constexpr int kSteps = 2;
  const std::vector<std::vector<int>> groups = group_by_label(labels, layer.size());
  problem.workers.for_each(layer.size(), [&](int index, int worker) {
    const std::vector<int>& members = groups[index + 1];
    const int count = static_cast<int>(members.size());
    Points own(count, points.dimension());
    std::vector<int> all(count);
    for (int i = 0; i < count; ++i) {
      std::copy_n(points.row(members[i]), points.dimension(), own.row(i));
      all[i] = i;
    }
    own.fill_columns();
    Refitter refitter(problem, own, layer.energy);
    Structure& structure = layer.structures[index];
    DistanceField field;
    refitter.measure(structure, field);
    refitter.price(structure, field);
    for (int step = 0; step < kSteps && !problem.budget.spent(worker); ++step) {
      const std::int64_t before = refitter.total_cost(structure, all, field);
      Structure refitted = structure;
      if (!refitter.step(refitted, all, count, field) ||
          refitter.total_cost(refitted, all, field) > before) {
        break;
      }
      structure = refitted;
      for (int i = 0; i < count; ++i) {
        labels[members[i]] = field.costs[i] == kForbidden ? 0 : index + 1;
      }
    }
  });
}

}  // namespace progx
