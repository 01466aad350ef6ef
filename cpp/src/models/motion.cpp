#include <algorithm>
#include <cmath>

#include "models/algebra/principal_axes.h"
#include "models/classes.h"

namespace progx {
namespace {

constexpr std::ptrdiff_t kAxes = TrackFrame::kAxes;
constexpr int kRank = 3;

// A model is a mean, then kRank orthonormal or zero directions, along the frame's axes.
class Motion final : public ModelClass {
 public:
  explicit Motion(const TrackFrame& frame) : frame_(frame) {}

  int sample_size() const override { return kRank + 1; }
  int degrees_of_freedom() const override { return (kRank + 1) * codimension(); }
  int codimension() const override { return 2; }

  int solve(const Points& points, const int* sample, Model* models) const override {
    Model& model = models[0];
    for (int k = 0; k <= kRank; ++k) {
      for (int c = 0; c < kAxes; ++c) {
        model[k * kAxes + c] = points.row(sample[k])[c] - (k > 0 ? model[c] : 0);
      }
    }
    orthonormalize(&model[kAxes], kRank, kAxes);
    return 1;
  }

  void squared_residuals(const Model& model, const Points& points, int first, int count,
                         float* squared) const override {
    std::fill_n(squared, count, kFarSquared);
    for (int i = first; i < std::min(first + count, points.size()); ++i) {
      const auto offset = offset_from(model, points.row(i));
      double sum = points.row(i)[kAxes] * points.row(i)[kAxes];
      sum += dot(offset.data(), offset.data(), kAxes);
      for (int k = 1; k <= kRank; ++k) {
        const double along = dot(offset.data(), &model[k * kAxes], kAxes);
        sum -= along * along;
      }
      squared[i - first] = static_cast<float>(std::max(sum, 0.0));
    }
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    Model next{};
    double total = 0;
    for (int i = 0; i < subset.count; ++i) {
      total += subset.weights[i];
      for (int c = 0; c < kAxes; ++c) {
        next[c] += subset.weights[i] * points.row(subset.indices[i])[c];
      }
    }
    if (!(total > 0)) {
      return false;
    }
    for (int c = 0; c < kAxes; ++c) {
      next[c] /= total;
    }
    for (int i = 0; i < subset.count; ++i) {
      const auto offset = offset_from(next, points.row(subset.indices[i]));
      for (int k = 1; k <= kRank; ++k) {
        const double along = subset.weights[i] * dot(offset.data(), &model[k * kAxes], kAxes);
        for (int c = 0; c < kAxes; ++c) {
          next[k * kAxes + c] += along * offset[c];
        }
      }
    }
    orthonormalize(&next[kAxes], kRank, kAxes);
    model = next;
    return true;
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    std::vector<double> parameters;
    for (int k = 0; k <= kRank; ++k) {
      const double* part = &model[k * kAxes];
      for (int i = 0; i < frame_.length() && (k == 0 || dot(part, part, kAxes) > 0); ++i) {
        double sum = 0;
        for (int c = 0; c < kAxes; ++c) {
          sum += part[c] * frame_.axis(c)[i];
        }
        parameters.push_back(k > 0 ? sum : frame_.mean()[i] + frame_.track_unit() * sum);
      }
    }
    return parameters;
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    const std::size_t length = frame_.length();
    const std::size_t tracks = parameters.size() / length;
    if (tracks < 1 || tracks > kRank + 1 || tracks * length != parameters.size() ||
        !std::isfinite(dot(parameters.data(), parameters.data(), frame_.length()))) {
      return std::nullopt;
    }
    Model model{};
    frame_.embed(parameters.data(), 1, model.data());
    model[kAxes] = 0;
    for (std::size_t k = 1; k < tracks; ++k) {
      for (int c = 0; c < kAxes; ++c) {
        model[k * kAxes + c] = dot(&parameters[k * length], frame_.axis(c), frame_.length());
      }
    }
    orthonormalize(&model[kAxes], kRank, kAxes);
    return model;
  }

 private:
  static std::array<double, kAxes> offset_from(const Model& model, const double* row) {
    std::array<double, kAxes> offset{};
    for (int c = 0; c < kAxes; ++c) {
      offset[c] = row[c] - model[c];
    }
    return offset;
  }

  const TrackFrame& frame_;
};

}  // namespace

std::unique_ptr<ModelClass> make_motion(const TrackFrame& frame) {
  return std::make_unique<Motion>(frame);
}

}  // namespace progx
