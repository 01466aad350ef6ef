#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "regions/region.h"
#include "regions/spread.h"
#include "scene/survey.h"

namespace progx {

// Points that a fit or a median needs: few for a decision, more for a model that is kept.
inline constexpr int kFewPoints = 32;
inline constexpr int kSomePoints = 64;
inline constexpr int kManyPoints = 128;

// A richer class must take a third off the deviation.
inline constexpr double kRicherGain = 1.5;

inline double square(double x) {
  return x * x;
}

// Fits and measures structures on the points of a survey. Threads may share it.
class Fitter {
 public:
  Fitter(const Problem& problem, const Survey& survey);

  const Problem& problem() const { return problem_; }
  const Survey& survey() const { return survey_; }

  // The user's, in the frame, or 0.
  double threshold() const { return threshold_; }

  // kUnclassed and every spec, those with fewer parameters first.
  const std::vector<int>& specs() const { return specs_; }

  // Whether the fit has a class of lines or planes.
  bool has_flat_class() const { return is_flat(specs_[1]); }

  int freedom(int spec) const { return freedoms_[spec + 1]; }
  bool is_flat(int spec) const { return freedom(spec) == freedom(kUnclassed); }

  double offset(const Structure& structure, const Vec3& at) const {
    return is_flat(structure.spec) ? flat_offset(structure.model, survey_.dimension(), at)
                                   : classes_[structure.spec + 1]->offset(structure.model, at);
  }
  double offset(const Structure& structure, int point) const {
    return offset(structure, survey_.at(point));
  }
  double distance(const Structure& structure, int point) const {
    return std::abs(offset(structure, point));
  }
  Vec3 normal(const Structure& structure, const Vec3& at) const {
    return is_flat(structure.spec) ? flat_normal(structure.model, survey_.dimension())
                                   : classes_[structure.spec + 1]->normal(structure.model, at);
  }
  Vec3 normal(const Structure& structure, int point) const {
    return normal(structure, survey_.at(point));
  }

  // The root of the mean squared distance.
  double deviation(const Structure& structure, const Spread& spread) const;

  // Least squares from the structure's model. Its sigma becomes the estimate of the noise.
  void refit(Structure& structure, const Spread& spread) const;

  // The same from no model, with the normals of a level.
  std::optional<Structure> fit(int spec, const Spread& spread, int level) const;

  // Of one of the lengths in the points' patches at a level.
  double median(const Spread& spread, int level, float Patch::*length) const;

  // Sets the region's roughness and rounding from some of its members.
  void measure_roughness(Region& region, const Spread& spread) const;

  // Whether the caller's normal of a point is clearly not along a unit vector.
  bool contradicts_given(int point, const Vec3& normal) const;

  // The same, or the point lies in a sheet whose normal has a smaller cosine with that vector.
  bool contradicts(int point, const Level& level, const Vec3& normal, double cosine) const;

  // The variance of points along a curve, or about that along the narrower way on a surface.
  double squared_breadth(const Spread& spread) const;

  // Whether points spread far more than a sigma along a curve, or both ways on a surface. A bush or
  // a blob does not, and neither does a pole that is taken for a plane.
  bool is_broad(const Spread& spread, double sigma) const;

  // Whether a flat structure is broad, or a curved one bends too much for a flat one with a warp.
  bool earns_its_class(const Structure& structure, const Spread& spread, double roughness) const;

  // Whether a structure fits better than one of no more parameters, by enough for those it adds.
  bool is_better(const Structure& next, const Structure& best) const {
    return next.sigma * (freedom(next.spec) > freedom(best.spec) ? kRicherGain : 1) < best.sigma;
  }

  // A region's evidence, were it of another class. More parameters need more.
  double evidence_as(const Region& region, int spec) const {
    return region.evidence * std::min(freedom(region.structure.spec), freedom(spec)) /
           freedom(spec);
  }

  // Gives the region the simplest class that no richer one fits far better.
  void choose_class(Region& region) const;

  // Lists each region's members anew, drops regions that have too few, and refits the grown ones to
  // at most so many.
  void regroup(Regions& regions, int most) const;

 private:
  void estimate_sigma(Structure& structure, const Spread& spread) const;

  const Problem& problem_;
  const Survey& survey_;
  double threshold_;
  std::vector<const SurfaceClass*> classes_;  // by spec + 1
  std::vector<int> freedoms_;
  std::vector<int> specs_;
};

}  // namespace progx
