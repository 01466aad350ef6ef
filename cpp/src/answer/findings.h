#pragma once

#include <cstdint>
#include <vector>

#include "search/compound_model.h"

namespace progx {

// What the search of one scene found, ready to be carried over to the input's rows.
struct Findings {
  const Scene& scene;
  const Energy& energy;
  std::vector<Structure> structures;  // label k is structure k - 1
  std::vector<std::int32_t> offsets;  // per label
  std::vector<int> labels;            // per point of the scene

  int size() const { return static_cast<int>(structures.size()); }
};

Findings findings_of(const Scene& scene, const Energy& energy, const CompoundModel& compound);

// Drops the instances that are far looser than most of the scene. In a sample, such a one is often
// a group of small structures, which a denser sample of what is left can tell apart.
void defer_loose(Findings& findings);

}  // namespace progx
