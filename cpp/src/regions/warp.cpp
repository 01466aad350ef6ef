#include "regions/warp.h"

#include <algorithm>
#include <cmath>

namespace progx {
namespace {

// Noise alone may by luck show this share of its variance as warp, which is therefore taken off.
constexpr double kLuckyWarp = 0.05;

}  // namespace

// The mean product of the offsets of two points of one patch.
double warp_of(const Fitter& fitter, const Regions& regions, int label) {
  const Region& region = regions[label];
  const Level& level = fitter.survey().levels[region.level];
  double products = 0;
  double variances = 0;
  int pairs = 0;

  for (const int member : Spread(region.members, kManyPoints).points) {
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (const int point : level.around(member)) {
      if (regions.labels[point] == label) {
        const double offset = fitter.offset(region.structure, point);
        sum += offset;
        squares += square(offset);
        ++count;
      }
    }
    products += square(sum) - squares;
    variances += squares * (count - 1);
    pairs += count * (count - 1);
  }
  const double shared = products - kLuckyWarp * (variances - products);
  return shared > 0 ? std::sqrt(shared / pairs) : 0;
}

}  // namespace progx
