#pragma once

#include <vector>

#include "models/frame.h"
#include "progx/progx.h"

namespace progx {

// An embedded row is a track's coordinates along the scene's principal axes, then its distance from
// their span. Gaps are interpolated.
class TrackFrame final : public Frame {
 public:
  static constexpr int kAxes = 15;

  explicit TrackFrame(const Input& sample);

  int dimension() const override { return kAxes + 1; }
  double unit() const override { return unit_; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return kMaxPositionDimension; }
  void locate(const double* row, float* position) const override;

  int length() const { return static_cast<int>(mean_.size()); }
  const std::vector<double>& mean() const { return mean_; }
  const double* axis(int k) const { return &axes_[k * mean_.size()]; }

  // The length of a difference of tracks whose residual is 1.
  double track_unit() const;

 private:
  std::vector<double> mean_;
  std::vector<double> axes_;
  double unit_ = 1;
};

}  // namespace progx
