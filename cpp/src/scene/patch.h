#pragma once

#include <cmath>
#include <cstdint>

#include "scene/grid.h"

namespace progx {

enum class Shape : std::uint8_t {
  kVolume,  // about as thick as it is broad: clutter, foliage, an edge, or noise seen too closely
  kSheet,   // thin: a piece of a surface or, in 2D, of a curve
  kStrand,  // in 3D, far longer than it is broad: a scan line, a wire or a thin pole
  kRibbon,  // a thin strand, as noise along the rays makes of a scan line
};

// What a point and its nearest neighbours look like. Lengths but the radius are standard
// deviations.
struct Patch {
  float normal_x = 0;
  float normal_y = 0;
  float normal_z = 0;
  float roughness = 0;  // along the normal; never below what a grid causes
  float breadth = 0;    // along the narrowest direction at right angles to the normal
  float radius = 0;     // the distance to the farthest neighbour
  Shape shape = Shape::kVolume;

  Vec3 normal() const { return {normal_x, normal_y, normal_z}; }
  bool is_sheet() const { return shape == Shape::kSheet; }

  // Whether it is a sheet whose normal has a smaller cosine with a unit vector.
  bool lies_across(const Vec3& along, double cosine) const {
    return is_sheet() && std::abs(dot(normal(), along)) < cosine;
  }

  bool is_narrow() const { return shape == Shape::kStrand || shape == Shape::kRibbon; }
};

// The neighbours come nearest first.
Patch patch_of(const Points& points, const Grid& grid, int point, const int* neighbors, int degree);

}  // namespace progx
