#include "regions/seams.h"

#include <cstdint>
#include <vector>

namespace progx {
namespace {

// Regions meet in a seam within 11 degrees. At a sharper edge, single points tell the sides apart.
constexpr double kSeamCosine = 0.98;

class Seams {
 public:
  Seams(const Fitter& fitter, Regions& regions)
      : fitter_(fitter),
        level_(fitter.survey().levels[0]),
        regions_(regions),
        moved_(level_.size()) {}

  void push_from(int start) {
    std::vector<int>& labels = regions_.labels;
    const int label = labels[start];
    front_.assign(1, start);
    while (!front_.empty()) {
      const int from = front_.back();
      front_.pop_back();
      for (const int point : level_.around(from)) {
        if (labels[point] != label && labels[point] != 0 && moved_[point] == 0 &&
            prefers(point, label)) {
          labels[point] = label;
          moved_[point] = 1;
          front_.push_back(point);
        }
      }
    }
  }

 private:
  // The point's whole neighbourhood decides.
  bool prefers(int point, int label) const {
    const int own = regions_.labels[point];
    const Structure& present = regions_[own].structure;
    const Structure& rival = regions_[label].structure;
    if (std::abs(dot(fitter_.normal(present, point), fitter_.normal(rival, point))) < kSeamCosine) {
      return false;
    }
    double gain = 0;
    for (const int other : level_.around(point)) {
      if (regions_.labels[other] == own || regions_.labels[other] == label) {
        gain += square(fitter_.offset(present, other)) - square(fitter_.offset(rival, other));
      }
    }
    return gain > 0;
  }

  const Fitter& fitter_;
  const Level& level_;
  Regions& regions_;
  std::vector<std::uint8_t> moved_;
  std::vector<int> front_;
};

}  // namespace

void move_seams(const Fitter& fitter, Regions& regions) {
  Seams seams(fitter, regions);
  for (int point = 0; point < fitter.survey().size(); ++point) {
    const int label = regions.labels[point];
    if (label != 0 && regions.has_rival(label, fitter.survey().levels[0].around(point))) {
      seams.push_from(point);
    }
  }
}

}  // namespace progx
