// Whole fits of vanishing points, with default options.
#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "models/algebra/vec3.h"
#include "progx/progx.h"
#include "scene/random.h"

namespace progx {
namespace {

// Segments in an image of 640 by 480 pixels, whose centre is the origin.
class Drawing {
 public:
  explicit Drawing(int seed) : random_(seed, 0, 0) {}

  void add_towards(const Vec3& point, int count, double noise) {
    for (int i = 0; i < count; ++i) {
      const Vec3 middle = {within(320), within(240), 1};
      add(middle, point - middle * point.z, 30 + within(20), noise);
    }
  }

  void add_clutter(int count, double half_length) {
    for (int i = 0; i < count; ++i) {
      // One draw a statement or list item: compilers order the others differently.
      const Vec3 middle = {within(320), within(240), 1};
      const Vec3 one = {within(1), within(1), 0};
      const Vec3 other = {within(1), within(1), 0};
      add(middle, one + other, half_length + within(half_length / 2), 0);
    }
  }

  Result fitted() const {
    return fit({rows_.data(), nullptr, static_cast<int>(rows_.size() / 4), 4},
               {{ModelType::kVanishingPoint}}, {});
  }

 private:
  double within(double reach) { return reach * (random_.below(1 << 20) * 0x1p-19 - 1); }

  void add(const Vec3& middle, const Vec3& direction, double half_length, double noise) {
    for (const double side : {-half_length, half_length}) {
      const Vec3 end = middle + normalized(direction) * side;
      rows_.insert(rows_.end(), {end.x + within(noise), end.y + within(noise)});
    }
  }

  Random random_;
  std::vector<double> rows_;
};

// Whether some instance is within a degree of the point, for a focal length of 700 pixels.
bool has(const Result& result, const Vec3& point) {
  const auto ray_of = [](const Vec3& p) { return normalized(Vec3{p.x, p.y, 700 * p.z}); };
  return std::any_of(result.instances.begin(), result.instances.end(), [&](const Instance& found) {
    return norm(cross(ray_of(vec3_at(found.parameters.data())), ray_of(point))) < 0.0175;
  });
}

TEST(VanishingPointFit, FindsOneToFivePointsNearAndAtInfinity) {
  const std::vector<Vec3> points = {
      {0, 1, 0}, {900, 40, 1}, {-500, 60, 1}, {1, -1, 0}, {-700, -900, 1}};
  for (const double noise : {0.0, 0.7}) {
    for (std::size_t count = 1; count <= points.size(); ++count) {
      Drawing drawing(static_cast<int>(count));
      for (std::size_t k = 0; k < count; ++k) {
        drawing.add_towards(points[k], 80, noise);
      }
      drawing.add_clutter(40 * static_cast<int>(count - 1), 20);
      const Result result = drawing.fitted();
      EXPECT_EQ(result.instances.size(), count) << "noise " << noise;
      for (std::size_t k = 0; k < count; ++k) {
        EXPECT_TRUE(has(result, points[k])) << "point " << k << " of " << count;
      }
    }
  }
}

TEST(VanishingPointFit, ShortRandomSegmentsGiveNothing) {
  for (int seed = 0; seed < 5; ++seed) {
    Drawing drawing(seed);
    drawing.add_clutter(600, 3);
    EXPECT_TRUE(drawing.fitted().instances.empty()) << "seed " << seed;
  }
}

TEST(VanishingPointFit, AFewLongSegmentsStandOutFromManyShortOnes) {
  Drawing drawing(1);
  drawing.add_towards({600, 100, 1}, 60, 0.3);
  drawing.add_clutter(300, 4);
  const Result result = drawing.fitted();
  EXPECT_EQ(result.instances.size(), 1U);
  EXPECT_TRUE(has(result, {600, 100, 1}));
}

}  // namespace
}  // namespace progx
