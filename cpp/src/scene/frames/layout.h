#pragma once

#include <memory>
#include <tuple>

#include "scene/frames/frames.h"
#include "scene/frames/track_frame.h"

namespace progx {

// What an input row holds.
enum class Layout : int {
  kPoints2,          // x y
  kPoints3,          // x y z
  kMatches,          // x1 y1 x2 y2
  kTracks,           // x y in each frame
  kSegments,         // x1 y1 x2 y2
  kCorrespondences,  // u v x y z
};

template <Layout layout>
using FrameOf = std::tuple_element_t<
    static_cast<int>(layout),
    std::tuple<PointFrame, PointFrame, MatchFrame, TrackFrame, SegmentFrame, CorrespondenceFrame>>;

bool has_dimension(Layout layout, int dimension);

// Whether NaN marks a gap in a row, and not a row to skip.
inline bool has_gaps(Layout layout) {
  return layout == Layout::kTracks;
}

// Whether a row is a point of the space in which the models lie.
inline bool is_spatial(Layout layout) {
  return layout == Layout::kPoints2 || layout == Layout::kPoints3;
}

// Measures a frame on one or more usable, distinct input rows, in random order. A few stray rows
// among them do not move it.
std::unique_ptr<Frame> make_frame(Layout layout, const Input& sample, const Tuning& tuning);

}  // namespace progx
