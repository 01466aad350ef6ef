#pragma once

#include <vector>

#include "models/exact_geometry.h"

namespace progx {

// The most basis tracks of a motion.
inline constexpr int kMotionRank = 3;

// Makes the tracks after the mean orthonormal, and drops those that depend on the others.
void orthonormalize_basis(std::vector<double>& parameters, int length);

// A residual is the root mean square, over a track's visible frames, of its distance from the
// nearest track of the motion.
class ExactMotion final : public ExactGeometry {
 public:
  // Sums are taken in the unit, so that they neither overflow nor vanish.
  ExactMotion(int length, double unit) : length_(length), unit_(unit) {}

  void refit(const Input& inliers, std::vector<double>& parameters) const override;
  double residual(const std::vector<double>& parameters, const double* row) const override;
  int directions() const override { return 2; }

 private:
  int length_;
  double unit_;
};

}  // namespace progx
