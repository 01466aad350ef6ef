#pragma once

#include "models/algebra/mat3.h"

namespace progx {

// Centres and scales points of two or three dimensions; the first kind has z = 0.
struct Normalization {
  Vec3 center;
  double unit = 1;

  Vec3 to_frame(const Vec3& point) const {
    return {(point.x - center.x) / unit, (point.y - center.y) / unit, (point.z - center.z) / unit};
  }

  Vec3 to_caller(const Vec3& point) const { return point * unit + center; }

  // The same maps on homogeneous image points, up to a positive scale.
  Mat3 to_frame_matrix() const { return {{1, 0, -center.x}, {0, 1, -center.y}, {0, 0, unit}}; }
  Mat3 to_caller_matrix() const { return {{unit, 0, center.x}, {0, unit, center.y}, {0, 0, 1}}; }
};

// Takes the mean, and the side of the uniform square or cube with the same variance, of `count`
// points that start `stride` values apart. Stray points are left out. If all coincide, the unit
// is 1.
Normalization measure(const double* coordinates, int count, int stride, int dimension);

}  // namespace progx
