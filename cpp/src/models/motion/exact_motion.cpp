#include "models/motion/exact_motion.h"

#include <algorithm>
#include <cmath>

#include "models/algebra/normal_equations.h"
#include "models/algebra/principal_axes.h"
#include "scene/frames/gap_filler.h"

namespace progx {
namespace {

// Steps of alternating least squares; the search has come close already.
constexpr int kSteps = 2;

// Keeps what the visible frames do not determine from moving. Basis tracks have length 1.
constexpr double kTrackRidge = 1e-11;
constexpr double kFrameRidge = 1e-7;

// An inlier with this many times the median squared residual has half the weight.
constexpr double kHalfWeight = 9;

// In squared scene sizes. Smaller residuals are rounding.
constexpr double kLeastSquared = 1e-24;

using TrackEquations = NormalEquations<kMotionRank>;
using FrameEquations = NormalEquations<1 + kMotionRank>;

// The track of a motion that is nearest to a row, in scene sizes.
class Projection {
 public:
  Projection(const std::vector<double>& parameters, const double* row, int length, double unit)
      : parameters_(parameters.data()),
        row_(row),
        length_(length),
        rank_(static_cast<int>(parameters.size()) / length - 1),
        per_unit_(1 / unit) {
    TrackEquations equations;
    for_each_visible([&](int c) { equations.add(basis_at(c), -offset_at(c), 1); });
    equations.add_ridge(kTrackRidge);
    if (equations.factor()) {
      coefficients_ = equations.step();
    }
    int columns = 0;
    for_each_visible([&](int c) {
      const double error = error_at(c);
      squared_ += error * error;
      ++columns;
    });
    squared_ *= 2.0 / columns;
  }

  // Per visible frame.
  double squared_residual() const { return squared_; }

  // Adds the row to the equations for the mean and the basis in each column.
  void vote(double weight, std::vector<FrameEquations>& columns) const {
    const FrameEquations::Vector terms = {1, coefficients_[0], coefficients_[1], coefficients_[2]};
    for_each_visible([&](int c) { columns[c].add(terms, -error_at(c), weight); });
  }

 private:
  template <class Visit>
  void for_each_visible(Visit visit) const {
    for (int c = 0; c < length_; c += 2) {
      if (is_visible(row_ + c)) {
        visit(c);
        visit(c + 1);
      }
    }
  }

  TrackEquations::Vector basis_at(int c) const {
    TrackEquations::Vector basis{};
    for (int k = 0; k < kMotionRank; ++k) {
      basis[k] = k < rank_ ? parameters_[(k + 1) * length_ + c] : 0;
    }
    return basis;
  }

  double offset_at(int c) const { return (row_[c] - parameters_[c]) * per_unit_; }

  double error_at(int c) const {
    const TrackEquations::Vector basis = basis_at(c);
    return offset_at(c) - (coefficients_[0] * basis[0] + coefficients_[1] * basis[1] +
                           coefficients_[2] * basis[2]);
  }

  const double* parameters_;
  const double* row_;
  int length_;
  int rank_;
  double per_unit_;
  TrackEquations::Vector coefficients_{};
  double squared_ = 0;
};

}  // namespace

void orthonormalize_basis(std::vector<double>& parameters, int length) {
  const int rank = static_cast<int>(parameters.size()) / length - 1;
  orthonormalize(parameters.data() + length, rank, length);
  for (std::ptrdiff_t k = rank; k >= 1; --k) {
    const auto track = parameters.begin() + k * length;
    if (dot(&*track, &*track, length) == 0) {
      parameters.erase(track, track + length);
    }
  }
}

void ExactMotion::refit(const Input& inliers, std::vector<double>& parameters) const {
  for (int step = 0; step < kSteps && inliers.count > 0; ++step) {
    std::vector<Projection> projections;
    std::vector<double> squares;
    for (std::ptrdiff_t i = 0; i < inliers.count; ++i) {
      projections.emplace_back(parameters, inliers.coordinates + i * length_, length_, unit_);
      squares.push_back(projections.back().squared_residual());
    }
    const auto median = squares.begin() + inliers.count / 2;
    std::nth_element(squares.begin(), median, squares.end());
    const double half = kHalfWeight * std::max(*median, kLeastSquared);
    std::vector<FrameEquations> columns(length_);
    for (const Projection& projection : projections) {
      projection.vote(1 / (1 + projection.squared_residual() / half), columns);
    }
    for (int c = 0; c < length_; ++c) {
      columns[c].add_ridge(kFrameRidge);
      if (columns[c].factor()) {
        const FrameEquations::Vector change = columns[c].step();
        parameters[c] += unit_ * change[0];
        for (std::size_t k = 1; k * length_ < parameters.size(); ++k) {
          parameters[k * length_ + c] += change[k];
        }
      }
    }
    orthonormalize_basis(parameters, length_);
  }
}

double ExactMotion::residual(const std::vector<double>& parameters, const double* row) const {
  return unit_ * std::sqrt(Projection(parameters, row, length_, unit_).squared_residual());
}

}  // namespace progx
