#include "scene/frames/gap_filler.h"

#include <algorithm>
#include <bitset>

#include "models/algebra/normal_equations.h"
#include "models/algebra/principal_axes.h"

namespace progx {
namespace {

// Four would do for a clean track; the rest average out noise and stand in for wrong choices.
constexpr int kDonors = 10;

// Times that the donors are filled from each other.
constexpr int kPasses = 3;

// Of a squared difference in displacement, beside one in place.
constexpr double kDisplacementWeight = 60;

// A donor that is all gaps counts as this much farther, in squared distance.
constexpr double kGapPenalty = 3;

// The error of a tracked coordinate, in scene sizes, that a combination should not try to match.
constexpr double kNoise = 0.003;

constexpr int kStretches = 64;

std::uint64_t gaps_of(const double* track, int length) {
  std::uint64_t gaps = 0;
  for (std::int64_t c = 0; c < length; c += 2) {
    if (!is_visible(track + c)) {
      gaps |= std::uint64_t{1} << (c * kStretches / length);
    }
  }
  return gaps;
}

double count_of(std::uint64_t bits) {
  return static_cast<double>(std::bitset<kStretches>(bits).count());
}

std::vector<int> visible_columns(const double* track, int length) {
  std::vector<int> visible;
  visible.reserve(length / 2);
  for (int c = 0; c < length; c += 2) {
    if (is_visible(track + c)) {
      visible.push_back(c);
    }
  }
  return visible;
}

// The gaps follow the guide. The track's offset from it is interpolated, and held at the ends.
void follow(const std::vector<double>& guide, const std::vector<int>& visible, double* track) {
  std::size_t next = 0;
  for (int c = 0; c < static_cast<int>(guide.size()); c += 2) {
    if (next < visible.size() && visible[next] == c) {
      ++next;
      continue;
    }
    const int before = visible[next == 0 ? 0 : next - 1];
    const int after = visible[std::min(next, visible.size() - 1)];
    const double share = after == before ? 0 : static_cast<double>(c - before) / (after - before);
    for (int axis = 0; axis < 2; ++axis) {
      const double from = track[before + axis] - guide[before + axis];
      const double to = track[after + axis] - guide[after + axis];
      track[c + axis] = guide[c + axis] + from + share * (to - from);
    }
  }
}

// The affine combination of the donors that is nearest the track, as in locally linear embedding
// (Roweis and Saul, 2000). Zero if there is none.
std::vector<double> combine(const std::vector<const double*>& donors, const double* track,
                            const std::vector<int>& visible, int length) {
  using Equations = NormalEquations<kDonors>;
  const int count = static_cast<int>(donors.size());
  Equations equations;
  for (const int frame : visible) {
    for (int axis = 0; axis < 2; ++axis) {
      Equations::Vector offsets{};
      for (int j = 0; j < count; ++j) {
        offsets[j] = donors[j][frame + axis] - track[frame + axis];
      }
      equations.add(offsets, 0, 1);
    }
  }
  equations.add_ridge(kNoise * kNoise * static_cast<double>(visible.size()));
  std::vector<double> guide(length);
  if (!equations.factor()) {
    return guide;
  }
  Equations::Vector ones{};
  std::fill_n(ones.begin(), count, 1.0);
  const Equations::Vector weights = equations.solve(ones);
  const double total = dot(weights.data(), ones.data(), count);
  for (int j = 0; j < count; ++j) {
    add_scaled(donors[j], weights[j] / total, length, guide.data());
  }
  return guide;
}

}  // namespace

GapFiller::GapFiller(const std::vector<double>& donors, int length)
    : length_(length), donors_(donors) {
  const std::vector<double> still(length);
  std::vector<std::size_t> incomplete;
  for (std::size_t first = 0; first < donors.size(); first += length) {
    gaps_.push_back(gaps_of(&donors[first], length));
    if (gaps_.back() != 0) {
      follow(still, visible_columns(&donors[first], length), &donors_[first]);
      incomplete.push_back(gaps_.size() - 1);
    }
  }
  std::stable_sort(incomplete.begin(), incomplete.end(), [&](std::size_t a, std::size_t b) {
    return count_of(gaps_[a]) < count_of(gaps_[b]);
  });
  std::vector<double> track(length);
  for (int pass = 0; pass < kPasses; ++pass) {
    for (const std::size_t donor : incomplete) {
      std::copy_n(&donors[donor * length], length, track.begin());
      fill(track.data());
      std::copy(track.begin(), track.end(), &donors_[donor * length]);
    }
  }
}

void GapFiller::fill(double* track) const {
  const std::uint64_t gaps = gaps_of(track, length_);
  if (gaps != 0) {
    const std::vector<int> visible = visible_columns(track, length_);
    follow(combine(choose_donors(track, visible, gaps), track, visible, length_), visible, track);
  }
}

std::vector<const double*> GapFiller::choose_donors(const double* track,
                                                    const std::vector<int>& visible,
                                                    std::uint64_t gaps) const {
  const int middle = visible[visible.size() / 2];
  const double wanted = count_of(gaps);
  const double penalty = kGapPenalty / std::min(kStretches, length_ / 2);
  std::vector<std::pair<double, const double*>> ranked;
  ranked.reserve(gaps_.size());
  for (std::size_t j = 0; j < gaps_.size(); ++j) {
    const double* donor = &donors_[j * length_];
    double distance = 0;
    for (int axis = 0; axis < 2; ++axis) {
      const double place = donor[middle + axis] - track[middle + axis];
      const double early = donor[visible.front() + axis] - track[visible.front() + axis] - place;
      const double late = donor[visible.back() + axis] - track[visible.back() + axis] - place;
      distance += place * place + kDisplacementWeight * (early * early + late * late);
    }
    const double seen = count_of(gaps & ~gaps_[j]) / wanted;
    if (seen > 0 && std::isfinite(distance)) {
      ranked.emplace_back(distance / (seen * seen) * (1 + penalty * count_of(gaps_[j])), donor);
    }
  }
  const int count = std::min(kDonors, static_cast<int>(ranked.size()));
  std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
  std::vector<const double*> chosen(count);
  for (int j = 0; j < count; ++j) {
    chosen[j] = ranked[j].second;
  }
  return chosen;
}

}  // namespace progx
