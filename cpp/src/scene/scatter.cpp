#include "scene/scatter.h"

#include <algorithm>

namespace progx {
namespace {

// Points are a line if their second eigenvalue is under this share of the first: a width of a
// millionth of the length, ten times what single precision resolves.
constexpr double kLeastBreadth = 1e-12;

// The 4096th power separates eigenvalues that differ by 1%; closer ones are as good as each other.
constexpr int kMaxSquarings = 12;

// The share of the other eigenvalues at which the squaring just made has removed them.
constexpr double kLastImpurity = 1e-7;

}  // namespace

Mat3 Scatter::moments() const {
  const Mat3 about_origin = {{squares_.x, products_.z, products_.y},
                             {products_.z, squares_.y, products_.x},
                             {products_.y, products_.x, squares_.z}};
  return about_origin - outer(sum_, sum_) * (1 / weight_);
}

Scatter scatter_of(const Points& points, const Subset& subset) {
  Scatter scatter(subset.count > 0 ? point_at(points, subset.indices[0]) : Vec3{});
  for (int k = 0; k < subset.count; ++k) {
    scatter.add(point_at(points, subset.indices[k]), subset.weights[k]);
  }
  return scatter;
}

Scatter scatter_of(const Points& points, const std::vector<int>& members) {
  Scatter scatter(point_at(points, members[0]));
  for (const int point : members) {
    scatter.add(point_at(points, point), 1);
  }
  return scatter;
}

Vec3 centroid_of(const Points& points, const Subset& subset) {
  Vec3 sum;
  double weight = 0;
  for (int k = 0; k < subset.count; ++k) {
    sum = sum + point_at(points, subset.indices[k]) * subset.weights[k];
    weight += subset.weights[k];
  }
  return sum * (1 / weight);
}

// Repeated squaring isolates it.
Vec3 greatest_direction(const Mat3& moments) {
  Mat3 power = moments;
  for (int i = 0; i < kMaxSquarings; ++i) {
    power = power * (1 / trace(power));
    power = power * power;
    if (trace(power) > 1 - kLastImpurity) {
      break;
    }
  }
  return normalized(longest_row(power));
}

// It is the greatest of the cofactors.
std::optional<Vec3> least_direction(const Mat3& moments) {
  const Mat3 inverse = cofactors(moments);
  if (!(trace(inverse) > kLeastBreadth * trace(moments) * trace(moments))) {
    return std::nullopt;
  }
  return greatest_direction(inverse);
}

std::optional<Vec3> thinnest_direction(const Mat3& moments, int dimension) {
  if (dimension > 2) {
    return least_direction(moments);
  }
  const Vec3 along = greatest_direction(moments);
  return Vec3{-along.y, along.x, 0};
}

bool is_bent(const Points& points, const std::vector<int>& members, double sigma) {
  constexpr double kLeastVariance = 1.5;  // in squared sigmas
  const Mat3 moments = scatter_of(points, members).moments();
  const std::optional<Vec3> across = thinnest_direction(moments, points.dimension());
  return across && dot(*across, moments * *across) >
                       kLeastVariance * sigma * sigma * static_cast<double>(members.size());
}

Extent extent_along(const Vec3& direction, const Points& points, const std::vector<int>& indices) {
  if (indices.empty()) {
    return {};
  }
  const double first = dot(direction, point_at(points, indices[0]));
  Extent extent = {first, first};
  for (const int i : indices) {
    const double along = dot(direction, point_at(points, i));
    extent = {std::min(extent.low, along), std::max(extent.high, along)};
  }
  return extent;
}

}  // namespace progx
