#include "regions/growth.h"

#include <algorithm>
#include <utility>

#include "models/algebra/logarithm.h"
#include "regions/grower.h"
#include "regions/judge.h"
#include "regions/labeler.h"
#include "regions/sensor.h"

namespace progx {
namespace {

// An instance needs the logarithm of the number of points in nats, and this many for each
// parameter. A part of one needs a share of that; crossings cut a curve into smaller parts.
constexpr double kNatsPerParameter = 2;
constexpr double kSurfacePart = 0.5;
constexpr double kCurvePart = 0.35;

// Each thinning adds this share to that, since a level says less of the points that it lacks.
constexpr double kLevelDoubt = 0.5;

// The least nats per point. In a small scene, only clear structures are grown, but for the layers
// of a grid, whose wide bands can never be as clear.
constexpr double kLeastClarity = 0.35;
constexpr double kSmallSceneClarity = 0.9;

// A region that is rougher than this share of its neighbourhoods' radius waits for a sparser level.
constexpr double kMostRoughness = 0.2;

// The most of a region's patches that may be scan lines, and the least of a flat one's that must be
// sheets on a thinned level, where foliage too is thin.
constexpr double kMostNarrow = 0.4;
constexpr double kLeastThinnedSheets = 0.15;

// Points that fill a threshold evenly deviate by the threshold over 1.73. They are a slice of more.
constexpr double kSliceSigmas = 1.9;

// Seeds are taken from the thinnest on, in so many ranks.
constexpr int kSeedRanks = 100;

class Growth {
 public:
  Growth(const Fitter& fitter, Regions& regions)
      : fitter_(fitter),
        survey_(fitter.survey()),
        regions_(regions),
        grower_(fitter, regions),
        judge_(fitter),
        sensor_(fitter, regions),
        part_share_(survey_.dimension() == 2 ? kCurvePart : kSurfacePart) {}

  void run(int level) {
    const Level& graph = survey_.levels[level];
    const int known = regions_.size();
    strengths_.clear();
    grower_.reset();
    for (const std::vector<int>& rank : sheets_by_thinness(graph)) {
      for (const int seed : rank) {
        if (is_open(seed)) {
          offer(grower_.from_sheet(seed, level));
        }
      }
    }
    if (level == 0 || !fitter_.is_flat(fitter_.specs().back())) {
      grower_.reset();
      for (int seed = 0; seed < survey_.size(); seed += graph.stride) {
        if (is_open(seed)) {
          offer(grower_.from_fit(seed, level));
        }
      }
    }
    if (regions_.size() > known) {
      measure_sensor();
      hold_to_sensor(known);
      relabel(fitter_, regions_, level);
    }
  }

 private:
  bool is_open(int seed) const {
    return regions_.labels[seed] == 0 && !grower_.was_tried(seed) &&
           fitter_.problem().budget.reason() == Termination::kRunning;
  }

  std::vector<std::vector<int>> sheets_by_thinness(const Level& level) const {
    std::vector<std::vector<int>> ranks(kSeedRanks);
    for (int point = 0; point < survey_.size(); point += level.stride) {
      const Patch& patch = level.patch(point);
      if (patch.is_sheet() && regions_.labels[point] == 0) {
        const double thinness = patch.roughness / std::max<double>(patch.breadth, kLeastRoughness);
        ranks[static_cast<int>(thinness * kSeedRanks)].push_back(point);
      }
    }
    return ranks;
  }

  void offer(std::optional<Region> region) {
    if (region && !fitter_.problem().budget.spent() && !admit(*region)) {
      grower_.note_failure(*region);
    }
  }

