#pragma once

#include "regions/fitter.h"

namespace progx {

// Holds regions to the noise that the scene's surfaces show.
class Sensor {
 public:
  // A scene of this size is searched whole by sampling, which does better with doubtful structures.
  static constexpr int kSmallScene = 4096;

  Sensor(const Fitter& fitter, const Regions& regions) : fitter_(fitter), regions_(regions) {}

  // The factor by which a region needs more evidence for being rougher than the scene's surfaces:
  // one sensor has one noise, and foliage is rough.
  double suspicion(const Region& region) const;

  // Whether a region is far rougher than they are, and in lumps: a hedge, or a canopy.
  bool is_too_rough(const Region& region) const;

  // The same of a merged region, which may be warped and so is held to less.
  bool has_swollen(const Region& region) const;

  // The scale above which a grown region is left to the sampled search. In a small scene, one that
  // is far thicker than another may be two structures that run side by side.
  double thickest_trusted() const;

  // The roughness by which the warp of some parts is measured, given their mean one. Rough things,
  // such as hedges, get no more than the scene's surfaces.
  double warp_unit(const Region& largest, double roughness) const;

  // Fewer points than this could be one sweep of the scanner, which is a plane of its own.
  double sweep_size() const;

  // Whether a region is far thinner than the sensor's noise allows, as a sweep is.
  bool is_too_exact(const Region& region) const;

 private:
  // A depth camera's steps grow with distance.
  double usual_roughness(const Region& region) const;

  double own_noise(const Region& region) const;
  bool fills_its_band(const Region& region) const;
  bool holds_thin_things(const Region& region) const;

  const Fitter& fitter_;
  const Regions& regions_;
};

}  // namespace progx
