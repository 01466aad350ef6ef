#include "fitting/progressive_x.h"

namespace progx {

ProgressiveX::ProgressiveX(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      compound_(scene, energy),
      proposer_(problem, scene, energy),
      validator_(problem, scene, energy),
      optimizer_(problem, scene, energy),
      stopping_rule_(problem, scene) {}

void ProgressiveX::run(const std::vector<Structure>& start,
                       const std::function<void()>& on_change) {
  if (resume(start)) {
    on_change();
  }
  std::int64_t reshaped_energy = compound_.energy();
  while (!stopping_rule_.reached(compound_) && !problem_.budget.spent()) {
    const std::optional<Proposal> proposal =
        proposer_.propose(compound_, stopping_rule_.samples(compound_));
    bool news = proposal && validator_.is_novel(*proposal, compound_) &&
                optimizer_.integrate(*proposal, compound_);
    if (!news && reshaped_energy != compound_.energy() && stopping_rule_.fruitless_rounds() == 0) {
      optimizer_.resettle(compound_);
      news = optimizer_.simplify(compound_, 1);
      news = optimizer_.split(compound_) || news;
      reshaped_energy = compound_.energy();
    }
    if (!problem_.budget.spent() || news) {
      stopping_rule_.record(proposer_.samples_drawn(), news);
    }
    if (news) {
      on_change();
    }
  }
}

// The structures go in one after another, and are optimised together once.
bool ProgressiveX::resume(const std::vector<Structure>& start) {
  CompoundModel trial = compound_;
  for (const Structure& structure : start) {
    const Proposal proposal = proposer_.refine(structure, trial);
    if (!proposal.members.empty()) {
      optimizer_.activate(proposal, trial);
    }
  }
  return trial.size() > 0 && optimizer_.adopt(std::move(trial), compound_);
}

}  // namespace progx
