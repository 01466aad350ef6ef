#include "regions/sensor.h"

#include <algorithm>
#include <limits>

#include "models/algebra/logarithm.h"

namespace progx {
namespace {

// Times the typical roughness. Beyond it, each factor of e asks for the evidence once more.
constexpr double kUsualRoughness = 2;
constexpr double kMostSuspicion = 4;

// Times the typical roughness. A rough region may deviate by so many of its own roughnesses, and a
// very rough one must fill this share of its band, as noise does and clumps do not.
constexpr double kRough = 4;
constexpr double kLumpy = 1.3;
constexpr double kVeryRough = 15;
constexpr double kLeastFill = 0.5;

// A region of so many typical roughnesses is a tangle, such as a row of letters, if this share of
// its points lie in far thinner sheets. Noise makes 1% or 2% of them.
constexpr double kTangled = 10;
constexpr double kMostThinThings = 0.07;

// A region with this share of the points is held to its own neighbourhoods, if their roughness is
// under this share of their radius and it deviates by under so many of them.
constexpr double kLargeShare = 0.05;
constexpr double kOwnThinness = 0.25;
constexpr double kOwnWarp = 8.5;

// A roughness may be measured too low by this factor.
constexpr double kRoughnessLatitude = 1.25;

// A small ball in normally spread points holds this share of its column, for each sigma of radius.
constexpr double kBallDepth = 0.55;

// What is left of one sweep has a smaller share of a scan, and may be this much thinner than its
// surfaces.
constexpr double kSweepShare = 0.02;
constexpr double kTooExact = 6;

}  // namespace

double Sensor::usual_roughness(const Region& region) const {
  return std::max(regions_.typical_roughness, region.rounding);
}

double Sensor::suspicion(const Region& region) const {
  const double usual = kUsualRoughness * usual_roughness(region);
  return regions_.typical_roughness > 0 && region.scale() > usual
             ? std::min(1 + logarithm(region.scale() / usual), kMostSuspicion)
             : 1;
}

// Exact surfaces say nothing of a sensor.
bool Sensor::is_too_rough(const Region& region) const {
  const double typical = usual_roughness(region);
  if (regions_.typical_roughness <= kLeastRoughness || region.scale() <= kRough * typical ||
      region.scale() < kOwnWarp * own_noise(region)) {
    return false;
  }
  return region.scale() > kLumpy * region.roughness ||
         (region.scale() > kVeryRough * typical && !fills_its_band(region)) ||
         (region.scale() > kTangled * typical && holds_thin_things(region));
}

bool Sensor::has_swollen(const Region& region) const {
  return region.scale() > kVeryRough * usual_roughness(region) && is_too_rough(region);
}

// A far wall may be many times as noisy as the near table that gives the typical roughness.
double Sensor::own_noise(const Region& region) const {
  if (fitter_.survey().dimension() == 2 || region.size() < kLargeShare * fitter_.survey().size()) {
    return 0;
  }
  const Spread spread(region.members, kFewPoints);
  const double fine = fitter_.median(spread, 0, &Patch::roughness);
  return fine < kOwnThinness * fitter_.median(spread, 0, &Patch::radius) ? fine : 0;
}

double Sensor::warp_unit(const Region& largest, double roughness) const {
  return std::min(kRoughnessLatitude * roughness,
                  std::max(regions_.typical_roughness, own_noise(largest)));
}

// Its density on its own level tells how many points a neighbourhood of the first would hold, if
// they were spread through the band as noise spreads them.
bool Sensor::fills_its_band(const Region& region) const {
  const Spread spread(region.members, kFewPoints);
  const double fine = fitter_.median(spread, 0, &Patch::radius);
  const double shrinking = fine / fitter_.median(spread, region.level, &Patch::radius);
  const double area = fitter_.survey().dimension() == 2 ? shrinking : square(shrinking);
  const double depth = std::min(kBallDepth * fine / region.scale(), 1.0);
  return fitter_.survey().levels[region.level].stride * area * depth > kLeastFill;
}

bool Sensor::holds_thin_things(const Region& region) const {
  const Spread spread(region.members, kManyPoints);
  const auto thin = std::count_if(spread.points.begin(), spread.points.end(), [&](int point) {
    const Patch& patch = fitter_.survey().levels[0].patch(point);
    return patch.is_sheet() && kRough * patch.roughness < region.scale();
  });
  return static_cast<double>(thin) > kMostThinThings * spread.size();
}

double Sensor::thickest_trusted() const {
  double thinnest = std::numeric_limits<double>::infinity();
  for (const Region& region : regions_.list) {
    if (fitter_.survey().size() <= kSmallScene && region.size() >= kLuckyPoints) {
      thinnest = std::min(thinnest, region.scale());
    }
  }
  return kRough * thinnest;
}

double Sensor::sweep_size() const {
  return kSweepShare * regions_.grown_points;
}

bool Sensor::is_too_exact(const Region& region) const {
  return kTooExact * region.scale() < regions_.typical_roughness;
}

}  // namespace progx
