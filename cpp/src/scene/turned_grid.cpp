#include "scene/turned_grid.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "scene/scatter.h"

namespace progx {
namespace {

// Shares of a patch's radius: the roughness of an exact one, and the thickness of a layer.
constexpr double kExact = 0.01;
constexpr double kLayerThickness = 0.03;

// Patches that are looked at, and exact ones whose normal is tried.
constexpr std::size_t kMostPatches = 1 << 16;
constexpr std::size_t kTries = 32;

// So many exact patches must be within a degree of one direction.
constexpr std::size_t kLeastParallel = 16;
constexpr double kParallelCosine = 0.99985;

std::vector<Patch> parallel_to(const Patch& one, const std::vector<Patch>& patches) {
  std::vector<Patch> parallel;
  std::copy_if(patches.begin(), patches.end(), std::back_inserter(parallel),
               [&](const Patch& other) {
                 return std::abs(dot(other.normal(), one.normal())) > kParallelCosine;
               });
  return parallel;
}

}  // namespace

std::optional<Grid> turned_grid(const Points& points, const std::vector<Patch>& patches) {
  std::vector<Patch> exact;
  for (std::size_t i = 0; i < patches.size(); i += 1 + patches.size() / kMostPatches) {
    if (patches[i].is_sheet() && patches[i].roughness < kExact * patches[i].radius) {
      exact.push_back(patches[i]);
    }
  }
  std::vector<Patch> most;
  for (std::size_t i = 0; i < exact.size(); i += 1 + exact.size() / kTries) {
    std::vector<Patch> parallel = parallel_to(exact[i], exact);
    if (parallel.size() > most.size()) {
      most = std::move(parallel);
    }
  }
  if (most.size() < kLeastParallel) {
    return std::nullopt;
  }
  Mat3 normals;
  double radii = 0;
  for (const Patch& patch : most) {
    normals = normals + outer(patch.normal(), patch.normal());
    radii += patch.radius;
  }
  Grid grid(points, greatest_direction(normals),
            kLayerThickness * radii / static_cast<double>(most.size()));
  return grid.has_steps() ? std::optional(std::move(grid)) : std::nullopt;
}

}  // namespace progx
