#include "search/validation/validator.h"

#include <algorithm>

namespace progx {
namespace {

// The paper's least Jaccard distance.
constexpr double kLeastDistance = 0.1;

bool is_alike(const MinHash& a, const MinHash& b) {
  return 1 - a.similarity(b) < kLeastDistance;
}

bool could_be_alike(int size, int other_size) {
  return std::min(size, other_size) > (1 - kLeastDistance) * std::max(size, other_size);
}

}  // namespace

Validator::Validator(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem), energy_(energy), places_(scene.size()) {
  for (int place = 0; place < scene.size(); ++place) {
    places_[scene.shuffled[place]] = place;
  }
}

bool Validator::is_novel(const Proposal& proposal, const CompoundModel& compound) {
  problem_.budget.enter(Stage::kValidation);
  if (tried_against_ != compound.energy()) {
    tried_against_ = compound.energy();
    tried_.clear();
  }
  const MinHash sketch(proposal.members, places_);
  const std::int64_t net_gain = proposal.gain - energy_.label_cost(proposal.structure);
  const bool failed = std::any_of(tried_.begin(), tried_.end(), [&](const Tried& tried) {
    return net_gain <= tried.gain && is_alike(sketch, tried.sketch);
  });
  const int support = static_cast<int>(proposal.members.size());
  if (failed || (net_gain <= 0 && repeats_active(sketch, support, compound))) {
    return false;
  }
  tried_.push_back({sketch, proposal.gain});
  return true;
}

bool Validator::repeats_active(const MinHash& sketch, int support,
                               const CompoundModel& compound) const {
  for (int label = 1; label <= compound.size(); ++label) {
    if (could_be_alike(support, compound.support(label)) &&
        is_alike(sketch, MinHash(compound.members(label), places_))) {
      return true;
    }
  }
  const std::vector<int>& labels = compound.labeling().labels;
  std::vector<int> explained;
  for (int point = 0; point < static_cast<int>(labels.size()); ++point) {
    if (labels[point] != 0) {
      explained.push_back(point);
    }
  }
  return is_alike(sketch, MinHash(explained, places_));
}

}  // namespace progx
