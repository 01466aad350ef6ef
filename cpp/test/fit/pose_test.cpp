// Whole fits of poses, with default options.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "models/algebra/mat3.h"
#include "progx/progx.h"
#include "scene/frames/frames.h"
#include "scene/random.h"

namespace progx {
namespace {

constexpr double kFocalLength = 1000;

Mat3 tilt_by(double angle) {
  return {{std::cos(angle), 0, std::sin(angle)}, {0, 1, 0}, {-std::sin(angle), 0, std::cos(angle)}};
}

// Correspondences to boxes of 100 by 100 millimetres.
class View {
 public:
  explicit View(int seed) : random_(seed, 0, 0) {}

  void add_box(const Mat3& rotation, const Vec3& translation, double thickness, double noise) {
    for (int i = 0; i < 80; ++i) {
      const Vec3 point = {within(50), within(50), within(thickness / 2)};
      const Vec3 seen = rotation * point + translation;
      rows_.insert(rows_.end(),
                   {kFocalLength * seen.x / seen.z + within(noise),
                    kFocalLength * seen.y / seen.z + within(noise), point.x, point.y, point.z});
    }
  }

  void add_clutter(int count) {
    for (int i = 0; i < count; ++i) {
      rows_.insert(rows_.end(), {within(320), within(240), within(50), within(50), within(50)});
    }
  }

  Result fitted(const std::vector<Instance>& start = {}) const {
    ModelSpec spec{ModelType::kPose};
    spec.intrinsics = {kFocalLength, kFocalLength, 0, 0};
    return fit({rows_.data(), nullptr, static_cast<int>(rows_.size() / 5), 5}, {spec}, {}, start);
  }

 private:
  double within(double reach) { return reach * (random_.below(1 << 20) * 0x1p-19 - 1); }

  Random random_;
  std::vector<double> rows_;
};

// Within about 4 degrees and 20 millimetres.
bool has(const Result& result, const Mat3& rotation, const Vec3& translation) {
  return std::any_of(result.instances.begin(), result.instances.end(), [&](const Instance& found) {
    const Mat3 error = mat3_at(found.parameters.data()) - rotation;
    return dot(error, error) < 0.01 && norm(vec3_at(&found.parameters[9]) - translation) < 20;
  });
}

TEST(PoseFit, FindsEachOfOneToFourObjectsOnce) {
  const auto place = [](int k) { return Vec3{100.0 * k - 150, 20.0 * k, 600}; };
  for (int count = 1; count <= 4; ++count) {
    View view(count);
    for (int k = 0; k < count; ++k) {
      view.add_box(tilt_by(k), place(k), 100, 2);
    }
    view.add_clutter(150 * (count - 1));
    const Result result = view.fitted();
    EXPECT_EQ(static_cast<int>(result.instances.size()), count);
    for (int k = 0; k < count; ++k) {
      EXPECT_TRUE(has(result, tilt_by(k), place(k))) << "object " << k << " of " << count;
    }
  }
}

TEST(PoseFit, ClutterGivesNothing) {
  for (int seed = 0; seed < 5; ++seed) {
    View view(seed);
    view.add_clutter(100 << seed);
    EXPECT_TRUE(view.fitted().instances.empty()) << "seed " << seed;
  }
}

TEST(PoseFit, AFlatObjectStartedAtItsMirrorTiltEndsAtTheTrueOne) {
  const Vec3 place = {0, 0, 900};
  Instance mirrored;
  mirrored.parameters.resize(12);
  write(tilt_by(-0.7), mirrored.parameters.data());
  write(place, &mirrored.parameters[9]);
  for (int seed = 0; seed < 10; ++seed) {
    View view(seed);
    view.add_box(tilt_by(0.7), place, 0, 3);
    EXPECT_TRUE(has(view.fitted({mirrored}), tilt_by(0.7), place)) << "seed " << seed;
  }
}

TEST(PoseFit, CandidatesForOneImagePointShareOneVote) {
  const double rows[] = {1, 2, 0, 0, 0, 1, 3, 0, 0, 1, 1, 2, 5, 0, 0};
  const CorrespondenceFrame frame({rows, nullptr, 3, 5});
  EXPECT_EQ(frame.row_weights(rows, 3), (std::vector<float>{0.5, 1, 0.5}));
  EXPECT_TRUE(frame.row_weights(rows, 2).empty());
}

}  // namespace
}  // namespace progx
