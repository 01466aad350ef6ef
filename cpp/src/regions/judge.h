#pragma once

#include <vector>

#include "regions/fitter.h"

namespace progx {

// What the neighbourhoods of a region's members say of it.
struct Testimony {
  double nats;    // by which its band is fuller than the bands beside it
  double purity;  // the share of its members' neighbours that are in its band, grown regions' apart
  double taken;   // points of other regions in or just beside its band, per member

  // Whether the region is a sheet in its own right, and not one threaded through other things.
  bool is_pure() const;
};

// Tests regions against chance, where they are. Holds scratch space.
class Judge {
 public:
  // Above this share of other regions' points around it, a region is only their fringe.
  static constexpr double kMostTaken = 0.8;

  explicit Judge(const Fitter& fitter) : fitter_(fitter), marks_(fitter.survey().size()) {}

  // The members are points of the level, and have the label `own`.
  Testimony hear(const Region& region, const std::vector<int>& members, int level,
                 const Regions& regions, int own);

  // The factor by which the nats overstate the evidence, where edge pixels follow one another.
  double dependence(const Region& region, const Spread& spread) const;

  // Whether points are two or three blobs in a row, which are long only with the gaps between them.
  bool is_clumped(const Region& region, const Spread& spread) const;

 private:
  std::vector<int> unseen_around(const std::vector<int>& points, const Level& level);

  const Fitter& fitter_;
  std::vector<int> marks_;  // the hearing at which each point was last counted
  int hearing_ = 0;
};

}  // namespace progx
