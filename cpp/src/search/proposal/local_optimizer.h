#pragma once

#include <cstdint>
#include <vector>

#include "graph/alpha_expansion.h"
#include "search/compound_model.h"
#include "search/proposal/proposal.h"
#include "search/refitter.h"

namespace progx {

// The graph-cut local optimisation of GC-RANSAC: finds a hypothesis's sigma, then alternates
// between cutting out the points that it would win and refitting to them. One per thread.
class LocalOptimizer {
 public:
  LocalOptimizer(const Problem& problem, const Scene& scene, const Energy& energy);

  // `inlier_bounds` are those of the hypothesis's class. The first steps look at the region alone.
  // The proposal has no members if it wins nothing.
  Proposal refine(const Structure& hypothesis, const CompoundModel& compound,
                  const std::vector<float>& inlier_bounds, Span region, int worker);

  // For a structure that is nearly right already: makes no cuts, and so has no gain or merit.
  Proposal adjust(const Structure& earlier, const CompoundModel& compound,
                  const std::vector<float>& inlier_bounds);

 private:
  // Refits to the points that the structure wins one by one, and leaves them in members_. False if
  // they are too few to be worth a cut.
  bool grow(Structure& structure, const CompoundModel& compound,
            const std::vector<float>& inlier_bounds);

  Proposal cut_and_refit(Structure structure, const CompoundModel& compound, int worker);

  // Returns about how many points the structure then wins; 0 if they are too few at any sigma, or,
  // with `strict`, too like chance.
  int choose_sigma(Structure& structure, const CompoundModel& compound,
                   const std::vector<float>& inlier_bounds, bool strict);

  // Returns what they would save.
  std::int64_t select_gainers(const Structure& structure, const CompoundModel& compound,
                              int support);

  const Problem& problem_;
  const Scene& scene_;
  const Energy& energy_;
  Refitter refitter_;
  AlphaExpansion expansion_;
  int first_ = 0;  // of the region
  int last_ = 0;
  double ceiling_ = 0;  // on the sigma that is chosen
  DistanceField field_;
  std::vector<int> members_;
  DistanceField probes_;
  std::vector<std::int32_t> paid_;
  std::vector<int> explained_;
};

}  // namespace progx
