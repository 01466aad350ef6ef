#include "regions/labeler.h"

#include <algorithm>
#include <array>
#include <limits>

#include "graph/kd_tree.h"
#include "models/algebra/logarithm.h"

namespace progx {
namespace {

// In nats. A point joins within 3.7 sigmas if all of its neighbours have.
constexpr double kOutlierCost = 7;

// The points that a region takes may raise its sigma, and so its band, by this factor and no more.
constexpr double kMostSwelling = 1.3;

// A point is within so many roughnesses of its neighbours. The tails of a sensor's noise reach so
// many more, and those of foliage do not count.
constexpr double kLocalBand = 3.5;
constexpr double kTail = 3;

// In nats, of each neighbour towards its label.
constexpr double kNeighborPull = 0.25;

// A point does not join across a sheet of its own at over 45 degrees, or if its neighbourhood is
// this many times as wide as its neighbour's: it is then a stray beyond the end.
constexpr double kLabelCosine = 0.7;
constexpr float kStrayRadius = 2;

class Labeler {
 public:
  Labeler(const Fitter& fitter, const Regions& regions, int depth)
      : fitter_(fitter),
        regions_(regions),
        depth_(depth),
        level_(fitter.survey().levels[depth]),
        pull_(kNeighborPull * fitter.problem().options.spatial_coherence) {}

  int label_of(int point) const {
    const int own = regions_.labels[point];
    const Level::Neighbors neighbors = level_.around(point);
    if ((own != 0 && depth_ > 0) || !regions_.has_rival(own, neighbors)) {
      return own;
    }
    int best = 0;
    double least = std::numeric_limits<double>::infinity();
    std::array<int, KdTree::kMaxNeighbors + 1> seen{};
    int count = 0;
    const auto consider = [&](int label) {
      if (label == 0 ||
          std::find(seen.begin(), seen.begin() + count, label) != seen.begin() + count) {
        return;
      }
      seen[count++] = label;
      const double next = cost(point, label);
      if (next < least) {
        least = next;
        best = label;
      }
    };
    consider(own);
    for (const int other : neighbors) {
      consider(regions_.labels[other]);
    }
    return best;
  }

 private:
  // Infinite if the point may not have the label.
  double cost(int point, int label) const {
    constexpr double kNever = std::numeric_limits<double>::infinity();
    const Region& region = regions_[label];
    const int own = regions_.labels[point];
    const double offset = fitter_.offset(region.structure, point);
    if ((!(region.sampled && label == own) && !may_have(point, label, offset)) ||
        is_far(region, offset, level_.degree)) {
      return kNever;
    }
    int votes = 0;
    double sum = 0;
    for (const int other : level_.around(point)) {
      if (regions_.labels[other] == label &&
          (label == own ||
           level_.patch(point).radius <= kStrayRadius * level_.patch(other).radius)) {
        ++votes;
        sum += fitter_.offset(region.structure, other);
      }
    }
    if (is_far(region, offset, votes) || stands_out(region, offset, sum, votes) ||
        (label != own && (votes == 0 || is_crosswise(point, region, votes)))) {
      return kNever;
    }
    return square(offset / region.scale()) / 2 + logarithm(region.scale()) - pull_ * votes;
  }

  bool may_have(int point, int label, double offset) const {
    return regions_[label].reach >= depth_ &&
           (fitter_.threshold() == 0 || std::abs(offset) <= fitter_.threshold()) &&
           !regions_.were_weighed(regions_.labels[point], label);
  }

  // Most of a point's neighbours outvote the caller's normal, which may be noisy.
  bool is_crosswise(int point, const Region& region, int votes) const {
    const Vec3 normal = fitter_.normal(region.structure, point);
    return region.level <= depth_ &&
           (level_.patch(point).lies_across(normal, kLabelCosine) ||
            (2 * votes <= level_.degree && fitter_.contradicts_given(point, normal)));
  }

  // The sampled search, or the user's threshold, has drawn the band of any other.
  bool has_own_band(const Region& region) const {
    return !region.sampled && fitter_.threshold() == 0;
  }

  bool is_far(const Region& region, double offset, int votes) const {
    const double scale = std::min(region.scale(), kMostSwelling * region.settled_scale);
    return has_own_band(region) &&
           square(offset / scale) / 2 + pull_ * (level_.degree - votes) > kOutlierCost;
  }

  // A warped region's band is wide, but a point must be as close to its neighbours there as the
  // roughness says. Their mean offset counts as far as it is warp and not noise.
  bool stands_out(const Region& region, double offset, double sum, int votes) const {
    const double noise = square(region.roughness);
    const double warp =
        std::max(square(std::min(region.scale(), region.settled_scale)) - noise, 0.0);
    const double expected = sum * warp / (votes * warp + noise);
    return has_own_band(region) &&
           std::abs(offset - expected) >
               kLocalBand * region.roughness +
                   kTail * std::min(region.roughness, regions_.typical_roughness);
  }

  const Fitter& fitter_;
  const Regions& regions_;
  int depth_;
  const Level& level_;
  double pull_;  // of one neighbour
};

}  // namespace

void relabel(const Fitter& fitter, Regions& regions, int level) {
  const Labeler labeler(fitter, regions, level);
  relabel_by(fitter, regions, level, [&](int point) { return labeler.label_of(point); });
}

void relabel_all(const Fitter& fitter, Regions& regions) {
  int reach = 0;
  for (const Region& region : regions.list) {
    reach = std::max(reach, region.reach);
  }
  for (int level = reach; level >= 0; --level) {
    relabel(fitter, regions, level);
  }
}

}  // namespace progx
