#include "regions/judge.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "evidence/chance.h"
#include "models/algebra/logarithm.h"

namespace progx {
namespace {

// The half-width of a region's own band, in sigmas. The band that it is compared with is this many
// times as wide, or one step, which is this share of a neighbourhood's radius.
constexpr double kCoreSigmas = 2.5;
constexpr double kLeastWidening = 3.2;
constexpr double kRadiusShare = 0.7;

// The points of a sampled instance that is this much thicker are as clutter to a region.
constexpr double kFarThicker = 1.5;

// Clutter may be this much denser in one band than in the next.
constexpr double kLocalUnevenness = 1.1;

// A stripe across another surface, or a sweep through a tree, has less.
constexpr double kLeastPurity = 0.65;

// Points are the pixels of an edge if their neighbourhoods reach under this many roundings.
constexpr double kPixelReach = 30;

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

// A small ball in normally spread points holds this share of its column, for each sigma of radius.
constexpr double kBallDepth = 0.55;

// What is left of one sweep has a smaller share of a scan, and may be this much thinner than its
// surfaces.
constexpr double kSweepShare = 0.02;
constexpr double kTooExact = 6;

}  // namespace

Testimony Judge::hear(const Region& region, const std::vector<int>& members, int level,
                      const Regions& regions, int own) {
  const std::vector<int>& labels = regions.labels;
  const Survey& survey = fitter_.survey();
  const Level& graph = survey.levels[level];
  const Structure& structure = region.structure;
  const Spread spread(members, kFewPoints);
  const double band = kCoreSigmas * region.scale();
  const double step = kRadiusShare * fitter_.median(spread, level, &Patch::radius);
  const double wide = std::max(kLeastWidening * band, step);

  const auto is_taken = [&](int point) {
    const int label = labels[point];
    return label != 0 && label != own &&
           !(regions[label].sampled && regions[label].scale() > kFarThicker * region.scale());
  };

  ++hearing_;
  int hits = 0;
  for (const int point : members) {
    marks_[point] = hearing_;
    hits += fitter_.distance(structure, point) < band ? 1 : 0;
  }
  // The walk from the members takes only the steps that cross the wide band. A longer one would
  // count the surface's own continuation against it.
  const int count = static_cast<int>(members.size());
  int trials = count;
  int taken = 0;
  std::vector<int> front = members;
  for (int steps = 0; steps * step < wide && !front.empty(); ++steps) {
    for (const int from : std::exchange(front, {})) {
      for (const int point : graph.around(from)) {
        if (std::exchange(marks_[point], hearing_) == hearing_) {
          continue;
        }
        const double distance = fitter_.distance(structure, point);
        if (distance < wide) {
          front.push_back(point);
          taken +=
              is_taken(point) && distance < 2 * (band + regions[labels[point]].roughness) ? 1 : 0;
          trials += !is_taken(point) && distance >= band ? 1 : 0;
        }
      }
    }
  }

  int asked = 0;
  int inside = 0;
  for (const int member : spread.points) {
    for (const int point : graph.around(member)) {
      if (!is_taken(point) || regions[labels[point]].sampled) {
        ++asked;
        inside += fitter_.distance(structure, point) < band ? 1 : 0;
      }
    }
  }
  const int free_points = fitter_.freedom(structure.spec);
  return {
      binomial_surprise(hits - free_points, trials - free_points, kLocalUnevenness * band / wide),
      inside / std::max<double>(asked, 1), static_cast<double>(taken) / count};
}

bool Testimony::is_pure() const {
  return purity > kLeastPurity;
}

// An edge is smooth in any case, and a model with more parameters follows one for longer.
double Judge::dependence(const Region& region, const Spread& spread) const {
  const bool pixels = fitter_.survey().dimension() == 2 && region.level == 0 &&
                      kPixelReach * region.rounding > fitter_.median(spread, 0, &Patch::radius);
  return pixels ? fitter_.freedom(region.structure.spec) : 1;
}

double Judge::suspicion(const Region& region, const Regions& regions) {
  const double usual = kUsualRoughness * regions.typical_roughness;
  return usual > 0 && region.scale() > usual
             ? std::min(1 + logarithm(region.scale() / usual), kMostSuspicion)
             : 1;
}

// Exact surfaces say nothing of a sensor.
bool Judge::is_too_rough(const Region& region, const Regions& regions) const {
  const double typical = regions.typical_roughness;
  if (typical <= kLeastRoughness || region.scale() <= kRough * typical) {
    return false;
  }
  return region.scale() > kLumpy * region.roughness ||
         (region.scale() > kVeryRough * typical && !fills_its_band(region)) ||
         (region.scale() > kTangled * typical && holds_thin_things(region));
}

bool Judge::has_swollen(const Region& region, const Regions& regions) const {
  return region.scale() > kVeryRough * regions.typical_roughness && is_too_rough(region, regions);
}

// Its density on its own level tells how many points a neighbourhood of the first would hold, if
// they were spread through the band as noise spreads them.
bool Judge::fills_its_band(const Region& region) const {
  const Spread spread(region.members, kFewPoints);
  const double fine = fitter_.median(spread, 0, &Patch::radius);
  const double shrinking = fine / fitter_.median(spread, region.level, &Patch::radius);
  const double area = fitter_.survey().dimension() == 2 ? shrinking : square(shrinking);
  const double depth = std::min(kBallDepth * fine / region.scale(), 1.0);
  return fitter_.survey().levels[region.level].stride * area * depth > kLeastFill;
}

bool Judge::holds_thin_things(const Region& region) const {
  const Spread spread(region.members, kManyPoints);
  const auto thin = std::count_if(spread.points.begin(), spread.points.end(), [&](int point) {
    const Patch& patch = fitter_.survey().levels[0].patch(point);
    return patch.is_sheet() && kRough * patch.roughness < region.scale();
  });
  return static_cast<double>(thin) > kMostThinThings * spread.size();
}

double Judge::thickest_trusted(const Regions& regions) const {
  double thinnest = std::numeric_limits<double>::infinity();
  for (const Region& region : regions.list) {
    if (fitter_.survey().size() <= kSmallScene && region.size() >= kLuckyPoints) {
      thinnest = std::min(thinnest, region.scale());
    }
  }
  return kRough * thinnest;
}

double Judge::sweep_size(const Regions& regions) {
  return kSweepShare * regions.grown_points;
}

bool Judge::is_too_exact(const Region& region, const Regions& regions) {
  return kTooExact * region.scale() < regions.typical_roughness;
}

}  // namespace progx
