#pragma once

#include <vector>

#include "models/algebra/vec3.h"
#include "scene/points.h"

namespace progx {

// The steps in which coordinates come, as pixels, voxels and the depths of many cameras do. Each
// row or layer of such a grid is exact, and yet says no more about a shape than the step allows.
class Grid {
 public:
  Grid() = default;  // of no steps

  // Along the axes of the coordinates.
  explicit Grid(const Points& points);

  // Along one unit vector, on which places closer than the tolerance are one.
  Grid(const Points& points, const Vec3& direction, double tolerance);

  bool has_steps() const { return stepped_ > 0; }

  // The deviation along a unit normal that rounding to the grid causes at a point. Steps far longer
  // than the radius of the point's neighbourhood are gaps between things, and do not count.
  double rounding(const Vec3& point, const Vec3& normal, double radius) const;

  // The same where the steps are among the coarsest.
  double coarse_rounding(const Vec3& normal, double radius) const {
    return rounding(coarse_, normal, radius);
  }

 private:
  struct Axis {
    Vec3 direction;
    std::vector<double> values;  // distinct and ascending; none if they come in no steps
    std::vector<double> steps;   // at each value
    double longest_step = 0;     // in radii of a neighbourhood
  };

  void add_axis(const std::vector<Vec3>& probes, const Vec3& direction, double tolerance);

  std::vector<Axis> axes_;
  int stepped_ = 0;  // of the axes
  Vec3 coarse_;      // a place whose steps few exceed
};

}  // namespace progx