  bool admit(Region& region) {
    const int freedom = fitter_.freedom(region.structure.spec);
    if (region.size() < 2 * freedom + 1) {
      return false;
    }
    const Spread spread(region.members, kManyPoints);
    fitter_.refit(region.structure, spread);
    fitter_.measure_roughness(region, spread);
    if (!looks_like_a_surface(region, spread)) {
      return false;
    }
    const Testimony testimony = judge_.hear(region, region.members, region.level, regions_, 0);
    const double needed = (logarithm(survey_.size()) + kNatsPerParameter * freedom) *
                          (1 + kLevelDoubt * region.level);
    const double strength = testimony.nats / needed;
    if (strength < part_share_ || !is_clear(region, testimony) || !testimony.is_pure() ||
        judge_.is_clumped(region, Spread(region.members, kFewPoints))) {
      return false;
    }
    region.evidence =
        testimony.taken > Judge::kMostTaken ? 0 : strength / judge_.dependence(region, spread);
    region.settled_scale = region.scale();
    region.reach = region.level;
    regions_.add(std::move(region));
    strengths_.push_back(strength);
    return true;
  }

  bool is_clear(const Region& region, const Testimony& testimony) const {
    if (survey_.size() > Sensor::kSmallScene || region.is_one_layer()) {
      return testimony.nats >= kLeastClarity * region.size();
    }
    return testimony.nats >= kSmallSceneClarity * region.size() &&
           region.size() >= grower_.seed_size();
  }

  bool looks_like_a_surface(const Region& region, const Spread& spread) const {
    const bool flat = fitter_.is_flat(region.structure.spec);
    int narrow = 0;
    int sheets = 0;
    for (const int point : spread.points) {
      const Patch& patch = survey_.levels[region.level].patch(point);
      narrow += (flat ? patch.is_narrow() : patch.shape == Shape::kRibbon) ? 1 : 0;
      sheets += patch.is_sheet() ? 1 : 0;
    }
    const double sigma = region.structure.sigma;
    return narrow < kMostNarrow * spread.size() &&
           (!flat || region.level == 0 || sheets > kLeastThinnedSheets * spread.size()) &&
           std::min(sigma, region.roughness) <
               kMostRoughness * fitter_.median(spread, region.level, &Patch::radius) &&
           (fitter_.threshold() == 0 ||
            (kSliceSigmas * sigma < fitter_.threshold() && fitter_.is_broad(spread, sigma)));
  }

  double points_of(const Region& region) const {
    return static_cast<double>(region.size()) * survey_.levels[region.level].stride;
  }

  void measure_sensor() {
    std::vector<const Region*> sure;
    regions_.grown_points = 0;
    for (const Region& region : regions_.list) {
      if (region.evidence >= 1) {
        sure.push_back(&region);
        regions_.grown_points += points_of(region);
      }
    }
    std::stable_sort(sure.begin(), sure.end(),
                     [](const Region* a, const Region* b) { return a->roughness < b->roughness; });
    double smoother = 0;
    for (std::size_t i = 0; 2 * smoother < regions_.grown_points; ++i) {
      regions_.typical_roughness = sure[i]->roughness;
      smoother += points_of(*sure[i]);
    }
  }

  // Of the regions after the first `known`.
  void hold_to_sensor(int known) {
    for (int label = known + 1; label <= regions_.size(); ++label) {
      Region& region = regions_[label];
      const double suspicion = sensor_.suspicion(region);
      region.evidence /= suspicion;
      if (strengths_[label - known - 1] < part_share_ * suspicion || sensor_.is_too_rough(region) ||
          (sensor_.is_too_exact(region) && points_of(region) < sensor_.sweep_size())) {
        regions_.release(label);
      }
    }
  }

  const Fitter& fitter_;
  const Survey& survey_;
  Regions& regions_;
  Grower grower_;
  Judge judge_;
  Sensor sensor_;
  double part_share_;

  std::vector<double> strengths_;  // of this level's regions: their nats over those needed
};

}  // namespace

Regions grow_regions(const Fitter& fitter) {
  Regions regions;
  regions.labels.resize(fitter.survey().size());
  Growth growth(fitter, regions);
  for (int level = 0; level < fitter.survey().depth() && !fitter.problem().budget.spent();
       ++level) {
    growth.run(level);
  }
  return regions;
}

}  // namespace progx
