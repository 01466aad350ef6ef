#pragma once

#include <optional>

#include "regions/fitter.h"

namespace progx {

// A region as a possible part of a larger structure.
struct Part {
  Part(const Fitter& fitter, const Region& region, double region_warp);

  Spread spread;
  double deviation;  // of the spread
  double warp;
  Vec3 center;  // on the model, amid the members
  Vec3 normal;  // there
  double bend;  // their deviation from a line or plane
  double size;  // the deviation of the members from their mean
};

// What a pair of regions would be together.
struct Union {
  std::optional<Structure> structure;  // if they are one
  bool bent = false;                   // they are not, but join smoothly
};

// Judges whether two regions are parts of one structure.
class PairTest {
 public:
  // The first region is the larger.
  PairTest(const Fitter& fitter, const Regions& regions, const Region& a, const Part& part_a,
           const Region& b, const Part& part_b)
      : fitter_(fitter), regions_(regions), a_(a), b_(b), part_a_(part_a), part_b_(part_b) {}

  // For regions that meet at these points.
  Union across(const std::vector<int>& border) const;

  // For regions that do not. It is quick where they are nothing alike.
  Union apart() const;

 private:
  Union unite(bool touching, bool smooth) const;
  std::optional<Structure> fit_both(int spec, const Spread& both) const;
  bool is_explained(const Structure& structure, const Part& part, double pull, bool smooth) const;
  bool is_thin(const Structure& structure, const Spread& both, bool smooth) const;
  bool is_within_threshold(const Structure& structure, const Part& part) const;
  double mean_roughness() const;

  const Fitter& fitter_;
  const Regions& regions_;
  const Region& a_;
  const Region& b_;
  const Part& part_a_;
  const Part& part_b_;
};

// Whether points are broad enough for a warp of this sigma. A cushion or a stone is not.
bool may_be_warped(const Fitter& fitter, const Spread& spread, double sigma);

}  // namespace progx
