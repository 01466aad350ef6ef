#include "regions/warp.h"

#include <algorithm>
#include <cmath>

namespace progx {

// The mean product of the offsets of two points of one patch.
double warp_of(const Fitter& fitter, const Regions& regions, int label) {
  const Region& region = regions[label];
  const Level& level = fitter.survey().levels[region.level];
  double products = 0;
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
    pairs += count * (count - 1);
  }
  return pairs > 0 ? std::sqrt(std::max(products / pairs, 0.0)) : 0;
}

}  // namespace progx
