#pragma once

#include <optional>

#include "models/shapes/ball.h"
#include "models/shapes/radius_bound.h"
#include "models/surface_class.h"
#include "scene/frames/frames.h"

namespace progx {

// What circles and spheres share. A model is a Ball.
class BallClass : public SurfaceClass {
 public:
  int solve(const Points& points, const int* sample, Model* models) const final;
  bool refit(const Points& points, const Subset& subset, Model& model) const final;
  double offset(const Model& model, const Vec3& point) const final;
  Vec3 normal(const Model& model, const Vec3& point) const final;
  std::optional<Model> fit_directly(const Points& points, const Subset& subset,
                                    const Mat3& normals) const final;
  bool suits(const Points& points, const std::vector<int>& members, double sigma) const final;

  std::vector<double> describe(const Model& model, const Points& points,
                               const std::vector<int>& inliers) const final;
  std::optional<Model> restore(const std::vector<double>& parameters) const final;

 protected:
  BallClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel);

  // From the first point of a sample to the centre; not finite if the sample is degenerate.
  virtual Vec3 to_center(const Points& points, const int* sample) const = 0;

 private:
  std::optional<Ball> step(const Points& points, const Subset& subset, const Ball& ball,
                           bool hold_radius) const;

  int dimension_;
  Normalization space_;
  RadiusBound radii_;
};

}  // namespace progx
