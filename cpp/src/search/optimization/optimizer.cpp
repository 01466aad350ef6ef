#include "search/optimization/optimizer.h"

namespace progx {
namespace {

// A change is an improvement if it adds an instance, or saves this share of a label cost.
constexpr double kLeastImprovement = 0.5;

}  // namespace

Optimizer::Optimizer(const Problem& problem, const Scene& scene, const Energy& energy)
    : problem_(problem),
      energy_(energy),
      refitter_(problem, scene, energy),
      pearl_(problem, scene, energy),
      moves_(problem, scene, energy, pearl_) {}

bool Optimizer::integrate(const Proposal& proposal, CompoundModel& compound) {
  problem_.budget.enter(Stage::kOptimization);
  const std::int64_t energy_before = compound.energy();
  const int size_before = compound.size();
  CompoundModel trial = compound;
  activate(proposal, trial);
  if (!adopt(std::move(trial), compound)) {
    return false;
  }
  reorganized_ = false;
  moves_.simplify(compound, compound.size());
  return compound.size() > size_before ||
         static_cast<double>(energy_before - compound.energy()) >
             kLeastImprovement *
                 static_cast<double>(energy_.label_cost(proposal.structure) + kCostUnit);
}

void Optimizer::activate(const Proposal& proposal, CompoundModel& trial) const {
  auto field = std::make_shared<DistanceField>();
  refitter_.measure(proposal.structure, *field);
  refitter_.price(proposal.structure, *field);
  const int label = trial.add({proposal.structure, std::move(field)});
  for (const int point : proposal.members) {
    trial.assign(point, label);
  }
  trial.reprice();
}

bool Optimizer::reorganize(CompoundModel& compound) {
  if (reorganized_) {
    return false;
  }
  reorganized_ = true;
  refit_all(compound);
  const bool simplified = moves_.simplify(compound, 1);
  return moves_.split(compound) || simplified;
}

// Also the instances that recent changes seemed not to touch.
void Optimizer::refit_all(CompoundModel& compound) {
  CompoundModel trial = compound;
  for (int label = 1; label <= trial.size(); ++label) {
    trial.note_refit(label, true);
  }
  adopt(std::move(trial), compound);
}

}  // namespace progx
