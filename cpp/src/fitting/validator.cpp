#include "fitting/validator.h"

#include <algorithm>

namespace progx {
namespace {

// The paper's least Jaccard distance.
constexpr double kLeastDistance = 0.1;

}  // namespace

Validator::Validator(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem), energy_(energy), places_(scene.size()) {
  for (int place = 0; place < scene.size(); ++place) {
    places_[scene.shuffled[place]] = place;
  }
}

bool Validator::is_novel(const Proposal& proposal, const CompoundModel& compound) {
  problem_.budget.enter(Stage::kValidation);
  if (sketched_energy_ != compound.energy()) {
    sketched_energy_ = compound.energy();
    seen_.clear();
    std::vector<int> explained;
    for (int label = 1; label <= compound.size(); ++label) {
      const std::vector<int> members = compound.members(label);
      seen_.push_back({MinHash(members, places_), 0});
      explained.insert(explained.end(), members.begin(), members.end());
    }
    seen_.push_back({MinHash(explained, places_), 0});
  }
  const MinHash sketch(proposal.members, places_);
  const std::int64_t net_gain = proposal.gain - energy_.label_cost(proposal.structure);
  const bool repeats = std::any_of(seen_.begin(), seen_.end(), [&](const Seen& seen) {
    return net_gain <= seen.gain && 1 - sketch.similarity(seen.sketch) < kLeastDistance;
  });
  if (!repeats) {
    seen_.push_back({sketch, proposal.gain});
  }
  return !repeats;
}

}  // namespace progx
