#include "evidence/chance.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <numeric>

#include "models/algebra/logarithm.h"

namespace progx {
namespace {

// The half-width of an instance's own band, in sigmas per direction.
constexpr double kBandSigmas = 2;

// Each wider band is this many times as wide as the last.
constexpr int kWidening = 4;
constexpr int kWiderBands = 3;

// Beyond this half-width a band leaves the scene, and holds less than its width suggests.
constexpr double kWidest = 0.3;

// Clutter is uneven, and ends somewhere: a band may be this much denser without being a structure.
constexpr double kUnevenness = 1.25;

// Along the edge of even clutter, a band is 1.6 times as dense as its sides. With this many points
// that would be significant, so such a band needs the full contrast however thin it is.
constexpr double kFullBand = 160;

struct Ball {
  std::vector<double> center;
  double squared_radius = 0;

  double squared_distance(const float* position) const {
    double sum = 0;
    for (std::size_t c = 0; c < center.size(); ++c) {
      sum += (position[c] - center[c]) * (position[c] - center[c]);
    }
    return sum;
  }
};

// It has the radius of a segment that is as spread as the points, and a little more.
Ball ball_around(const Scene& scene, const std::vector<int>& members) {
  Ball ball{std::vector<double>(scene.position_dimension), 0};
  const auto count = static_cast<double>(members.size());
  for (const int point : members) {
    for (int c = 0; c < scene.position_dimension; ++c) {
      ball.center[c] += scene.position(point)[c];
    }
  }
  for (double& coordinate : ball.center) {
    coordinate /= count;
  }
  for (const int point : members) {
    ball.squared_radius += ball.squared_distance(scene.position(point));
  }
  ball.squared_radius *= 4 / count;
  return ball;
}

struct Band {
  double squared;  // half-width
  double share;    // of clutter in it that the instance's own band holds
};

// The instance's own band, then the wider ones.
std::array<Band, kWiderBands + 1> bands_of(const Problem& problem, const Structure& structure,
                                           double widest) {
  const int codimension = problem.model_class(structure.spec).codimension();
  const double own = kBandSigmas * structure.sigma * std::sqrt(1.0 * codimension);
  std::array<Band, kWiderBands + 1> bands{};
  double width = own;
  for (Band& band : bands) {
    band = {width * width, 1};
    for (int c = 0; c < codimension; ++c) {
      band.share *= own / width;
    }
    width = std::min(kWidening * width, std::max(widest, kWidening * own / 1.5));
  }
  return bands;
}

// Where clutter is spread in the scene's own space, it is the more uneven the wider the band.
double unevenness_across(const Band& band, const Frame& frame) {
  constexpr double kUnevennessGrowth = 1.8;  // per scene size of half-width
  constexpr double kMostUnevenness = 1.4;
  return frame.is_spatial()
             ? std::min(1 + kUnevennessGrowth * std::sqrt(band.squared), kMostUnevenness)
             : kUnevenness;
}

// The bits of a float, counted in octaves from 2^-63.
double octave_of(float squared) {
  std::int32_t bits = 0;
  std::memcpy(&bits, &squared, sizeof bits);
  return bits * 0x1p-23 - 64;
}

}  // namespace

double binomial_surprise(double hits, double trials, double probability) {
  if (hits <= 0 || hits <= probability * trials) {
    return 0;
  }
  const double misses = trials - hits;
  return hits * logarithm(hits / (trials * probability)) +
         (misses > 0 ? misses * logarithm(misses / (trials * (1 - probability))) : 0);
}

double significance(const Problem& problem, const Scene& scene, const Structure& structure,
                    const DistanceField& field, const std::vector<int>& members,
                    const Labeling& labeling, bool newcomer) {
  const Tuning& tuning = problem.tuning(structure.spec);
  if (problem.options.energy != EnergyType::kAdaptive) {
    return std::numeric_limits<double>::infinity();
  }
  if (!problem.model_class(structure.spec).suits(scene.points, members, structure.sigma)) {
    return 0;
  }
  const Ball ball = ball_around(scene, members);
  // The ball would cut off a band that is wider than a circle's radius.
  const double widest = problem.frame().is_spatial()
                            ? std::min(kWidest, std::sqrt(ball.squared_radius) / 2)
                            : kWidest;
  const auto bands = bands_of(problem, structure, widest);
  std::array<int, kWiderBands + 1> counts{};
  const auto count = [&](int point) {
    for (int band = 0; band <= kWiderBands; ++band) {
      counts[band] += field.squared[point] < bands[band].squared ? 1 : 0;
    }
  };
  const auto is_around = [&](int point) {
    return ball.squared_distance(scene.position(point)) <=
           ball.squared_radius + field.squared[point];
  };
  // Points of other instances between the band's edge and twice as far.
  const auto is_beside = [&](int point) {
    return field.squared[point] >= bands[0].squared &&
           field.squared[point] < 4 * bands[0].squared && is_around(point);
  };
  int candidates = labeling.sizes[0];
  int beside = 0;
  for (const int point : members) {
    if (labeling.labels[point] != 0) {
      count(point);
      ++candidates;
      beside -= is_beside(point) ? 1 : 0;
    }
  }
  for (int i = 0; i < scene.size(); ++i) {
    if (field.squared[i] >= bands[kWiderBands].squared) {
      continue;
    }
    if (labeling.labels[i] != 0) {
      beside += is_beside(i) ? 1 : 0;
    } else if (is_around(i)) {
      count(i);
    }
  }
  const bool is_slice = newcomer && beside > tuning.max_overlap * counts[0];
  const double thickness = std::max(structure.sigma / std::max(tuning.thick_sigma, structure.sigma),
                                    std::min(counts[0] / kFullBand, 1.0));
  const double min_contrast = 1 + (tuning.min_contrast - 1) * thickness;
  if (is_slice || counts[0] < min_contrast * bands[1].share * counts[1]) {
    return 0;
  }
  const int free_points = problem.least_support(structure.spec) - 1;
  double most = 0;
  for (int band = 1; band <= kWiderBands; ++band) {
    const double unevenness = unevenness_across(bands[band], problem.frame());
    most = std::max(most, binomial_surprise(counts[0] - free_points, counts[band] - free_points,
                                            unevenness * bands[band].share));
  }
  // Less the logarithm of the number of samples.
  for (int i = 0; i < free_points; ++i) {
    most -= logarithm(std::max(candidates - i, 1) / (i + 1.0));
  }
  return most;
}

ResidualHistogram::ResidualHistogram(const DistanceField& field, const Labeling& labeling,
                                     int first, int last) {
  for (int i = first; i < last; ++i) {
    const int octave = std::clamp(static_cast<int>(octave_of(field.squared[i])), 0, kOctaves - 1);
    below_[octave + 1] += labeling.labels[i] == 0 ? 1 : 0;
  }
  std::partial_sum(below_.begin(), below_.end(), below_.begin());
}

double ResidualHistogram::within(double squared) const {
  const double place = std::clamp(octave_of(static_cast<float>(squared)), 1.0, kOctaves - 1.0);
  const int octave = static_cast<int>(place);
  return below_[octave] + (place - octave) * (below_[octave + 1] - below_[octave]);
}

double ResidualHistogram::surprise(const Problem& problem, const Structure& structure,
                                   int others) const {
  const auto bands = bands_of(problem, structure, kWidest);
  const double hits = within(bands[0].squared) + others;
  const auto against = [&](const Band& band) {
    return binomial_surprise(hits, within(band.squared) + others, band.share);
  };
  // A band that stands out from its sides may draw on the wider view, and so outdo a looser one.
  const double near = against(bands[1]);
  return std::clamp(against(bands[2]), near, 2 * near);
}

}  // namespace progx
