#include "regions/novelty.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace progx {
namespace {

// Rivals are sought on so many levels.
constexpr int kRivalLevels = 4;

// A rival explains the points within this many of its sigmas, its warp apart, unless it is this
// much thicker than their own region.
constexpr double kRivalBand = 2.5;
constexpr double kRivalWarp = 1.3;
constexpr double kThickerRival = 2;

// The share of a region's points that make it redundant.
constexpr double kRedundantShare = 0.5;

// The larger regions around one.
class Rivals {
 public:
  Rivals(const Fitter& fitter, const Regions& regions, const Region& region, const Spread& spread)
      : fitter_(fitter), regions_(regions) {
    const int spare = region.size() - fitter.freedom(region.structure.spec);
    const double thickest = kThickerRival * regions.without_luck(region.scale(), spare);
    for (int depth = 0; depth < std::min(kRivalLevels, fitter.survey().depth()); ++depth) {
      for (const int member : spread.points) {
        for (const int point : fitter.survey().levels[depth].around(member)) {
          const int label = regions.labels[point];
          if (label != 0 && regions[label].size() > region.size() &&
              regions[label].scale() < thickest &&
              std::find(labels_.begin(), labels_.end(), label) == labels_.end()) {
            labels_.push_back(label);
          }
        }
      }
    }
  }

  // The label of the one that explains a point best, or 0.
  int heir_of(int point) const {
    int heir = 0;
    double least = kRivalBand;
    for (const int label : labels_) {
      const Region& rival = regions_[label];
      const double sigmas = fitter_.distance(rival.structure, point) /
                            std::min(rival.scale(), kRivalWarp * rival.roughness);
      if (sigmas < least) {
        least = sigmas;
        heir = label;
      }
    }
    return heir;
  }

 private:
  const Fitter& fitter_;
  const Regions& regions_;
  std::vector<int> labels_;
};

}  // namespace

void dissolve_redundant(const Fitter& fitter, Regions& regions) {
  for (int label = regions.size(); label >= 1; --label) {
    Region& region = regions[label];
    const Spread spread(region.members, kFewPoints);
    const Rivals rivals(fitter, regions, region, spread);
    const auto explained = std::count_if(spread.points.begin(), spread.points.end(),
                                         [&](int point) { return rivals.heir_of(point) != 0; });
    if (static_cast<double>(explained) < kRedundantShare * spread.size()) {
      continue;
    }
    for (const int point : std::exchange(region.members, {})) {
      const int heir = rivals.heir_of(point);
      regions.labels[point] = heir;
      if (heir != 0) {
        regions[heir].members.push_back(point);
      }
    }
  }
}

}  // namespace progx
