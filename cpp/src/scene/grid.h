#pragma once

#include <array>
#include <vector>

#include "models/algebra/vec3.h"
#include "scene/points.h"

namespace progx {

// The steps in which coordinates come, as pixels, voxels and the depths of many cameras do. Each
// row or layer of such a grid is exact, and yet says no more about a shape than the step allows.
class Grid {
 public:
  explicit Grid(const Points& points);

  // The deviation along a unit normal that rounding to the grid causes at a point. Steps far longer
  // than the radius of the point's neighbourhood are gaps between things, and do not count.
  double rounding(const Vec3& point, const Vec3& normal, double radius) const;

  // The same where the steps are among the coarsest.
  double coarse_rounding(const Vec3& normal, double radius) const {
    return rounding(coarse_, normal, radius);
  }

 private:
  struct Axis {
    std::vector<double> values;  // distinct and ascending; none if they come in no steps
    std::vector<double> steps;   // at each value
    double coarse = 0;           // a value whose step few exceed
  };

  static Axis axis_of(std::vector<double> values);

  std::array<Axis, 3> axes_;
  Vec3 coarse_;
};

}  // namespace progx
