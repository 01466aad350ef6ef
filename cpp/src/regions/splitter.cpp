#include "regions/splitter.h"

#include <algorithm>
#include <array>
#include <limits>

#include "regions/warp.h"

namespace progx {
namespace {

constexpr int kSplitPoints = 256;
constexpr int kSplitRounds = 5;
constexpr int kLeastPointsToSplit = 12;  // for each parameter

// A region lies within a threshold of this many sigmas, which makes it one thing.
constexpr double kWithinThreshold = 2.5;

// Two layers leave under this share of their points within half a sigma, where noise has 0.38.
// Parted, they must leave under this share of the variance.
constexpr double kHollow = 0.12;
constexpr double kLayerVariance = 0.2;

// A step or a ridge is sought if the warp has this share of the variance of the noise, and is found
// if the sides leave under this share of the warp's.
constexpr double kLeastWarp = 0.1;
constexpr double kWarpLeft = 0.3;

// For each parameter that a split adds. The best of all cuts through noise gains less.
constexpr double kSplitNats = 7;

struct Sides {
  std::array<Structure, 2> structures;
  double variance = std::numeric_limits<double>::infinity();
};

class Splitter {
 public:
  Splitter(const Fitter& fitter, Regions& regions, int label)
      : fitter_(fitter),
        regions_(regions),
        label_(label),
        whole_(regions[label].structure),
        spread_(regions[label].members, kSplitPoints) {
    const auto central =
        std::count_if(spread_.points.begin(), spread_.points.end(),
                      [&](int point) { return fitter.distance(whole_, point) < whole_.sigma / 2; });
    layered_ = static_cast<double>(central) < kHollow * spread_.size();
  }

  void run() {
    const double variance = square(fitter_.deviation(whole_, spread_));
    const double warp = square(warp_of(fitter_, regions_, label_));
    const double noise = variance - warp;
    if (!layered_ && (!fitter_.is_flat(whole_.spec) || warp < kLeastWarp * noise)) {
      return;
    }
    for (const int point : spread_.points) {
      places_.push_back(place_of(point));
    }
    const Sides sides = layered_
                            ? settle([&](const Vec3& at) { return fitter_.offset(whole_, at) > 0; })
                            : best_cut();
    const double nats = spread_.size() * (variance / sides.variance - 1) / 2;
    if (nats > kSplitNats * fitter_.freedom(whole_.spec) &&
        sides.variance < (layered_ ? kLayerVariance * variance : noise + kWarpLeft * warp)) {
      part(sides);
    }
  }

 private:
  // Sides lie beside each other, so the mean of a point's neighbourhood decides, with less noise.
  Vec3 place_of(int point) const {
    const Survey& survey = fitter_.survey();
    Vec3 sum = survey.at(point);
    int count = 1;
    for (const int other : survey.levels[0].around(point)) {
      if (!layered_ && regions_.labels[other] == label_) {
        sum = sum + survey.at(other);
        ++count;
      }
    }
    return sum * (1.0 / count);
  }

  bool is_second(const Sides& sides, const Vec3& at) const {
    return std::abs(fitter_.offset(sides.structures[1], at)) <
           std::abs(fitter_.offset(sides.structures[0], at));
  }

  Sides best_cut() const {
    const Scatter scatter = scatter_of(fitter_.survey().points, spread_.subset());
    const Vec3 centroid = scatter.centroid();
    const Vec3 u = greatest_direction(scatter.moments());
    const Vec3 v = cross(u, fitter_.normal(whole_, centroid));
    const std::array<Vec3, 4> directions = {u, v, u + v, u - v};
    Sides best;
    for (int k = 0; k < (fitter_.survey().dimension() == 2 ? 1 : 4); ++k) {
      const Sides sides =
          settle([&](const Vec3& at) { return dot(at - centroid, directions[k]) > 0; });
      best = sides.variance < best.variance ? sides : best;
    }
    return best;
  }

  // From a first choice of sides, fits both and chooses again in turn.
  template <class Choice>
  Sides settle(Choice starts_second) const {
    Sides sides{{whole_, whole_}};
    for (int round = 0; round < kSplitRounds; ++round) {
      std::array<Spread, 2> parts;
      for (int i = 0; i < spread_.size(); ++i) {
        const bool second = round == 0 ? starts_second(places_[i]) : is_second(sides, places_[i]);
        parts[second ? 1 : 0].add(spread_.points[i], 1);
      }
      if (std::min(parts[0].size(), parts[1].size()) < 3 * fitter_.freedom(whole_.spec)) {
        return {};
      }
      sides.variance = 0;
      for (int side = 0; side < 2; ++side) {
        fitter_.refit(sides.structures[side], parts[side]);
        sides.variance +=
            square(sides.structures[side].sigma) * parts[side].size() / spread_.size();
      }
    }
    return sides;
  }

  void part(const Sides& sides) {
    std::vector<int> members;
    members.swap(regions_[label_].members);
    std::array<Region, 2> parts = {regions_[label_], regions_[label_]};
    for (const int point : members) {
      parts[is_second(sides, place_of(point)) ? 1 : 0].members.push_back(point);
    }
    for (int side = 0; side < 2; ++side) {
      parts[side].structure = sides.structures[side];
      parts[side].roughness = std::min(parts[side].roughness, parts[side].scale());
    }
    regions_[label_] = std::move(parts[0]);
    regions_.add(std::move(parts[1]));
  }

  const Fitter& fitter_;
  Regions& regions_;
  int label_;
  Structure whole_;
  Spread spread_;
  bool layered_;
  std::vector<Vec3> places_;  // of the spread's points
};

}  // namespace

void split_regions(const Fitter& fitter, Regions& regions) {
  const int known = regions.size();
  for (int label = 1; label <= known && !fitter.problem().budget.spent(); ++label) {
    const Region& region = regions[label];
    const double sigma = region.structure.sigma;
    const bool resolved = sigma > 2 * std::max(region.rounding, kLeastRoughness) &&
                          fitter.threshold() < kWithinThreshold * sigma;
    if (resolved && region.size() >= kLeastPointsToSplit * fitter.freedom(region.structure.spec)) {
      Splitter(fitter, regions, label).run();
    }
  }
}

}  // namespace progx
