#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "fitting/local_optimizer.h"
#include "fitting/sampler.h"

namespace progx {

// The proposal engine: GC-RANSAC, scored against what the compound model already explains.
class Proposer {
 public:
  Proposer(const Problem& problem, const Scene& scene, const Energy& energy);

  // One round of samples, spread over the classes. Gives the best proposal that it has not given
  // yet, if any is worth a trial.
  std::optional<Proposal> propose(const CompoundModel& compound, int samples);

  // Optimises a hypothesis from elsewhere.
  Proposal refine(const Structure& hypothesis, const CompoundModel& compound);

  // Whether any sample so far has determined a model.
  bool has_solved() const { return solved_; }

 private:
  struct Hypothesis {
    Structure structure;
    int seed = 0;  // a point on it
    std::int64_t score = 0;
  };

  void focus(const CompoundModel& compound);
  std::vector<Hypothesis> generate(int first, int last, int worker);
  void score(Hypothesis& hypothesis, int first, int count, int worker);
  std::vector<Hypothesis> take_best(const CompoundModel& compound);
  std::optional<Proposal> best_refined();

  const Problem& problem_;
  const Scene& scene_;
  const Energy& energy_;
  Sampler sampler_;
  std::vector<LocalOptimizer> optimizers_;   // per worker
  std::vector<std::vector<float>> squared_;  // per worker
  std::vector<std::vector<float>> bars_;     // per class
  std::optional<std::int64_t> focused_energy_;
  std::vector<Hypothesis> kept_;   // between rounds, best first
  std::vector<Proposal> refined_;  // against the compound model in focus, and not yet given
  int round_ = 0;
  bool solved_ = false;
};

}  // namespace progx
