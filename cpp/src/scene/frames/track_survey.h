#pragma once

#include <vector>

namespace progx {

// Takes the share `drift` of each frame from the next, which makes a tracker's error white. The
// length of white noise becomes its root mean square per frame.
void whiten(double drift, int length, double* track);

void unwhiten(double drift, int length, double* track);

// What complete tracks, in scene sizes, tell of each other before any motion is known.
struct TrackSurvey {
  // Per track, from 1 if it is among others to 0 if it is far from all.
  std::vector<double> weights;

  // The share of a track's error that is carried into the next frame.
  double drift = 0;
};

TrackSurvey survey(const std::vector<double>& tracks, int length);

}  // namespace progx
