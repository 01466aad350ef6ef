#include "regions/gaps.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "models/algebra/logarithm.h"
#include "regions/labeler.h"

namespace progx {
namespace {

// A gap is seen across from so many levels.
constexpr int kGapLevels = 5;

// In sigmas.
constexpr double kGapBand = 3;

// In nats, by which a point must fit better to leave a region.
constexpr double kLeavingNats = 1;

// Points surround a place if the mean of their directions from it is shorter than this.
constexpr double kOneSided = 0.7;

// A piece has a point and so many of its neighbours. It needs these nats, more for each level that
// the gap spans, and more for each neighbour that is an outlier off the model.
constexpr int kCompanions = 2;
constexpr double kPieceNats = 1;
constexpr double kLevelNats = 0.5;
constexpr double kMissNats = 2;

// The chance that a neighbour is in the band is this many sigmas over its distance.
constexpr double kChanceSigmas = 1.5;

// Of 37 degrees.
constexpr double kPieceCosine = 0.8;

class Gaps {
 public:
  Gaps(const Fitter& fitter, const Regions& regions)
      : fitter_(fitter), survey_(fitter.survey()), regions_(regions) {}

  int label_of(int point) const {
    const int own = regions_.labels[point];
    if (own != 0 && misfit(point, regions_[own]) < kLeavingNats) {
      return own;
    }
    int best = own;
    double least = own == 0 ? std::numeric_limits<double>::infinity()
                            : cost(point, regions_[own]) - kLeavingNats;
    for (int depth = 0; depth < std::min(kGapLevels, survey_.depth()); ++depth) {
      if (!regions_.has_rival(own, survey_.levels[depth].around(point))) {
        continue;
      }
      int last = 0;
      for (const int member : survey_.levels[depth].around(point)) {
        const int label = regions_.labels[member];
        if (label == 0 || label == own || label == best || std::exchange(last, label) == label) {
          continue;
        }
        const Region& region = regions_[label];
        if (!region.is_warped() && is_within(point, region) && cost(point, region) < least &&
            may_join(point, label, depth)) {
          best = label;
          least = cost(point, region);
        }
      }
    }
    return best;
  }

 private:
  double misfit(int point, const Region& region) const {
    return square(fitter_.offset(region.structure, point) / region.scale()) / 2;
  }

  double cost(int point, const Region& region) const {
    return misfit(point, region) + logarithm(region.scale());
  }

  bool is_within(int point, const Region& region) const {
    return fitter_.distance(region.structure, point) <=
           (fitter_.threshold() > 0 ? fitter_.threshold() : kGapBand * region.scale());
  }

  bool may_join(int point, int label, int depth) const {
    const Vec3 normal = fitter_.normal(regions_[label].structure, point);
    const int own = regions_.labels[point];
    if (!regions_.were_weighed(own, label) && is_amid(point, label, depth)) {
      return !fitter_.contradicts_given(point, normal);
    }
    return own == 0 && is_in_a_piece(point, regions_[label], depth) &&
           !fitter_.contradicts(point, survey_.levels[0], normal, kPieceCosine);
  }

  bool is_amid(int point, int label, int depth) const {
    Vec3 sum;
    int count = 0;
    for (const int other : survey_.levels[depth].around(point)) {
      const Vec3 step = survey_.at(other) - survey_.at(point);
      if (regions_.labels[other] == label && squared_norm(step) > 0) {
        sum = sum + step * (1 / norm(step));
        ++count;
      }
    }
    return norm(sum) < kOneSided * count;
  }

  bool is_in_a_piece(int point, const Region& region, int depth) const {
    int companions = 0;
    double nats = 0;
    for (const int other : survey_.levels[0].around(point)) {
      if (regions_.labels[other] != 0) {
        continue;
      }
      if (is_within(other, region)) {
        const double distance = norm(survey_.at(other) - survey_.at(point));
        nats += logarithm(std::max(distance / (kChanceSigmas * region.scale()), 1.0));
        ++companions;
      } else {
        nats -= kMissNats;
      }
    }
    return companions >= kCompanions && nats > kPieceNats + kLevelNats * depth;
  }

  const Fitter& fitter_;
  const Survey& survey_;
  const Regions& regions_;
};

}  // namespace

void bridge_gaps(const Fitter& fitter, Regions& regions) {
  const Gaps gaps(fitter, regions);
  relabel_by(fitter, regions, 0, [&](int point) { return gaps.label_of(point); });
}

}  // namespace progx
