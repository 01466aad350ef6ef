#include "search/progressive_x.h"

#include <algorithm>

namespace progx {

ProgressiveX::ProgressiveX(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      scene_(scene),
      compound_(scene, energy),
      proposer_(problem, scene, energy),
      validator_(problem, scene, energy),
      optimizer_(problem, scene, energy),
      stopping_rule_(problem, scene) {}

void ProgressiveX::run(const std::vector<Structure>& start,
                       const std::function<void()>& on_change) {
  if (resume(start)) {
    stopping_rule_.trust(compound_);
    on_change();
  }
  std::int64_t reshaped_energy = compound_.energy();
  while (!stopping_rule_.reached(compound_) && !problem_.budget.spent()) {
    const std::optional<Proposal> proposal =
        proposer_.propose(compound_, stopping_rule_.samples(compound_));
    bool improved = proposal && validator_.is_novel(*proposal, compound_) &&
                    optimizer_.integrate(*proposal, compound_);
    if (!improved && reshaped_energy != compound_.energy() &&
        stopping_rule_.fruitless_rounds() == 0) {
      optimizer_.resettle(compound_);
      improved = optimizer_.simplify(compound_, 1);
      improved = optimizer_.split(compound_) || improved;
      reshaped_energy = compound_.energy();
    }
    if (!problem_.budget.spent() || improved) {
      stopping_rule_.record(proposer_.samples_drawn(), improved);
    }
    if (improved) {
      on_change();
    }
  }
}

// Refinement can lead from a structure that has gone to a new one that crosses its place.
bool ProgressiveX::is_close(const Structure& earlier, const Proposal& proposal) const {
  constexpr double kFarthestMove = 0.03;  // in scene sizes, of most of its points
  std::vector<float> squared(padded(scene_.size()));
  problem_.model_class(earlier.spec)
      .squared_residuals(earlier.model, scene_.points, 0, padded(scene_.size()), squared.data());
  const double reach = kFarthestMove + 2 * proposal.structure.sigma;
  const auto close = std::count_if(proposal.members.begin(), proposal.members.end(),
                                   [&](int point) { return squared[point] < reach * reach; });
  return 2 * static_cast<std::size_t>(close) > proposal.members.size();
}

// The structures go in one after another, and are optimised together once.
bool ProgressiveX::resume(const std::vector<Structure>& start) {
  CompoundModel trial = compound_;
  for (const Structure& structure : start) {
    Proposal proposal = proposer_.adjust(structure, trial);
    if (!proposal.members.empty()) {
      if (!is_close(structure, proposal)) {
        proposal.structure.predecessor = 0;
      }
      optimizer_.activate(proposal, trial);
    }
  }
  return trial.size() > 0 && optimizer_.adopt(std::move(trial), compound_) && compound_.size() > 0;
}

}  // namespace progx
