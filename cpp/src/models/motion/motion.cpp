// The tracks of a rigid motion lie in an affine subspace of up to three dimensions (Tomasi and
// Kanade, 1992). Real ones stray from it along a few directions, by perspective and drift, and many
// fill only two of the three. So the search models a motion as in probabilistic PCA (Tipping and
// Bishop, 1999): two directions are free, and along the next three a track's offset is discounted
// by the motion's own spread there, for which all its tracks pay a penalty.
#include <algorithm>
#include <cmath>
#include <limits>

#include "models/algebra/logarithm.h"
#include "models/algebra/principal_axes.h"
#include "models/description.h"
#include "models/kernel_class.h"
#include "models/motion/directions.h"
#include "models/motion/exact_motion.h"

namespace progx {
namespace {

// A model is a mean, then kTrackDirections directions as the kernel takes them, then the penalty
// per point.
constexpr std::ptrdiff_t kAxes = kTrackAxes;
constexpr std::ptrdiff_t kPenalty = (1 + kTrackDirections) * kAxes;
static_assert(kPenalty < std::tuple_size_v<Model>);

constexpr int kFreeDirections = 2;

// The directions of noise that count as independent; the others are correlated with them.
constexpr int kMostCodimension = 4;

// The noise in one direction is this share of the variance that no direction explains.
constexpr double kNoiseShare = 0.3;

// The least noise in one direction, as a share of the least sigma.
constexpr double kNoiseFloor = 0.43;

// With r the ratio of a direction's variance to the noise, a squared offset along it is divided by
// 1 + discount * r, with r kept under max_ratio, and costs price * ln(1 + onset * r) nats. The
// values were tuned with the class's Tuning.
struct Leeway {
  double discount;
  double max_ratio;
  double price;
  double onset;
};
constexpr Leeway kDepth = {0.73, std::numeric_limits<double>::infinity(), 0.53, 0.15};
constexpr Leeway kStraying = {0.15, 16, 0.75, 0.061};

double* direction_of(Model& model, int k) {
  return &model[(1 + k) * kAxes];
}

template <class Numbers>
bool all_within(const Numbers& numbers, double bound) {
  return std::all_of(numbers.begin(), numbers.end(),
                     [&](double x) { return std::abs(x) <= bound; });
}

// The weighted mean and covariance of some embedded tracks.
struct Moments {
  double weight = 0;
  std::array<double, kAxes> mean{};
  std::vector<double> covariance = std::vector<double>(kAxes * kAxes);
  double variance = 0;  // in all, with what the axes leave
};

Moments moments_of(const Points& points, const Subset& subset) {
  Moments moments;
  for (int i = 0; i < subset.count; ++i) {
    moments.weight += subset.weights[i];
    add_scaled(points.row(subset.indices[i]), subset.weights[i], kAxes, moments.mean.data());
  }
  if (!(moments.weight > 0)) {
    return moments;
  }
  const double share = 1 / moments.weight;
  scale(share, kAxes, moments.mean.data());
  for (int i = 0; i < subset.count; ++i) {
    const double* row = points.row(subset.indices[i]);
    const double weight = share * subset.weights[i];
    std::array<double, kAxes> offset{};
    for (int c = 0; c < kAxes; ++c) {
      offset[c] = row[c] - moments.mean[c];
    }
    for (int r = 0; r < kAxes; ++r) {
      add_scaled(offset.data(), weight * offset[r], r + 1, &moments.covariance[r * kAxes]);
    }
    moments.variance += weight * row[kAxes] * row[kAxes];
  }
  for (int r = 0; r < kAxes; ++r) {
    moments.variance += moments.covariance[r * kAxes + r];
    for (int c = 0; c < r; ++c) {
      moments.covariance[c * kAxes + r] = moments.covariance[r * kAxes + c];
    }
  }
  return moments;
}

double variance_along(const Moments& moments, const double* direction) {
  double variance = 0;
  for (int r = 0; r < kAxes; ++r) {
    variance += direction[r] * dot(&moments.covariance[r * kAxes], direction, kAxes);
  }
  return std::max(variance, 0.0);
}

class MotionClass final : public ModelClass {
 public:
  MotionClass(const TrackFrame& frame, ResidualKernel kernel)
      : frame_(frame),
        kernel_(kernel),
        exact_(frame.length(), frame.unit()),
        codimension_(std::min(frame.length() - kMotionRank, kMostCodimension)),
        directions_(codimension_ < kMostCodimension ? kMotionRank : kTrackDirections) {}

