#include "search/compound_model.h"

namespace progx {

CompoundModel::CompoundModel(const Scene& scene, const Energy& energy) : energy_(&energy) {
  labeling_.labels.assign(scene.size(), 0);
  labeling_.costs.assign(costs(0), costs(0) + scene.size());
  labeling_.sizes = {scene.size()};
  labeling_.offsets = {0};
  labeling_.label_costs = {0};
  point_costs_ = energy_of(labeling_, energy.graph());
  reprice();
}

std::int64_t CompoundModel::energy() const {
  std::int64_t total = point_costs_;
  for (int label = 0; label <= size(); ++label) {
    if (support(label) > 0) {
      total +=
          std::int64_t{labeling_.offsets[label]} * support(label) + labeling_.label_costs[label];
    }
  }
  return total;
}

std::vector<int> CompoundModel::members(int label) const {
  std::vector<int> points(support(label) + 1);
  int count = 0;
  for (int i = 0; i < static_cast<int>(labeling_.labels.size()); ++i) {
    points[count] = i;
    count += labeling_.labels[i] == label ? 1 : 0;
  }
  points.pop_back();
  return points;
}

int CompoundModel::runner_up(int point) const {
  int best = 0;
  std::int32_t least = costs(0)[point] + labeling_.offsets[0];
  for (int label = 1; label <= size(); ++label) {
    const std::int32_t cost = costs(label)[point] + labeling_.offsets[label];
    if (cost < least && label != labeling_.labels[point] && support(label) > 0) {
      least = cost;
      best = label;
    }
  }
  return best;
}

int CompoundModel::add(ActiveInstance instance) {
  instances_.push_back(std::move(instance));
  labeling_.sizes.push_back(0);
  labeling_.offsets.push_back(0);
  labeling_.label_costs.push_back(0);
  return size();
}

void CompoundModel::replace(int label, ActiveInstance instance) {
  instances_[label - 1] = std::move(instance);
  const std::int32_t* new_costs = costs(label);
  for (const int point : members(label)) {
    point_costs_ += new_costs[point] - labeling_.costs[point];
    labeling_.costs[point] = new_costs[point];
    if (new_costs[point] == kForbidden) {
      assign(point, 0);
    }
  }
}

void CompoundModel::inherit_predecessors(const CompoundModel& before) {
  for (int label = 1; label <= before.size(); ++label) {
    const int predecessor = before.instance(label).structure.predecessor;
    bool followed = predecessor == 0;
    for (int other = 1; other <= size(); ++other) {
      followed = followed || instance(other).structure.predecessor == predecessor;
    }
    if (followed) {
      continue;
    }
    std::vector<int> votes(size() + 1);
    for (const int point : before.members(label)) {
      const int heir = labeling_.labels[point];
      if (2 * ++votes[heir] > before.support(label) && heir > 0 &&
          instance(heir).structure.predecessor == 0) {
        instances_[heir - 1].structure.predecessor = predecessor;
      }
    }
  }
}

void CompoundModel::assign(int point, int label) {
  const int target = costs(label)[point] == kForbidden ? 0 : label;
  const int source = labeling_.labels[point];
  for (const int touched : {source, target}) {
    if (touched > 0) {
      ++instances_[touched - 1].turnover;
      instances_[touched - 1].tested = false;
    }
  }
  std::int32_t edges = 0;
  for (const NeighborGraph::Arc& arc : energy_->graph().arcs(point)) {
    const int other = labeling_.labels[arc.to];
    edges += arc.cost(target, other) - arc.cost(source, other);
  }
  point_costs_ += std::int64_t{edges} + costs(target)[point] - labeling_.costs[point];
  --labeling_.sizes[source];
  ++labeling_.sizes[target];
  labeling_.labels[point] = target;
  labeling_.costs[point] = costs(target)[point];
}

void CompoundModel::remove(int label) {
  for (const int point : members(label)) {
    assign(point, runner_up(point));
  }
  for (int& other : labeling_.labels) {
    other -= other > label ? 1 : 0;
  }
  instances_.erase(instances_.begin() + label - 1);
  labeling_.sizes.erase(labeling_.sizes.begin() + label);
  labeling_.offsets.erase(labeling_.offsets.begin() + label);
  labeling_.label_costs.erase(labeling_.label_costs.begin() + label);
}

void CompoundModel::reprice() {
  labeling_.offsets[0] = energy_->outlier_offset(support(0));
  for (int label = 1; label <= size(); ++label) {
    const Structure& structure = instance(label).structure;
    labeling_.offsets[label] = energy_->offset(structure, support(label));
    labeling_.label_costs[label] = energy_->label_cost(structure);
  }
}

}  // namespace progx
