#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "search/proposal/local_optimizer.h"
#include "search/proposal/sampler.h"

namespace progx {

// The proposal engine: GC-RANSAC, scored against what the compound model already explains.
class Proposer {
 public:
  Proposer(const Problem& problem, const Scene& scene, const Energy& energy);

  // One round of samples, spread over the classes. Gives the best proposal that it has not given
  // yet, if any is worth a trial. While a good one is waiting, it draws no samples.
  std::optional<Proposal> propose(const CompoundModel& compound, int samples);

  // Adjusts a structure from an earlier fit to this scene, before the first round.
  Proposal adjust(const Structure& earlier, const CompoundModel& compound);

  std::int64_t samples_drawn() const { return drawn_; }

  // Whether any sample so far has determined a model.
  bool has_solved() const { return solved_; }

 private:
  struct Hypothesis {
    Structure structure;
    int seed = 0;  // a point on it
    std::int64_t score = 0;
    bool compact = false;  // it scores mostly around its seed
  };

  Span whole() const;
  Span block_around(int point) const;
  void set_inlier_bounds(int spec, const CompoundModel& compound);
  void focus(const CompoundModel& compound);
  std::vector<Hypothesis> generate(int first, int last, int worker);
  std::int64_t score(int spec, const Model& model, Span region, int worker);
  void rescore(Hypothesis& hypothesis, int worker);
  std::vector<Hypothesis> take_best(const CompoundModel& compound);
  bool covers(const Structure& structure, int point) const;
  std::optional<Proposal> best_refined();

  const Problem& problem_;
  const Scene& scene_;
  const Energy& energy_;
  Sampler sampler_;
  std::vector<LocalOptimizer> optimizers_;   // per worker, or per hypothesis if those are fewer
  std::vector<std::vector<float>> squared_;  // per worker
  std::vector<std::vector<float>> inlier_bounds_;  // per class
  std::optional<std::int64_t> focused_energy_;
  std::vector<Hypothesis> kept_;   // between rounds, best first
  std::vector<Proposal> refined_;  // against the compound model in focus, and not yet given
  double last_merit_ = 0;
  std::int64_t drawn_ = 0;
  int round_ = 0;
  bool solved_ = false;
};

}  // namespace progx
