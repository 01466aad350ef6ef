#pragma once

#include <optional>

#include "models/algebra/mat3.h"
#include "scene/points.h"

namespace progx {

// A point of two or three dimensions; the first kind has z = 0.
inline Vec3 point_at(const Points& points, int i) {
  const double* row = points.row(i);
  return {row[0], row[1], points.dimension() > 2 ? row[2] : 0};
}

// The weighted centroid of some points and their second moments about it.
class Scatter {
 public:
  // Sums are taken about the origin, which should be near the points.
  explicit Scatter(const Vec3& origin) : origin_(origin) {}

  void add(const Vec3& point, double weight) {
    const Vec3 offset = point - origin_;
    const Vec3 weighted = offset * weight;
    weight_ += weight;
    sum_ = sum_ + weighted;
    squares_ = squares_ + Vec3{weighted.x * offset.x, weighted.y * offset.y, weighted.z * offset.z};
    products_ =
        products_ + Vec3{weighted.y * offset.z, weighted.z * offset.x, weighted.x * offset.y};
  }

  // Neither is finite if there is no weight.
  Vec3 centroid() const { return origin_ + sum_ * (1 / weight_); }
  Mat3 moments() const;

 private:
  Vec3 origin_;
  double weight_ = 0;
  Vec3 sum_;
  Vec3 squares_;
  Vec3 products_;
};

Scatter scatter_of(const Points& points, const Subset& subset);

// With equal weights. There is at least one member.
Scatter scatter_of(const Points& points, const std::vector<int>& members);

// Not finite if there is no weight.
Vec3 centroid_of(const Points& points, const Subset& subset);

// The unit eigenvector of the greatest eigenvalue; not finite for the moments of a point.
Vec3 greatest_direction(const Mat3& moments);

// The unit eigenvector of the least eigenvalue; nothing for the moments of a line or a point.
std::optional<Vec3> least_direction(const Mat3& moments);

// The same within the plane z = 0, if the dimension is 2.
std::optional<Vec3> thinnest_direction(const Mat3& moments, int dimension);

// Whether points stray from their best line, in 2D, or plane, in 3D, by clearly more than sigma.
bool is_bent(const Points& points, const std::vector<int>& members, double sigma);

// The least and greatest coordinate of some points along a direction; zeros if there are none.
struct Extent {
  double low = 0;
  double high = 0;
};

Extent extent_along(const Vec3& direction, const Points& points, const std::vector<int>& indices);

}  // namespace progx
