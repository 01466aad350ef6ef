#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "evidence/distance_field.h"
#include "evidence/energy.h"
#include "graph/labeling.h"

namespace progx {

struct ActiveInstance {
  Structure structure;
  std::shared_ptr<const DistanceField> field;  // shared, so that a trial copy is cheap
  bool improving = true;                       // its last refit helped, or it has had none
  int turnover = 0;                            // points won or lost since then
  bool tested = false;                         // against chance and simpler classes, as it now is
};

// The active instances and the labelling. Label 0 is the outliers', and label k is instance k - 1.
class CompoundModel {
 public:
  // With every point an outlier.
  CompoundModel(const Scene& scene, const Energy& energy);

  int size() const { return static_cast<int>(instances_.size()); }
  const ActiveInstance& instance(int label) const { return instances_[label - 1]; }
  const Labeling& labeling() const { return labeling_; }
  int support(int label) const { return labeling_.sizes[label]; }
  std::vector<int> members(int label) const;

  // Of every point under a label, without the offset.
  const std::int32_t* costs(int label) const {
    return label == 0 ? energy_->outlier_costs().data() : instance(label).field->costs.data();
  }

  // What a point pays now, with the offset.
  std::int32_t paid(int point) const {
    return labeling_.costs[point] + labeling_.offsets[labeling_.labels[point]];
  }

  // The cheapest label for a point but its own, whatever its neighbours have.
  int runner_up(int point) const;

  // With the offsets of the last reprice().
  std::int64_t energy() const;

  // Returns the new label, which has no points yet.
  int add(ActiveInstance instance);

  // Points that the new structure forbids become outliers.
  void replace(int label, ActiveInstance instance);

  void note_refit(int label, bool improving) {
    instances_[label - 1].improving = improving;
    instances_[label - 1].turnover = 0;
  }

  void note_tested(int label) { instances_[label - 1].tested = true; }

  // A new instance that has most of the points of an earlier, followed one is followed in its
  // place.
  void inherit_predecessors(const CompoundModel& before);

  void assign(int point, int label);

  // Gives the instance's points to their runners-up. Higher labels move down by one.
  void remove(int label);

  // Sets offsets and label costs for the present supports and sigmas.
  void reprice();

 private:
  const Energy* energy_;
  std::vector<ActiveInstance> instances_;
  Labeling labeling_;
  std::int64_t point_costs_;  // the data costs without offsets, and the edges
};

}  // namespace progx
