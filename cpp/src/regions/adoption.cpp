#include "regions/adoption.h"

#include <algorithm>
#include <cmath>

#include "graph/connected_pieces.h"
#include "graph/labeling.h"
#include "models/algebra/logarithm.h"
#include "regions/judge.h"
#include "regions/sensor.h"

namespace progx {
namespace {

// The neighbour that gives the spacing of an instance's points, on a curve and on a surface.
constexpr int kCurveSpacing = 3;
constexpr int kSurfaceSpacing = 8;

// A region's level is the first at which its sigma is under this share of a neighbourhood's radius.
constexpr double kThinAtLevel = 0.2;

// A piece needs the logarithm of the number of points in nats. Where growth has explained the whole
// scene, and so would have seen it too, it needs this many more for each parameter.
constexpr double kLeftoverNats = 8;

// Where nothing could be grown, as in heavy clutter, it needs only this share of the logarithm, if
// so many of its neighbours are its own. Otherwise each line that failed would be clutter enough to
// fail the next.
constexpr double kConfirmingShare = 0.7;
constexpr double kConfirmingPurity = 0.5;

// A slice through a heap of clutter is a little fuller than its sides, however many its points. So
// a piece needs these nats a point, times its sigma over its breadth.
constexpr double kHeapNats = 1.15;

// Once one piece has settled the model, another needs this share of that.
constexpr double kFurtherPiece = 0.5;

// The shares of a piece's points that the survey, and the caller's normals, may contradict.
constexpr double kMostContradicted = 0.5;
constexpr double kMostGivenContradicted = 0.2;

// Stations have nothing else around them, and are so many more than a model's parameters. Their
// row is broad even for this many times its sigma, as a row of bushes is not.
constexpr double kStationPurity = 0.8;
constexpr int kSpareStations = 3;
constexpr double kStationSigmas = 20;

// A sheet contradicts a model beyond 45 degrees, unless the model turns by 37 within the patch.
constexpr double kSheetCosine = 0.7;
constexpr double kTurnCosine = 0.8;

// Points of other regions around a piece, for each of its own. Sparse structures cross many.
constexpr double kMostTakenSampled = 2;

class Adoption {
 public:
  Adoption(const Fitter& fitter, Regions& regions)
      : fitter_(fitter),
        survey_(fitter.survey()),
        regions_(regions),
        judge_(fitter),
        sensor_(fitter, regions) {}

  void add(const Instance& instance, std::vector<int> members) {
    const Problem& problem = fitter_.problem();
    const std::optional<Model> model =
        problem.model_class(instance.spec).restore(instance.parameters);
    if (!model || members.size() < 2) {
      return;
    }
    Region region;
    region.structure = {instance.spec, *model, instance.noise / problem.frame().unit(), 0};
    region.sampled = true;
    region.evidence = 1;
    const Spread spread(members, kSomePoints);
    while (region.level + 1 < survey_.depth() &&
           region.structure.sigma >
               kThinAtLevel * fitter_.median(spread, region.level, &Patch::radius)) {
      ++region.level;
    }
    fitter_.measure_roughness(region, spread);
    region.settled_scale = region.scale();
    region.members = std::move(members);
    regions_.add(std::move(region));
    for (std::vector<int>& points : pieces_of_last()) {
      pieces_.push_back({regions_.size(), std::move(points)});
    }
  }

  // Points that go back are clutter around the other pieces, which are then judged again.
  bool judge() {
    std::size_t before = 0;
    while (pieces_.size() != before) {
      before = pieces_.size();
      std::vector<double> strengths;
      std::vector<double> strongest(regions_.size() + 1);
      for (const Piece& piece : pieces_) {
        strengths.push_back(strength_of(piece));
        strongest[piece.label] = std::max(strongest[piece.label], strengths.back());
      }
      std::vector<Piece> sound;
      for (std::size_t i = 0; i < before; ++i) {
        Piece& piece = pieces_[i];
        if (strongest[piece.label] > 1 && strengths[i] > kFurtherPiece) {
          sound.push_back(std::move(piece));
          continue;
        }
        for (const int point : piece.points) {
          regions_.labels[point] = 0;
        }
      }
      pieces_ = std::move(sound);
    }
    return !pieces_.empty();
  }

 private:
  struct Piece {
    int label;
    std::vector<int> points;
  };

  // A region that is too rough fails whole.
  std::vector<std::vector<int>> pieces_of_last() {
    const Region& region = regions_.list.back();
    if (sensor_.is_too_rough(region)) {
      return {region.members};
    }
    const int nth = survey_.dimension() == 2 ? kCurveSpacing : kSurfaceSpacing;
    std::vector<std::vector<int>> pieces =
        connected_pieces(region.members, positions_of(survey_.points, region.members), nth,
                         fitter_.problem().workers);
    if (is_a_row_of_stations(pieces)) {
      return {region.members};
    }
    return pieces;
  }

