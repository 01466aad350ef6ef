#include "scene/frames/track_survey.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/algebra/principal_axes.h"

namespace progx {
namespace {

// For finding neighbours, which then move alike as well as being near.
constexpr double kPresumedDrift = 0.85;

// A track has half the weight if the squared distance to its nearest is this many times the lower
// quartile of those.
constexpr double kLonely = 31;

// In squared scene sizes. Smaller errors are rounding.
constexpr double kLeastSquared = 1e-10;

// The tracks whose error is measured, each as what this many neighbours cannot explain.
constexpr std::size_t kProbes = 32;
constexpr std::size_t kNeighbors = 6;

// The neighbours explain the slowest part of an error too, so its correlation understates drift.
constexpr double kDriftPerCorrelation = 1.2;

// Whitening more would drown slow motions in the noise that is not carried.
constexpr double kMostDrift = 0.66;

double gain_of(double drift, int length) {
  return 1 / std::sqrt((1 + drift * drift) * length / 2);
}

// Between every two tracks, row by row.
std::vector<double> squared_distances(std::vector<double> tracks, int length) {
  const std::size_t count = tracks.size() / length;
  std::vector<double> squares(count);
  std::vector<double> distances(count * count, HUGE_VAL);
  for (std::size_t a = 0; a < count; ++a) {
    double* track = &tracks[a * length];
    whiten(kPresumedDrift, length, track);
    squares[a] = dot(track, track, length);
    for (std::size_t b = 0; b < a; ++b) {
      const double squared = squares[a] + squares[b] - 2 * dot(track, &tracks[b * length], length);
      distances[a * count + b] = squared;
      distances[b * count + a] = squared;
    }
  }
  return distances;
}

double quartile_of(std::vector<double> values, std::size_t quarters) {
  std::sort(values.begin(), values.end());
  return values[values.size() * quarters / 4];
}

std::vector<double> weights_of(const std::vector<double>& distances, std::size_t count) {
  std::vector<double> values(count);
  for (std::size_t a = 0; a < count; ++a) {
    values[a] = *std::min_element(&distances[a * count], &distances[a * count] + count);
  }
  const double lonely = kLonely * std::max(quartile_of(values, 1), kLeastSquared);
  for (double& value : values) {
    value = 1 / (1 + (value / lonely) * (value / lonely));
  }
  return values;
}

// From one frame to the next, of what no affine combination of the probe's neighbours explains.
double correlation_of(const std::vector<double>& tracks, int length, std::size_t probe,
                      const double* distances) {
  std::vector<std::pair<double, std::size_t>> ranked(tracks.size() / length);
  for (std::size_t b = 0; b < ranked.size(); ++b) {
    ranked[b] = {distances[b], b};
  }
  std::partial_sort(ranked.begin(), ranked.begin() + kNeighbors, ranked.end());
  const auto offset_of = [&](std::size_t track, double* offset) {
    std::copy_n(&tracks[track * length], length, offset);
    add_scaled(&tracks[ranked[0].second * length], -1, length, offset);
  };
  std::vector<double> span((kNeighbors - 1) * length);
  for (std::size_t n = 1; n < kNeighbors; ++n) {
    offset_of(ranked[n].second, &span[(n - 1) * length]);
  }
  orthonormalize(span.data(), kNeighbors - 1, length);
  std::vector<double> error(length);
  offset_of(probe, error.data());
  for (std::size_t first = 0; first < span.size(); first += length) {
    add_scaled(&span[first], -dot(&span[first], error.data(), length), length, error.data());
  }
  return dot(error.data(), error.data() + 2, length - 2) /
         (dot(error.data(), error.data(), length) + kLeastSquared * length);
}

}  // namespace

void whiten(double drift, int length, double* track) {
  const double gain = gain_of(drift, length);
  for (int c = length - 1; c >= 2; --c) {
    track[c] = gain * (track[c] - drift * track[c - 2]);
  }
  scale(gain * std::sqrt(1 - drift * drift), 2, track);
}

void unwhiten(double drift, int length, double* track) {
  const double gain = gain_of(drift, length);
  scale(1 / (gain * std::sqrt(1 - drift * drift)), 2, track);
  for (int c = 2; c < length; ++c) {
    track[c] = track[c] / gain + drift * track[c - 2];
  }
}

TrackSurvey survey(const std::vector<double>& tracks, int length) {
  const std::size_t count = tracks.size() / length;
  if (count <= kNeighbors) {
    return {std::vector<double>(count, 1), 0};
  }
  const std::vector<double> distances = squared_distances(tracks, length);
  std::vector<double> weights = weights_of(distances, count);
  std::vector<double> correlations;
  for (std::size_t probe = 0; probe < count && correlations.size() < kProbes; ++probe) {
    if (weights[probe] > 0.5) {
      correlations.push_back(correlation_of(tracks, length, probe, &distances[probe * count]));
    }
  }
  const double drift = kDriftPerCorrelation * quartile_of(correlations, 2);
  return {std::move(weights), std::clamp(drift, 0.0, kMostDrift)};
}

}  // namespace progx
