// Motions are tested through whole fits, since their frame keeps only a summary of each track.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

#include "models/algebra/mat3.h"
#include "progx/progx.h"

namespace progx {
namespace {

constexpr int kBodySize = 60;

// Bodies of kBodySize tracks each, then outliers, in an image 600 pixels across.
class Clip {
 public:
  explicit Clip(int frames) : frames_(frames) {}

  void add_body(const Vec3& place, const Vec3& velocity, double spin, double noise) {
    const Vec3 turn = Vec3{within(1), within(1), within(1)} * spin;
    for (int i = 0; i < kBodySize; ++i) {
      const Vec3 point = {within(80), within(80), within(80)};
      for (int frame = 0; frame < frames_; ++frame) {
        const double time = static_cast<double>(frame) / (frames_ - 1);
        const Vec3 x = normalized(Vec3{1, 0, 0} + cross(turn * time, Vec3{1, 0, 0}));
        const Vec3 y = normalized(across(Vec3{0, 1, 0} + cross(turn * time, Vec3{0, 1, 0}), x));
        rows.push_back(dot(x, point) + place.x + velocity.x * time + within(noise));
        rows.push_back(dot(y, point) + place.y + velocity.y * time + within(noise));
      }
    }
  }

  void add_outliers(int count) {
    for (int c = 0; c < count * length(); ++c) {
      rows.push_back(300 + within(300));
    }
  }

  // Every other track loses its first or last third.
  void cut_tracks() {
    const int cut = frames_ / 3 * 2;
    for (std::ptrdiff_t i = 0; i < size(); i += 2) {
      std::fill_n(&rows[i * length() + (i % 4 == 0 ? 0 : length() - cut)], cut, std::nan(""));
    }
  }

  int length() const { return 2 * frames_; }
  int size() const { return static_cast<int>(rows.size()) / length(); }

  Result fit(const Options& options = {}, const std::vector<Instance>& start = {}) const {
    ModelSpec spec;
    spec.type = ModelType::kMotion;
    return progx::fit({rows.data(), nullptr, size(), length()}, {spec}, options, start);
  }

  std::vector<double> rows;

 private:
  double within(double reach) { return reach * (static_cast<double>(generator_()) / 0x1p31 - 1); }

  int frames_;
  std::mt19937 generator_{1};
};

Clip three_bodies(int frames, double noise, double spin = 0.5) {
  Clip clip(frames);
  clip.add_body({200, 200, 0}, {0, 0, 0}, spin, noise);
  clip.add_body({300, 250, 0}, {70, 30, 0}, spin, noise);
  clip.add_body({250, 400, 0}, {-20, -80, 0}, spin, noise);
  return clip;
}

void expect_three_bodies(const Result& result, int most_errors) {
  ASSERT_EQ(result.instances.size(), 3U);
  int errors = 0;
  for (int i = 0; i < static_cast<int>(result.labels.size()); ++i) {
    const int expected = i < 3 * kBodySize ? result.labels[i / kBodySize * kBodySize + 1] : 0;
    errors += result.labels[i] == expected ? 0 : 1;
  }
  EXPECT_LE(errors, most_errors);
}

// Of a track without gaps.
double documented_residual(const std::vector<double>& parameters, const double* row, int length) {
  std::vector<double> offset(length);
  std::transform(row, row + length, parameters.begin(), offset.begin(), std::minus<>());
  double squared = std::inner_product(offset.begin(), offset.end(), offset.begin(), 0.0);
  for (auto basis = parameters.begin() + length; basis != parameters.end(); basis += length) {
    squared -= std::pow(std::inner_product(offset.begin(), offset.end(), basis, 0.0), 2);
  }
  return std::sqrt(2 * squared / length);
}

TEST(Motion, SeparatesBodiesFromOutliersInShortAndLongClips) {
  for (const int frames : {3, 10, 200}) {
    Clip clip = three_bodies(frames, 0.5);
    clip.add_outliers(60);
    expect_three_bodies(clip.fit(), 2);
  }
}

TEST(Motion, SeparatesBodiesThatOnlySlide) {
  expect_three_bodies(three_bodies(20, 0.3, 0).fit(), 0);
}

TEST(Motion, RecoversCleanMotionsThroughGaps) {
  Clip clip = three_bodies(24, 0);
  clip.cut_tracks();
  const Result result = clip.fit();
  expect_three_bodies(result, 0);
  EXPECT_LT(*std::max_element(result.residuals.begin(), result.residuals.end()), 0.05);
}

TEST(Motion, ResidualsAreTheDocumentedDistancesAndKeepToTheThreshold) {
  Clip clip = three_bodies(10, 0.5);
  for (std::ptrdiff_t i = 0; i < clip.size(); i += 5) {
    clip.rows[i * clip.length()] += 0.05 * static_cast<double>(i);
  }
  Options options;
  options.threshold = 1.5;
  const Result result = clip.fit(options);
  int inliers = 0;
  for (std::ptrdiff_t i = 0; i < clip.size(); ++i) {
    if (result.labels[i] > 0) {
      const double residual = documented_residual(result.instances[result.labels[i] - 1].parameters,
                                                  &clip.rows[i * clip.length()], clip.length());
      EXPECT_NEAR(result.residuals[i], residual, 1e-6);
      EXPECT_LE(residual, options.threshold);
      ++inliers;
    }
  }
  EXPECT_GT(inliers, clip.size() / 2);
  EXPECT_LT(inliers, clip.size());
}

TEST(Motion, FindsNothingInUniformNoise) {
  for (const int frames : {2, 3, 5, 30}) {
    Clip clip(frames);
    clip.add_outliers(300);
    EXPECT_TRUE(clip.fit().instances.empty()) << frames;
  }
}

TEST(Motion, LabelsDoNotDependOnTheUnitOrTheInstructionSet) {
  Clip clip = three_bodies(12, 0.5);
  clip.add_outliers(20);
  clip.cut_tracks();
  const Result expected = clip.fit();
  for (const InstructionSet set : instruction_sets()) {
    Options options;
    options.instruction_set = set;
    EXPECT_EQ(clip.fit(options).residuals, expected.residuals) << name_of(set);
  }
  for (double& value : clip.rows) {
    value = value * 1e-6 + 3;
  }
  expect_three_bodies(expected, 0);
  expect_three_bodies(clip.fit(), 0);
}

TEST(Motion, AWildTrackIsAnOutlier) {
  Clip clip = three_bodies(12, 0.5);
  clip.add_outliers(1);
  clip.rows.back() = 1e300;
  expect_three_bodies(clip.fit(), 0);
}

TEST(Motion, ContinuesTheInstancesThatItStartsFrom) {
  const Clip clip = three_bodies(12, 0.5);
  const Result result = clip.fit({}, clip.fit().instances);
  expect_three_bodies(result, 0);
  for (const Instance& instance : result.instances) {
    EXPECT_GT(instance.predecessor, 0);
  }
}

}  // namespace
}  // namespace progx
