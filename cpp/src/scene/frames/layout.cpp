#include "scene/frames/layout.h"

#include <stdexcept>

namespace progx {

bool has_dimension(Layout layout, int dimension) {
  switch (layout) {
    case Layout::kPoints2:
      return dimension == 2;
    case Layout::kPoints3:
      return dimension == 3;
    case Layout::kMatches:
    case Layout::kSegments:
      return dimension == 4;
    case Layout::kTracks:
      return dimension >= 4 && dimension % 2 == 0;
    case Layout::kCorrespondences:
      return dimension == 5;
  }
  return false;
}

std::unique_ptr<Frame> make_frame(Layout layout, const Input& sample, const Tuning& tuning) {
  switch (layout) {
    case Layout::kPoints2:
    case Layout::kPoints3:
      return std::make_unique<PointFrame>(sample);
    case Layout::kMatches:
      return std::make_unique<MatchFrame>(sample, tuning.displacement_weight);
    case Layout::kTracks:
      return std::make_unique<TrackFrame>(sample);
    case Layout::kSegments:
      return std::make_unique<SegmentFrame>(sample);
    case Layout::kCorrespondences:
      return std::make_unique<CorrespondenceFrame>(sample);
  }
  throw std::logic_error("a layout has no frame");
}

}  // namespace progx
