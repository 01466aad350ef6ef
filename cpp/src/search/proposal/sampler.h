#pragma once

#include <vector>

#include "scene/random.h"
#include "scene/scene.h"
#include "search/compound_model.h"

namespace progx {

// NAPSAC with neighbourhoods of every size: a seed point, and others from among its nearest
// neighbours or from a cell of the kd-tree around it.
class Sampler {
 public:
  // The share of samples whose seed is unexplained, while there are such points.
  static constexpr double kUnexplainedSeeds = 2.0 / 3;

  Sampler(const Scene& scene, double growth) : scene_(scene), growth_(growth) {}

  // The compound model must stay as it is until the next call.
  void focus(const CompoundModel& compound);

  // Writes distinct points, the seed first. False if it found too few.
  bool draw(Random& random, int size, int* sample) const;

 private:
  int draw_unexplained(Random& random) const;
  int draw_explained(Random& random) const;

  const Scene& scene_;
  double growth_;
  const CompoundModel* compound_ = nullptr;
  std::vector<int> unexplained_;
  std::vector<int> explained_;
};

}  // namespace progx
