#pragma once

#include <memory>
#include <vector>

#include "kernels/kernels.h"
#include "models/exact_geometry.h"
#include "models/model_class.h"
#include "progx/progx.h"
#include "scene/frames/frame.h"

namespace progx {

// The classes of one fit, in the order of their specs, and the frame that they share.
struct Geometry {
  std::unique_ptr<Frame> frame;
  std::vector<std::unique_ptr<ModelClass>> classes;
  std::unique_ptr<ExactGeometry> exact;  // null if the frame keeps all of a row
};

// Throws std::invalid_argument unless there is a class, and all take rows of this dimension.
void check_compatible(const std::vector<ModelSpec>& specs, int dimension);

// The frame is measured on the sample: one or more usable, distinct input rows, in random order. A
// few stray rows among them do not move it.
Geometry make_geometry(const std::vector<ModelSpec>& specs, const Input& sample,
                       const Kernels& kernels);

}  // namespace progx
