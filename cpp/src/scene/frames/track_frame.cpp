#include "scene/frames/track_frame.h"

#include <algorithm>
#include <cmath>

#include "models/algebra/principal_axes.h"
#include "models/algebra/ritz.h"
#include "scene/frames/track_survey.h"

namespace progx {
namespace {

// Of the squared distance from the axes, which is mostly noise that no motion could explain.
constexpr double kRestWeight = 0.35;

// Tracks that fill the gaps of others, and that the axes are measured on.
constexpr std::size_t kMostDonors = 512;
constexpr std::size_t kMostAxisTracks = 128;

// In scene sizes. A track that goes farther is used for neither.
constexpr double kFarthest = 1e3;

// In scene sizes. An axis with less spread is stretched no further.
constexpr double kLeastSpread = 0.00019;

// Of where the tracks start.
Normalization measure_image(const Input& sample) {
  std::vector<double> starts;
  for (std::ptrdiff_t i = 0; i < sample.count; ++i) {
    const double* frame = sample.coordinates + i * sample.dimension;
    while (!is_visible(frame)) {
      frame += 2;
    }
    starts.insert(starts.end(), frame, frame + 2);
  }
  return measure(starts.data(), sample.count, 2, 2);
}

}  // namespace

TrackFrame::TrackFrame(const Input& sample)
    : length_(sample.dimension),
      image_(measure_image(sample)),
      filler_(nearby_tracks(sample), length_),
      mean_(length_) {
  const std::vector<double>& donors = filler_.donors();
  const auto size = static_cast<std::ptrdiff_t>(std::min(donors.size(), kMostAxisTracks * length_));
  find_axes({donors.begin(), donors.begin() + size});
}

void TrackFrame::normalize(const double* input_row, double* track) const {
  for (int c = 0; c < length_; c += 2) {
    track[c] = (input_row[c] - image_.center.x) / image_.unit;
    track[c + 1] = (input_row[c + 1] - image_.center.y) / image_.unit;
  }
}

std::vector<double> TrackFrame::nearby_tracks(const Input& sample) const {
  std::vector<double> tracks;
  tracks.reserve(std::min<std::size_t>(sample.count, kMostDonors) * length_);
  std::vector<double> track(length_);
  for (std::ptrdiff_t i = 0; i < sample.count && tracks.size() < kMostDonors * length_; ++i) {
    normalize(sample.coordinates + i * length_, track.data());
    if (std::none_of(track.begin(), track.end(),
                     [](double x) { return std::abs(x) > kFarthest; })) {
      tracks.insert(tracks.end(), track.begin(), track.end());
    }
  }
  return tracks;
}

void TrackFrame::find_axes(std::vector<double> tracks) {
  const auto [weights, drift] = survey(tracks, length_);
  drift_ = drift;
  for (std::size_t first = 0; first < tracks.size(); first += length_) {
    whiten(drift_, length_, &tracks[first]);
  }
  const int count = static_cast<int>(weights.size());
  const double total = dot(weights.data(), weights.data(), count);
  for (std::size_t i = 0; i < weights.size(); ++i) {
    add_scaled(&tracks[i * length_], weights[i] * weights[i] / total, length_, mean_.data());
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    add_scaled(mean_.data(), -1, length_, &tracks[i * length_]);
    scale(weights[i] / std::sqrt(total), length_, &tracks[i * length_]);
  }
  axes_ = ritz_axes(tracks, principal_axes(tracks, length_, kTrackAxes), length_);
  for (std::size_t k = 0; k < stretches_.size(); ++k) {
    double variance = kLeastSpread * kLeastSpread;
    for (std::size_t first = 0; first < tracks.size(); first += length_) {
      const double along = dot(&tracks[first], &axes_[k * length_], length_);
      variance += along * along;
    }
    const double root = std::sqrt(std::sqrt(variance));
    stretches_[k] = 1 / (root * std::sqrt(root));
  }
}

void TrackFrame::project(const double* whitened, double* coordinates) const {
  for (std::size_t k = 0; k < kTrackAxes; ++k) {
    coordinates[k] = dot(whitened, &axes_[k * length_], length_);
  }
}

void TrackFrame::embed(const double* input_rows, int count, double* rows) const {
  std::vector<double> track(length_);
  for (int i = 0; i < count; ++i, input_rows += length_, rows += dimension()) {
    normalize(input_rows, track.data());
    filler_.fill(track.data());
    whiten(drift_, length_, track.data());
    add_scaled(mean_.data(), -1, length_, track.data());
    project(track.data(), rows);
    const double rest = dot(track.data(), track.data(), length_) - dot(rows, rows, kTrackAxes);
    rows[kTrackAxes] = std::sqrt(kRestWeight * std::max(rest, 0.0));
  }
}

void TrackFrame::locate(const double* row, float* position) const {
  for (int k = 0; k < kMaxPositionDimension; ++k) {
    position[k] = static_cast<float>(stretches_[k] * row[k]);
  }
}

void TrackFrame::embed_direction(const double* direction, double* coordinates) const {
  std::vector<double> whitened(direction, direction + length_);
  whiten(drift_, length_, whitened.data());
  project(whitened.data(), coordinates);
}

std::vector<double> TrackFrame::lift(const double* coordinates, std::vector<double> origin) const {
  for (std::size_t k = 0; k < kTrackAxes; ++k) {
    add_scaled(&axes_[k * length_], coordinates[k], length_, origin.data());
  }
  unwhiten(drift_, length_, origin.data());
  return origin;
}

std::vector<double> TrackFrame::track_at(const double* coordinates) const {
  std::vector<double> track = lift(coordinates, mean_);
  for (int c = 0; c < length_; c += 2) {
    track[c] = track[c] * image_.unit + image_.center.x;
    track[c + 1] = track[c + 1] * image_.unit + image_.center.y;
  }
  return track;
}

std::vector<double> TrackFrame::direction_at(const double* coordinates) const {
  return lift(coordinates, std::vector<double>(length_));
}

}  // namespace progx
