#include "regions/part.h"

#include <algorithm>
#include <cmath>

#include "regions/sensor.h"

namespace progx {
namespace {

// Above this size, a region's deviation is measured on more points.
constexpr int kLargeRegion = 2048;

// Regions meet in a crease beyond 37 degrees, and in a step beyond this many of their sigmas' sum.
constexpr double kCreaseCosine = 0.8;
constexpr double kStepSigmas = 2;

// Of what chance explains.
constexpr double kScreenSigmas = 3;

// Regions within this many of their sizes' sum are as one surface with a gap in it.
constexpr double kNearSizes = 3;

// A region with a smaller share of the other's points hardly moves its model.
constexpr double kMinorShare = 0.125;

// The variance that one model may add to a part: this share of the part's own, and so many times
// that of the parts' warp. The whole of a parabola has 16 times the variance of its halves.
constexpr double kSlack = 0.2;
constexpr double kSmoothWarps = 30;
constexpr double kDistantWarps = 4;

// A warp needs this many times the breadth that noise does.
constexpr double kWarpPerNoise = 3;

// A grid hides a warp of so many roundings.
constexpr double kHiddenWarp = 2;

// The most that a union deviates, in roughnesses, if its parts join smoothly and otherwise; or as a
// factor on the larger part's deviation.
constexpr double kWarpLimit = 5.5;
constexpr double kLeastLimit = 2;
constexpr double kSameThickness = 1.02;

// What a parameter may gain by chance, in variances of a point.
constexpr double kChanceVariances = 5;

// The share of each part that a threshold must hold.
constexpr double kMostWithin = 0.9;

}  // namespace

bool may_be_warped(const Fitter& fitter, const Spread& spread, double sigma) {
  return fitter.is_broad(spread, kWarpPerNoise * sigma);
}

Part::Part(const Fitter& fitter, const Region& region, double region_warp)
    : spread(region.members, region.size() > kLargeRegion ? 2 * kManyPoints : kSomePoints),
      deviation(fitter.deviation(region.structure, spread)),
      warp(region_warp) {
  const Survey& survey = fitter.survey();
  const Scatter scatter = scatter_of(survey.points, spread.subset());
  const Vec3 centroid = scatter.centroid();
  const int middle =
      *std::min_element(spread.points.begin(), spread.points.end(), [&](int a, int b) {
        return squared_norm(survey.at(a) - centroid) < squared_norm(survey.at(b) - centroid);
      });
  normal = fitter.normal(region.structure, middle);
  center = survey.at(middle) - normal * fitter.offset(region.structure, middle);
  size = std::sqrt(trace(scatter.moments()) / region.size());
  const std::optional<Structure> flat = fitter.fit(kUnclassed, spread, 0);
  bend = flat ? flat->sigma : size;
}

Union PairTest::across(const std::vector<int>& border) const {
  const Spread spread(border, kFewPoints);
  double cosines = 0;
  double gaps = 0;
  for (const int point : spread.points) {
    const double cosine =
        dot(fitter_.normal(a_.structure, point), fitter_.normal(b_.structure, point));
    cosines += std::abs(cosine);
    gaps += fitter_.offset(a_.structure, point) -
            (cosine < 0 ? -1 : 1) * fitter_.offset(b_.structure, point);
  }
  if (cosines < kCreaseCosine * spread.size()) {
    return {};
  }
  return unite(true, std::abs(gaps) < kStepSigmas * (a_.scale() + b_.scale()) * spread.size());
}

// A model is the less sure the farther it is carried, and a curved one sooner, as far as its bend
// is in doubt.
Union PairTest::apart() const {
  const bool flat = fitter_.is_flat(a_.structure.spec);
  const double distance = norm(part_a_.center - part_b_.center);
  const double sizes = distance / part_a_.size;
  const double reach = flat ? sizes / 2 : std::min(square(sizes) / 2, distance / part_a_.bend);
  const double shift = b_.scale() + a_.scale() * (1 + reach);
  if (!(std::abs(fitter_.offset(a_.structure, part_b_.center)) < kScreenSigmas * shift)) {
    return {};
  }
  const double tilt =
      b_.scale() / part_b_.size + a_.scale() / part_a_.size * (flat ? 1 : 1 + sizes);
  if (!(norm(cross(fitter_.normal(a_.structure, part_b_.center), part_b_.normal)) <
        kScreenSigmas * tilt)) {
    return {};
  }
  return unite(false, distance < kNearSizes * (part_a_.size + part_b_.size));
}

Union PairTest::unite(bool touching, bool smooth) const {
  // A minor part pulls the model little away from the major one, if it does continue that.
  const double pull = std::min(2.0 * b_.size() / a_.size(), 1.0);
  Spread both = part_a_.spread;
  for (int i = 0; i < part_b_.spread.size(); ++i) {
    both.add(part_b_.spread.points[i], part_b_.spread.weights[i]);
  }
  Union best;
  for (const int spec : fitter_.specs()) {
    const bool had = spec == a_.structure.spec || spec == b_.structure.spec;
    const std::optional<Structure> next = had || ((touching || smooth) && !fitter_.is_flat(spec))
                                              ? fit_both(spec, both)
                                              : std::nullopt;
    if (!next) {
      continue;
    }
    const bool explained =
        is_explained(*next, part_a_, pull, smooth) && is_explained(*next, part_b_, 1, smooth);
    best.bent = best.bent || (explained && touching && smooth);
    bool one = explained && is_thin(*next, both, smooth);
    if (fitter_.threshold() > 0) {
      one = (one || touching) && is_within_threshold(*next, part_a_) &&
            is_within_threshold(*next, part_b_);
    }
    if (one && (!best.structure || fitter_.is_better(*next, *best.structure)) &&
        ((spec == a_.structure.spec && !fitter_.is_flat(spec)) ||
         fitter_.earns_its_class(*next, both, mean_roughness()))) {
      best.structure = next;
    }
  }
  return best;
}

// The model of a short arc is a poor start for a long one.
std::optional<Structure> PairTest::fit_both(int spec, const Spread& both) const {
  if (spec != a_.structure.spec) {
    return fitter_.fit(spec, both, std::max(a_.level, b_.level));
  }
  Structure carried = a_.structure;
  fitter_.refit(carried, both);
  if (fitter_.is_flat(spec) || kMinorShare * a_.size() > b_.size()) {
    return carried;
  }
  const std::optional<Structure> fresh = fitter_.fit(spec, both, std::max(a_.level, b_.level));
  return fresh && fresh->sigma < carried.sigma ? fresh : carried;
}

// Parts of a warped thing are warped themselves. Those on the sides of a real step or ridge are
// not, and then one model must fit as well as two.
bool PairTest::is_explained(const Structure& structure, const Part& part, double pull,
                            bool smooth) const {
  const double rounding = std::max({a_.rounding, b_.rounding, kLeastRoughness});
  const int freedom = fitter_.freedom(structure.spec);
  const double own = regions_.without_luck(part.deviation, part.spread.size() - freedom);
  const double by_chance =
      square(std::max(own, rounding)) * (kSlack + kChanceVariances * freedom / part.spread.size());

  const double warp = square(pull * std::max(part_a_.warp, pull * part_b_.warp));
  const double by_warp =
      smooth ? kSmoothWarps * warp + square(kHiddenWarp * rounding) : kDistantWarps * warp;
  return square(fitter_.deviation(structure, part.spread)) - square(own) <= by_chance + by_warp;
}

bool PairTest::is_thin(const Structure& structure, const Spread& both, bool smooth) const {
  const double limit = std::max(kLeastLimit * std::min(a_.roughness, b_.roughness),
                                (smooth ? kWarpLimit : kLeastLimit) *
                                    Sensor(fitter_, regions_).warp_unit(a_, mean_roughness()));
  const double smaller = fitter_.deviation(structure, part_b_.spread);
  const bool no_thicker = std::max(fitter_.deviation(structure, both), smaller / (1 + kSlack)) <=
                          kSameThickness * part_a_.deviation;
  const bool thin =
      structure.sigma <= limit && (structure.sigma <= kLeastLimit * mean_roughness() ||
                                   may_be_warped(fitter_, both, structure.sigma));
  return (thin || no_thicker) && smaller <= std::max(2 * limit, kRicherGain * part_b_.deviation);
}

bool PairTest::is_within_threshold(const Structure& structure, const Part& part) const {
  const auto within = std::count_if(
      part.spread.points.begin(), part.spread.points.end(),
      [&](int point) { return fitter_.distance(structure, point) <= fitter_.threshold(); });
  return static_cast<double>(within) >= kMostWithin * part.spread.size();
}

double PairTest::mean_roughness() const {
  return (a_.size() * a_.roughness + b_.size() * b_.roughness) / (a_.size() + b_.size());
}

}  // namespace progx
