#pragma once

#include <cstdint>
#include <vector>

#include "models/problem.h"

namespace progx {

// A putative instance.
struct Proposal {
  Structure structure;
  std::vector<int> members;  // the points that it would win, ascending
  std::int64_t gain = 0;     // the energy that their move would save, before its label cost
  // In cost steps: what it would save in the end, as far as chance bears that out.
  double merit = 0;
};

}  // namespace progx
