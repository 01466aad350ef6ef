// The built-in model classes, each in the file of its name.
#pragma once

#include <memory>

#include "kernels/kernels.h"
#include "models/model_class.h"
#include "progx/progx.h"
#include "scene/frames/frames.h"
#include "scene/frames/track_frame.h"

namespace progx {

std::unique_ptr<ModelClass> make_line(const PointFrame& frame, const Kernels& kernels);

std::unique_ptr<ModelClass> make_circle(const ModelSpec& spec, const PointFrame& frame,
                                        const Kernels& kernels);

std::unique_ptr<ModelClass> make_plane(const ModelSpec& spec, const PointFrame& frame,
                                       const Kernels& kernels);

std::unique_ptr<ModelClass> make_sphere(const ModelSpec& spec, const PointFrame& frame,
                                        const Kernels& kernels);

std::unique_ptr<ModelClass> make_cylinder(const ModelSpec& spec, const PointFrame& frame,
                                          const Kernels& kernels);

std::unique_ptr<ModelClass> make_homography(const MatchFrame& frame, const Kernels& kernels);

std::unique_ptr<ModelClass> make_fundamental(const MatchFrame& frame, const Kernels& kernels);

std::unique_ptr<ModelClass> make_motion(const TrackFrame& frame, const Kernels& kernels);

std::unique_ptr<ModelClass> make_vanishing_point(const SegmentFrame& frame, const Kernels& kernels);

std::unique_ptr<ModelClass> make_pose(const ModelSpec& spec, const CorrespondenceFrame& frame,
                                      const Kernels& kernels);

}  // namespace progx
