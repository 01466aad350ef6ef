#include "scene/frames/normalization.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace progx {
namespace {

// Quantiles are taken over this many points at most; they come in random order.
constexpr int kQuantileSample = 128;

// In median distances from the middle. Farther points are sentinels, even if they are many.
constexpr double kSentinelDistance = 1e6;

// In distances that hold nine tenths of the other points. Farther points are strays.
constexpr double kStrayDistance = 20;

// The variance of a uniform distribution is its squared width over this.
constexpr double kUniformVariance = 12;

// No square is taken, so nothing overflows.
double largest_component(const Vec3& a) {
  return std::max({std::abs(a.x), std::abs(a.y), std::abs(a.z)});
}

double quantile(std::vector<double>& values, int tenths) {
  const auto nth = values.begin() + static_cast<std::ptrdiff_t>(values.size() - 1) * tenths / 10;
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

Vec3 middle_of(const std::vector<Vec3>& points) {
  std::vector<double> values(std::min<std::size_t>(points.size(), kQuantileSample));
  Vec3 middle;
  for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = points[i].*axis;
    }
    middle.*axis = quantile(values, 5);
  }
  return middle;
}

// The distance from the middle that holds nine tenths of the points that are neither there nor
// sentinels; zero if there are none.
double reach_of(const std::vector<Vec3>& points, const Vec3& middle) {
  std::vector<double> distances;
  for (std::size_t i = 0; i < points.size() && distances.size() < kQuantileSample; ++i) {
    const double distance = largest_component(points[i] - middle);
    if (distance > 0 && std::isfinite(distance * kStrayDistance)) {
      distances.push_back(distance);
    }
  }
  if (distances.empty()) {
    return 0;
  }
  const double limit = kSentinelDistance * quantile(distances, 5);
  distances.erase(std::remove_if(distances.begin(), distances.end(),
                                 [limit](double distance) { return distance > limit; }),
                  distances.end());
  return quantile(distances, 9);
}

}  // namespace

Normalization measure(const double* coordinates, int count, int stride, int dimension) {
  std::vector<Vec3> points(count);
  for (int i = 0; i < count; ++i) {
    const double* row = coordinates + static_cast<std::ptrdiff_t>(i) * stride;
    points[i] = {row[0], row[1], dimension > 2 ? row[2] : 0};
  }
  const Vec3 middle = middle_of(points);
  const Normalization rough = {middle, reach_of(points, middle)};
  if (rough.unit == 0) {
    return {middle, 1};
  }
  Vec3 sum;
  double squares = 0;
  double kept = 0;
  for (const Vec3& point : points) {
    const Vec3 offset = rough.to_frame(point);
    if (largest_component(offset) <= kStrayDistance) {
      sum = sum + offset;
      squares += squared_norm(offset);
      ++kept;
    }
  }
  const Vec3 mean = sum * (1 / kept);
  const double variance = (squares / kept - squared_norm(mean)) / dimension;
  const double unit = rough.unit * std::sqrt(kUniformVariance * variance);
  return {rough.to_caller(mean), unit > 0 ? unit : rough.unit};
}

}  // namespace progx
