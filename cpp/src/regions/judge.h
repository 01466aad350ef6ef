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

  // A scene of this size is searched whole by sampling, which does better with doubtful structures.
  static constexpr int kSmallScene = 4096;

  explicit Judge(const Fitter& fitter) : fitter_(fitter), marks_(fitter.survey().size()) {}

  // The members are points of the level, and have the label `own`.
  Testimony hear(const Region& region, const std::vector<int>& members, int level,
                 const Regions& regions, int own);

  // The factor by which the nats overstate the evidence, where edge pixels follow one another.
  double dependence(const Region& region, const Spread& spread) const;

  // The factor by which a region needs more evidence for being rougher than the scene's surfaces:
  // one sensor has one noise, and foliage is rough.
  static double suspicion(const Region& region, const Regions& regions);

  // Whether a region is far rougher than they are, and in lumps: a hedge, or a canopy.
  bool is_too_rough(const Region& region, const Regions& regions) const;

  // The same of a merged region, which may be warped and so is held to less.
  bool has_swollen(const Region& region, const Regions& regions) const;

  // The scale above which a grown region is left to the sampled search. In a small scene, one that
  // is far thicker than another may be two structures that run side by side.
  double thickest_trusted(const Regions& regions) const;

  // Fewer points than this could be one sweep of the scanner, which is a plane of its own.
  static double sweep_size(const Regions& regions);

  // Whether a region is far thinner than the sensor's noise allows, as a sweep is.
  static bool is_too_exact(const Region& region, const Regions& regions);

 private:
  bool fills_its_band(const Region& region) const;
  bool holds_thin_things(const Region& region) const;

  const Fitter& fitter_;
  std::vector<int> marks_;  // the hearing at which each point was last counted
  int hearing_ = 0;
};

}  // namespace progx
