#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "regions/fitter.h"

namespace progx {

// Grows regions from neighbour to neighbour, through the points that have none. Holds scratch
// space.
class Grower {
 public:
  Grower(const Fitter& fitter, const Regions& regions);

  // Forgets the failures.
  void reset();

  // From a point whose patch is a sheet. Nothing if its surroundings do not agree.
  std::optional<Region> from_sheet(int seed, int level);

  // From a point whose patch says nothing, as on a thin pipe, a small circle or a narrow face: the
  // classes are fitted to the free points around it.
  std::optional<Region> from_fit(int seed, int level);

  // Points that have been in a few failed regions join no more, which keeps the work linear.
  void note_failure(const Region& region);

  // The points that show a shape: a patch of a curve, or two of a surface.
  int seed_size() const { return (survey_.dimension() - 1) * (survey_.levels[0].degree + 1); }

  bool was_tried(int seed) const { return tried_[seed] != 0; }

 private:
  std::vector<int> free_points_around(int seed, const Level& level, int count);
  Region grown(Region region);
  void extend(Region& region);
  void take_neighbors(Region& region, int from, std::vector<int>& refused);
  void refit(Region& region) const;
  double tolerance(const Region& region) const;
  bool accepts(const Region& region, int point) const;
  bool leads_on(const Region& region, int point) const;

  const Fitter& fitter_;
  const Survey& survey_;
  const std::vector<int>& labels_;
  std::vector<std::uint8_t> tried_;
  std::vector<std::uint8_t> failures_;
  std::vector<int> marks_;  // the walk on which each point was last seen
  int walk_ = 0;
};

}  // namespace progx
