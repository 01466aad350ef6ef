#include "models/registry.h"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "models/classes.h"
#include "models/motion/exact_motion.h"
#include "models/tuning.h"
#include "scene/frames/frames.h"

namespace progx {
namespace {

enum class Layout { kPoints, kMatches, kTracks, kSegments, kCorrespondences };

struct Rows {
  const char* class_name;
  Layout layout;
  int dimension;  // of tracks, the least
};

Rows rows_of(ModelType type) {
  switch (type) {
    case ModelType::kLine:
      return {"line", Layout::kPoints, 2};
    case ModelType::kCircle:
      return {"circle", Layout::kPoints, 2};
    case ModelType::kPlane:
      return {"plane", Layout::kPoints, 3};
    case ModelType::kSphere:
      return {"sphere", Layout::kPoints, 3};
    case ModelType::kCylinder:
      return {"cylinder", Layout::kPoints, 3};
    case ModelType::kHomography:
      return {"homography", Layout::kMatches, 4};
    case ModelType::kFundamental:
      return {"fundamental", Layout::kMatches, 4};
    case ModelType::kVanishingPoint:
      return {"vanishing-point", Layout::kSegments, 4};
    case ModelType::kPose:
      return {"pose", Layout::kCorrespondences, 5};
    case ModelType::kMotion:
      return {"motion", Layout::kTracks, 4};
  }
  throw std::invalid_argument("there is no model class " + std::to_string(static_cast<int>(type)));
}

std::unique_ptr<Frame> make_frame(ModelType type, const Input& sample) {
  switch (rows_of(type).layout) {
    case Layout::kPoints:
      return std::make_unique<PointFrame>(sample);
    case Layout::kMatches:
      return std::make_unique<MatchFrame>(sample, tuning_for(type).displacement_weight);
    case Layout::kTracks:
      return std::make_unique<TrackFrame>(sample);
    case Layout::kSegments:
      return std::make_unique<SegmentFrame>(sample);
    case Layout::kCorrespondences:
      return std::make_unique<CorrespondenceFrame>(sample);
  }
  throw std::logic_error("a layout has no frame");
}

std::unique_ptr<ModelClass> make_class(const ModelSpec& spec, const Frame& frame,
                                       const Kernels& kernels) {
  switch (spec.type) {
    case ModelType::kLine:
      return make_line(dynamic_cast<const PointFrame&>(frame), kernels);
    case ModelType::kCircle:
      return make_circle(spec, dynamic_cast<const PointFrame&>(frame), kernels);
    case ModelType::kPlane:
      return make_plane(spec, dynamic_cast<const PointFrame&>(frame), kernels);
    case ModelType::kSphere:
      return make_sphere(spec, dynamic_cast<const PointFrame&>(frame), kernels);
    case ModelType::kCylinder:
      return make_cylinder(spec, dynamic_cast<const PointFrame&>(frame), kernels);
    case ModelType::kHomography:
      return make_homography(dynamic_cast<const MatchFrame&>(frame), kernels);
    case ModelType::kFundamental:
      return make_fundamental(dynamic_cast<const MatchFrame&>(frame), kernels);
    case ModelType::kVanishingPoint:
      return make_vanishing_point(dynamic_cast<const SegmentFrame&>(frame), kernels);
    case ModelType::kPose:
      return make_pose(spec, dynamic_cast<const CorrespondenceFrame&>(frame), kernels);
    case ModelType::kMotion:
      return make_motion(dynamic_cast<const TrackFrame&>(frame), kernels);
  }
  throw std::logic_error("a model type has no class");
}

}  // namespace

void check_compatible(const std::vector<ModelSpec>& specs, int dimension) {
  if (specs.empty()) {
    throw std::invalid_argument("a fit needs at least one model class");
  }
  const Rows first = rows_of(specs.front().type);
  for (const ModelSpec& spec : specs) {
    const Rows rows = rows_of(spec.type);
    const std::string name = rows.class_name;
    if (rows.layout != first.layout) {
      throw std::invalid_argument(name + " and " + first.class_name +
                                  " take different kinds of rows");
    }
    if (rows.layout == Layout::kTracks) {
      if (dimension < rows.dimension || dimension % 2 != 0) {
        throw std::invalid_argument(name + " takes x and y in two or more frames, but rows have " +
                                    std::to_string(dimension) + " numbers");
      }
    } else if (rows.dimension != dimension) {
      throw std::invalid_argument(name + " takes rows of " + std::to_string(rows.dimension) +
                                  " numbers, but these have " + std::to_string(dimension));
    }
  }
}

Geometry make_geometry(const std::vector<ModelSpec>& specs, const Input& sample,
                       const Kernels& kernels) {
  check_compatible(specs, sample.dimension);
  Geometry geometry;
  // The least type, so that the frame does not depend on the order of the specs.
  ModelType least = specs.front().type;
  for (const ModelSpec& spec : specs) {
    least = std::min(least, spec.type);
  }
  geometry.frame = make_frame(least, sample);
  for (const ModelSpec& spec : specs) {
    geometry.classes.push_back(make_class(spec, *geometry.frame, kernels));
  }
  if (specs.front().type == ModelType::kMotion) {
    geometry.exact = std::make_unique<ExactMotion>(sample.dimension, geometry.frame->unit());
  }
  return geometry;
}

}  // namespace progx
