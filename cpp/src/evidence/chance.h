// The test against chance. An instance is a band that holds clearly more than its share of a wider
// band around it, by more than the best of all possible samples would in clutter.
#pragma once

#include <array>
#include <vector>

#include "evidence/distance_field.h"
#include "graph/labeling.h"
#include "models/problem.h"

namespace progx {

// Chernoff's bound on -ln P(at least `hits` of `trials` succeed).
double binomial_surprise(double hits, double trials, double probability);

// By how many nats a structure with these members beats chance; not positive if it does not. Only
// the region around the members counts, and there the members and the outliers alone; but a
// newcomer that is a slice of something thicker, with many points of other instances just beside
// it, is no structure either.
double significance(const Problem& problem, const Scene& scene, const Structure& structure,
                    const DistanceField& field, const std::vector<int>& members,
                    const Labeling& labeling, bool newcomer);

// How many outliers of [first, last) lie at each distance from a model: a rough form of the test
// for any sigma.
class ResidualHistogram {
 public:
  ResidualHistogram(const DistanceField& field, const Labeling& labeling, int first, int last);

  // In nats, if the band also held `others`, points that now have an instance.
  double surprise(const Problem& problem, const Structure& structure, int others) const;

 private:
  static constexpr int kOctaves = 64;

  double within(double squared) const;

  std::array<int, kOctaves + 1> below_{};  // outliers whose squared residual is in a lower octave
};

}  // namespace progx
