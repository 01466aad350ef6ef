#pragma once

#include <optional>

#include "models/algebra/mat3.h"
#include "models/kernel_class.h"

namespace progx {

// The model of a line or plane is its unit normal and then its offset. These need no virtual call.
inline Vec3 flat_normal(const Model& model, int dimension) {
  return {model[0], model[1], dimension > 2 ? model[2] : 0};
}

inline double flat_offset(const Model& model, int dimension, const Vec3& point) {
  return dot(flat_normal(model, dimension), point) + model[dimension];
}

// A class of surfaces in 3D, or of curves in 2D, whose residual is the distance in that space. Its
// instances can be grown from the neighbourhood of a point.
class SurfaceClass : public KernelClass {
 public:
  // The distance of a point from a model, positive on the side of the normal.
  virtual double offset(const Model& model, const Vec3& point) const = 0;

  // The model's unit normal where it is nearest to a point.
  virtual Vec3 normal(const Model& model, const Vec3& point) const = 0;

  // A model near the best for a subset, made without a sample or an earlier model. `normals` is the
  // weighted sum of n n' over the points' estimated normals.
  virtual std::optional<Model> fit_directly(const Points& points, const Subset& subset,
                                            const Mat3& normals) const = 0;

 protected:
  using KernelClass::KernelClass;
};

}  // namespace progx