  // Readings that are repeated at some places have no shape at any one of them, and are judged
  // together. The pieces are of the last region.
  bool is_a_row_of_stations(const std::vector<std::vector<int>>& pieces) {
    const Region& region = regions_.list.back();
    int stations = 0;
    std::size_t readings = 0;
    for (const std::vector<int>& piece : pieces) {
      if (!fitter_.is_broad(Spread(piece, kManyPoints), region.scale()) &&
          judge_.hear(region, piece, 0, regions_, regions_.size()).purity > kStationPurity) {
        ++stations;
        readings += piece.size();
      }
    }
    return stations >= fitter_.freedom(region.structure.spec) + kSpareStations &&
           2 * readings > region.members.size() &&
           fitter_.is_broad(Spread(region.members, kManyPoints), kStationSigmas * region.scale());
  }

  // Its evidence as a share of what it needs; 0 if it is no surface.
  double strength_of(const Piece& piece) {
    const Region& region = regions_[piece.label];
    const int count = static_cast<int>(piece.points.size());
    const int freedom = fitter_.freedom(region.structure.spec);
    if (count <= freedom || sensor_.is_too_rough(region)) {
      return 0;
    }
    const Spread spread(piece.points, kSomePoints);
    if (!fitter_.is_broad(Spread(piece.points, kManyPoints), region.scale()) ||
        judge_.is_clumped(region, spread) || is_contradicted(region, spread)) {
      return 0;
    }
    const Testimony testimony = judge_.hear(region, piece.points, 0, regions_, piece.label);
    const bool confirming = regions_.grown_points == 0 && testimony.purity > kConfirmingPurity;
    const double needed = logarithm(survey_.size()) * (confirming ? kConfirmingShare : 1) +
                          kLeftoverNats * freedom * regions_.grown_points / survey_.size();
    const bool like_a_sweep = !testimony.is_pure() || sensor_.is_too_exact(region);
    if (testimony.taken > kMostTakenSampled || (like_a_sweep && count < sensor_.sweep_size())) {
      return 0;
    }
    const double of_a_heap =
        kHeapNats * count * region.scale() / std::sqrt(fitter_.squared_breadth(spread));
    return testimony.nats /
           std::max(needed * sensor_.suspicion(region) * judge_.dependence(region, spread),
                    of_a_heap);
  }

  bool is_contradicted(const Region& region, const Spread& spread) const {
    int by_survey = 0;
    int by_caller = 0;
    for (const int point : spread.points) {
      by_survey += survey_contradicts(region.structure, point) ? 1 : 0;
      by_caller +=
          fitter_.contradicts_given(point, fitter_.normal(region.structure, point)) ? 1 : 0;
    }
    return by_survey >= kMostContradicted * spread.size() ||
           by_caller >= kMostGivenContradicted * spread.size();
  }

  // A scan line is on a surface only if, with the lines beside it, it makes a sheet along that one.
  bool survey_contradicts(const Structure& structure, int point) const {
    // The patch of a lone point is that of the nearest dense thing.
    const int farthest = regions_.labels[survey_.levels[0].around(point).last[-1]];
    if (farthest != 0 && !regions_[farthest].sampled) {
      return false;
    }
    int depth = 0;
    while (depth + 1 < survey_.depth() && survey_.levels[depth].patch(point).is_narrow()) {
      ++depth;
    }
    const Level& level = survey_.levels[depth];
    const Vec3 normal = fitter_.normal(structure, point);
    if (dot(normal, fitter_.normal(structure, level.around(point).last[-1])) < kTurnCosine) {
      return false;
    }
    return level.patch(point).is_sheet()
               ? std::abs(dot(level.patch(point).normal(), normal)) < kSheetCosine
               : depth > 0;
  }

  const Fitter& fitter_;
  const Survey& survey_;
  Regions& regions_;
  Judge judge_;
  Sensor sensor_;
  std::vector<Piece> pieces_;
};

}  // namespace

bool adopt_instances(const Fitter& fitter, const Result& found, Regions& regions) {
  const Survey& survey = fitter.survey();
  std::vector<int> labels(survey.size());
  for (std::size_t row = 0; row < found.labels.size(); ++row) {
    if (found.labels[row] != 0) {
      labels[survey.point_of_row[row]] = found.labels[row];
    }
  }
  std::vector<std::vector<int>> members =
      group_by_label(labels, static_cast<int>(found.instances.size()));
  Adoption adoption(fitter, regions);
  for (std::size_t k = 0; k < found.instances.size(); ++k) {
    adoption.add(found.instances[k], std::move(members[k + 1]));
  }
  return adoption.judge();
}

}  // namespace progx
