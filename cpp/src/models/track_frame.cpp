#include "models/track_frame.h"

#include <algorithm>
#include <cmath>

#include "models/algebra/principal_axes.h"
#include "models/normalization.h"

namespace progx {
namespace {

void fill_gaps(const double* track, int length, double* filled) {
  int last = -1;
  for (int c = 0; c < length; c += 2) {
    if (std::isnan(track[c]) || std::isnan(track[c + 1])) {
      continue;
    }
    const int from = last < 0 ? c : last;
    for (int gap = last < 0 ? 0 : last + 2; gap <= c; gap += 2) {
      const double share = last < 0 ? 0 : 1.0 * (c - gap) / (c - last);
      filled[gap] = track[c] + share * (track[from] - track[c]);
      filled[gap + 1] = track[c + 1] + share * (track[from + 1] - track[c + 1]);
    }
    last = c;
  }
  for (int c = last + 2; c < length; ++c) {
    filled[c] = filled[c - 2];
  }
}

}  // namespace

TrackFrame::TrackFrame(const Input& sample) : mean_(sample.dimension) {
  const std::size_t size = mean_.size();
  std::vector<double> tracks(sample.count * size);
  for (std::size_t row = 0; row < tracks.size(); row += size) {
    fill_gaps(sample.coordinates + row, length(), &tracks[row]);
  }
  for (int c = 0; c < length(); c += 2) {
    const Normalization image = measure(&tracks[c], sample.count, length(), 2);
    mean_[c] = image.center.x;
    mean_[c + 1] = image.center.y;
    unit_ = c == 0 ? image.unit : unit_;
  }
  for (std::size_t i = 0; i < tracks.size(); ++i) {
    tracks[i] = (tracks[i] - mean_[i % size]) / track_unit();
  }
  axes_ = principal_axes(tracks, length(), kAxes);
}

double TrackFrame::track_unit() const {
  return unit_ * std::sqrt(length() / 2.0);
}

void TrackFrame::embed(const double* input_rows, int count, double* rows) const {
  std::vector<double> track(mean_.size());
  const double divisor = track_unit();
  for (int i = 0; i < count; ++i, input_rows += length(), rows += dimension()) {
    fill_gaps(input_rows, length(), track.data());
    for (int c = 0; c < length(); ++c) {
      track[c] = (track[c] - mean_[c]) / divisor;
    }
    for (int k = 0; k < kAxes; ++k) {
      rows[k] = dot(track.data(), axis(k), length());
    }
    const double rest = dot(track.data(), track.data(), length()) - dot(rows, rows, kAxes);
    rows[kAxes] = std::sqrt(std::max(rest, 0.0));
  }
}

void TrackFrame::locate(const double* row, float* position) const {
  constexpr double kMotionWeight = 5;
  for (int k = 0; k < kMaxPositionDimension; ++k) {
    position[k] = static_cast<float>(k < 2 ? row[k] : kMotionWeight * row[k]);
  }
}

}  // namespace progx
