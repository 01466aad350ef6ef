#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

namespace progx {

// Whether a track has the frame whose x and y start here.
inline bool is_visible(const double* frame) {
  return !std::isnan(frame[0]) && !std::isnan(frame[1]);
}

// Completes tracks from their neighbours. A track of a rigid motion is an affine combination of a
// few others, and its visible frames tell which combination.
class GapFiller {
 public:
  // The donors have `length` numbers each, in scene sizes, and may have gaps of their own.
  GapFiller(const std::vector<double>& donors, int length);

  // With their gaps filled.
  const std::vector<double>& donors() const { return donors_; }

  // The track has a visible frame.
  void fill(double* track) const;

 private:
  // The donors that are most like the track where it is visible, and saw what it did not.
  std::vector<const double*> choose_donors(const double* track, const std::vector<int>& visible,
                                           std::uint64_t gaps) const;

  int length_;
  std::vector<double> donors_;
  std::vector<std::uint64_t> gaps_;  // per donor, a bit for each stretch of frames with a gap
};

}  // namespace progx
