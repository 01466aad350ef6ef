#pragma once

#include <array>
#include <limits>
#include <optional>
#include <vector>

#include "models/exact_geometry.h"
#include "scene/points.h"

namespace progx {

// Parameters in the Frame, laid out as their class likes.
using Model = std::array<double, 73>;

inline constexpr int kMaxSampleSize = 8;
inline constexpr int kMaxSolutions = 4;

// The geometry of one kind of instance. It has no state, so threads may share it. Every model that
// it gives is finite and within the user's bounds.
class ModelClass {
 public:
  virtual ~ModelClass() = default;

  virtual int sample_size() const = 0;

  virtual int degrees_of_freedom() const = 0;

  // The number of directions in which a point can leave the model.
  virtual int codimension() const = 0;

  // What each point pays, in nats, for the leeway that this model gives its residuals.
  virtual double point_penalty(const Model& /*model*/) const { return 0; }

  virtual bool needs_normals() const { return false; }

  // Writes the models through sample_size() points and counts them: none for a degenerate sample.
  virtual int solve(const Points& points, const int* sample, Model* models) const = 0;

  // A rough model of all these points, for where no sample of them would give a good one.
  virtual std::optional<Model> initial_guess(const Points& /*points*/,
                                             const std::vector<int>& /*members*/) const {
    return std::nullopt;
  }

  // Whether these points, if about sigma from a model, would have the shape that the class stands
  // for.
  virtual bool suits(const Points& /*points*/, const std::vector<int>& /*members*/,
                     double /*sigma*/) const {
    return true;
  }

  // Of points [first, first + count); both are multiples of kBlock.
  virtual void squared_residuals(const Model& model, const Points& points, int first, int count,
                                 float* squared) const = 0;

  // One step towards the least weighted sum of squared residuals. Returns false, with the model
  // unchanged, if the subset determines none.
  virtual bool refit(const Points& points, const Subset& subset, Model& model) const = 0;

  // A model that may fit the subset as well as this one, though no refit would lead to it.
  virtual std::optional<Model> ambiguous_twin(const Points& /*points*/, const Subset& /*subset*/,
                                              const Model& /*model*/) const {
    return std::nullopt;
  }

  // The share of a closed curve that these points cover, whatever their order; NaN for a class of
  // another kind.
  virtual double coverage(const Model& /*model*/, const Points& /*points*/,
                          const std::vector<int>& /*inliers*/) const {
    return std::numeric_limits<double>::quiet_NaN();
  }

  // The user's bound on coverage(), or 0.
  virtual double min_coverage() const { return 0; }

  // Not null if the frame keeps only a summary of each row.
  virtual const ExactGeometry* exact() const { return nullptr; }

  // The parameters of an Instance, in the caller's frame. The inliers give the extent.
  virtual std::vector<double> describe(const Model& model, const Points& points,
                                       const std::vector<int>& inliers) const = 0;

  // The inverse of describe, or nothing if the parameters are no model within the bounds.
  virtual std::optional<Model> restore(const std::vector<double>& parameters) const = 0;
};

}  // namespace progx
