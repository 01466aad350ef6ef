#pragma once

#include <array>
#include <vector>

#include "kernels/kernels.h"
#include "progx/progx.h"
#include "scene/frames/frame.h"
#include "scene/frames/gap_filler.h"
#include "scene/frames/normalization.h"

namespace progx {

// An embedded row is a summary of a track: its coordinates along the scene's kTrackAxes principal
// axes, then what they leave. Before that its gaps are filled, and it is whitened, since a tracker
// drifts. Neighbours are near along the first axes, with the minor ones stretched.
class TrackFrame final : public Frame {
 public:
  explicit TrackFrame(const Input& sample);

  int dimension() const override { return kTrackAxes + 1; }
  double unit() const override { return image_.unit; }
  void embed(const double* input_rows, int count, double* rows) const override;
  int position_dimension() const override { return kMaxPositionDimension; }
  void locate(const double* row, float* position) const override;

  // Of an input row.
  int length() const { return length_; }

  // From a difference of two tracks to kTrackAxes coordinates, up to scale.
  void embed_direction(const double* direction, double* coordinates) const;

  // The inverses of embed and embed_direction, as far as the axes reach.
  std::vector<double> track_at(const double* coordinates) const;
  std::vector<double> direction_at(const double* coordinates) const;

 private:
  void normalize(const double* input_row, double* track) const;
  std::vector<double> nearby_tracks(const Input& sample) const;
  void find_axes(std::vector<double> tracks);
  void project(const double* whitened, double* coordinates) const;
  std::vector<double> lift(const double* coordinates, std::vector<double> origin) const;

  int length_;
  Normalization image_;
  GapFiller filler_;
  double drift_ = 0;
  std::vector<double> mean_;  // whitened, as are the axes
  std::vector<double> axes_;
  std::array<double, kMaxPositionDimension> stretches_{};  // spreads to the power of -3/4
};

}  // namespace progx
