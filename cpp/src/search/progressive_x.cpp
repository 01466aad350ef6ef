#include "search/progressive_x.h"

#include "search/warm_start.h"

namespace progx {

ProgressiveX::ProgressiveX(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      scene_(scene),
      compound_(scene, energy),
      proposer_(problem, scene, energy),
      validator_(problem, scene, energy),
      optimizer_(problem, scene, energy),
      termination_(problem, scene) {}

void ProgressiveX::run(const std::vector<Structure>& start,
                       const std::function<void()>& on_change) {
  if (warm_start(problem_, scene_, start, proposer_, optimizer_, compound_)) {
    termination_.trust(compound_);
    on_change();
  }
  while (!termination_.reached(compound_)) {
    const auto proposal = proposer_.propose(compound_, termination_.samples(compound_));
    bool improved = proposal && validator_.is_novel(*proposal, compound_) &&
                    optimizer_.integrate(*proposal, compound_);
    // Where a run of good proposals ends, their instances are revised together.
    if (!improved && termination_.fruitless_rounds() == 0) {
      improved = optimizer_.reorganize(compound_);
    }
    termination_.record(proposer_.samples_drawn(), improved);
    if (improved) {
      on_change();
    }
  }
}

}  // namespace progx
