#include "models/registry.h"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "models/descriptions.h"

namespace progx {
namespace {

// The first class of a layout is its simplest.
void add_surfaces(Layout layout, const Kernels& kernels, Geometry& geometry) {
  for (const auto& each : geometry.classes) {
    geometry.surfaces.push_back(dynamic_cast<const SurfaceClass*>(each.get()));
    if (geometry.surfaces.back() == nullptr) {
      geometry.surfaces.clear();
      return;
    }
  }
  int simplest = 0;
  while (kDescriptions[simplest].layout != layout) {
    ++simplest;
  }
  geometry.flat = kDescriptions[simplest].make({}, *geometry.frame, kernels.residuals[simplest]);
}

}  // namespace

const Description& description_of(ModelType type) {
  const int index = static_cast<int>(type);
  if (index < 0 || index >= kModelTypeCount) {
    throw std::invalid_argument("there is no model class " + std::to_string(index));
  }
  return kDescriptions[index];
}

Layout common_layout(const std::vector<ModelSpec>& specs, int dimension) {
  if (specs.empty()) {
    throw std::invalid_argument("a fit needs at least one model class");
  }
  const Description& first = description_of(specs.front().type);
  for (const ModelSpec& spec : specs) {
    const Description& other = description_of(spec.type);
    if (other.layout != first.layout) {
      throw std::invalid_argument(std::string(other.name) + " and " + first.name +
                                  " take different kinds of rows");
    }
  }
  if (!has_dimension(first.layout, dimension)) {
    throw std::invalid_argument(std::string(first.name) + " does not take rows of " +
                                std::to_string(dimension) + " numbers");
  }
  return first.layout;
}

Geometry make_geometry(const std::vector<ModelSpec>& specs, const Input& sample,
                       const Kernels& kernels, const std::optional<Tuning>& tuning) {
  const Layout layout = common_layout(specs, sample.dimension);
  ModelType least = specs.front().type;
  for (const ModelSpec& spec : specs) {
    least = std::min(least, spec.type);
  }

  Geometry geometry;
  geometry.shared_tuning = tuning.value_or(*description_of(least).defaults);
  geometry.frame = make_frame(layout, sample, geometry.shared_tuning);
  for (const ModelSpec& spec : specs) {
    const Description& description = description_of(spec.type);
    const ResidualKernel kernel = kernels.residuals[static_cast<int>(spec.type)];
    geometry.classes.push_back(description.make(spec, *geometry.frame, kernel));
    geometry.tunings.push_back(tuning.value_or(*description.defaults));
  }
  if (std::all_of(geometry.classes.begin(), geometry.classes.end(),
                  [](const auto& each) { return each->exact() != nullptr; })) {
    geometry.exact = geometry.classes.front()->exact();
  }
  add_surfaces(layout, kernels, geometry);
  return geometry;
}

}  // namespace progx
