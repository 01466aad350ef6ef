#include "search/warm_start.h"

#include <algorithm>

namespace progx {
namespace {

// Refinement can lead from a structure that has gone to a new one that crosses its place.
bool is_close(const Problem& problem, const Scene& scene, const Structure& earlier,
              const Proposal& proposal) {
  constexpr double kFarthestMove = 0.03;  // in scene sizes, of most of its points
  std::vector<float> squared(padded(scene.size()));
  problem.model_class(earlier.spec)
      .squared_residuals(earlier.model, scene.points, 0, padded(scene.size()), squared.data());
  const double reach = kFarthestMove + 2 * proposal.structure.sigma;
  const auto close = std::count_if(proposal.members.begin(), proposal.members.end(),
                                   [&](int point) { return squared[point] < reach * reach; });
  return 2 * static_cast<std::size_t>(close) > proposal.members.size();
}

}  // namespace

bool warm_start(const Problem& problem, const Scene& scene, const std::vector<Structure>& start,
                Proposer& proposer, Optimizer& optimizer, CompoundModel& compound) {
  CompoundModel trial = compound;
  for (const Structure& structure : start) {
    Proposal proposal = proposer.adjust(structure, trial);
    if (!proposal.members.empty()) {
      if (!is_close(problem, scene, structure, proposal)) {
        proposal.structure.predecessor = 0;
      }
      optimizer.activate(proposal, trial);
    }
  }
  return trial.size() > 0 && optimizer.adopt(std::move(trial), compound) && compound.size() > 0;
}

}  // namespace progx