  int sample_size() const override { return kMotionRank + 1; }
  int degrees_of_freedom() const override { return sample_size() * codimension_; }
  int codimension() const override { return codimension_; }
  double point_penalty(const Model& model) const override { return model[kPenalty]; }

  const ExactGeometry* exact() const override { return &exact_; }

  // A sample that spans a plane gives a flat motion; one on a line gives none.
  int solve(const Points& points, const int* sample, Model* models) const override {
    Model& model = models[0];
    model = {};
    std::copy_n(points.row(sample[0]), kAxes, model.begin());
    for (int k = 0; k < kMotionRank; ++k) {
      for (int c = 0; c < kAxes; ++c) {
        direction_of(model, k)[c] = points.row(sample[k + 1])[c] - model[c];
      }
    }
    orthonormalize(direction_of(model, 0), kMotionRank, kAxes);
    const double* second = direction_of(model, 1);
    return dot(&model[kAxes], &model[kAxes], kAxes) > 0 && dot(second, second, kAxes) > 0 ? 1 : 0;
  }

  void squared_residuals(const Model& model, const Points& points, int first, int count,
                         float* squared) const override {
    std::array<float, kPenalty> parameters{};
    for (int k = 0; k < kPenalty; ++k) {
      parameters[k] = static_cast<float>(model[k]);
    }
    kernel_(parameters.data(), points.columns() + first, points.stride(), count, squared);
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Moments moments = moments_of(points, subset);
    if (subset.count < sample_size() || !(moments.variance > 0)) {
      return false;
    }
    const std::vector<double> axes = principal_axes(moments.covariance, kAxes, directions_);
    model = {};
    std::copy(moments.mean.begin(), moments.mean.end(), model.begin());
    std::copy(axes.begin(), axes.end(), direction_of(model, 0));
    std::array<double, kTrackDirections> variances{};
    double unexplained = moments.variance;
    for (int k = 0; k < directions_; ++k) {
      variances[k] = variance_along(moments, direction_of(model, k));
      unexplained -= variances[k];
    }
    const double floor = kNoiseFloor * subset.min_sigma;
    const double noise = kNoiseShare * std::max(unexplained, 0.0) + floor * floor;
    for (int k = kFreeDirections; k < directions_; ++k) {
      const Leeway& leeway = k < kMotionRank ? kDepth : kStraying;
      const double ratio = variances[k] / noise;
      const double kept =
          1 / std::sqrt(1 + leeway.discount * ratio / (1 + ratio / leeway.max_ratio));
      scale(std::sqrt(1 - kept), kAxes, direction_of(model, k));
      model[kPenalty] += leeway.price * logarithm(1 + leeway.onset * ratio);
    }
    return true;
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    std::vector<double> parameters = frame_.track_at(model.data());
    for (int k = 1; k <= kMotionRank; ++k) {
      const std::vector<double> direction = frame_.direction_at(&model[k * kAxes]);
      parameters.insert(parameters.end(), direction.begin(), direction.end());
    }
    orthonormalize_basis(parameters, frame_.length());
    return parameters;
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    const std::size_t length = frame_.length();
    const std::size_t tracks = parameters.size() / length;
    if (tracks < 1 || tracks > 1 + kMotionRank || tracks * length != parameters.size() ||
        !all_within(parameters, std::numeric_limits<double>::max())) {
      return std::nullopt;
    }
    std::vector<double> mean(frame_.dimension());
    frame_.embed(parameters.data(), 1, mean.data());
    Model model{};
    std::copy_n(mean.begin(), kAxes, model.begin());
    for (std::size_t k = 1; k < tracks; ++k) {
      frame_.embed_direction(&parameters[k * length], &model[k * kAxes]);
    }
    orthonormalize(direction_of(model, 0), kMotionRank, kAxes);
    return all_within(model, kFarthestModel) ? std::optional(model) : std::nullopt;
  }

 private:
  const TrackFrame& frame_;
  ResidualKernel kernel_;
  ExactMotion exact_;
  int codimension_;
  int directions_;  // short tracks have none to spare for straying
};

}  // namespace

std::unique_ptr<ModelClass> make_motion(const ModelSpec& /*spec*/, const TrackFrame& frame,
                                        ResidualKernel kernel) {
  return std::make_unique<MotionClass>(frame, kernel);
}

}  // namespace progx
