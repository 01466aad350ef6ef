#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "models/description.h"
#include "models/surface_class.h"

namespace progx {

// The classes of one fit and their constants, in the order of their specs, and what they share.
struct Geometry {
  std::unique_ptr<Frame> frame;
  std::vector<std::unique_ptr<ModelClass>> classes;
  std::vector<Tuning> tunings;
  Tuning shared_tuning{};  // of the graph and the search; the order of the specs does not matter
  const ExactGeometry* exact = nullptr;  // if the frame keeps only a summary of each row

  // If every class is a SurfaceClass: the same classes, and the flat one without bounds.
  std::vector<const SurfaceClass*> surfaces;
  std::unique_ptr<ModelClass> flat;
};

// Throws std::invalid_argument for a number that is no class.
const Description& description_of(ModelType type);

// The layout that the classes share. Throws std::invalid_argument unless there is a class, and all
// take rows of this dimension.
Layout common_layout(const std::vector<ModelSpec>& specs, int dimension);

// The frame is measured on the sample. A tuning replaces the defaults of every class.
Geometry make_geometry(const std::vector<ModelSpec>& specs, const Input& sample,
                       const Kernels& kernels, const std::optional<Tuning>& tuning = {});

}  // namespace progx
