#pragma once

namespace progx {

// The directions of a motion among the axes of the embedded tracks.
inline constexpr int kTrackDirections = 5;

}  // namespace progx
