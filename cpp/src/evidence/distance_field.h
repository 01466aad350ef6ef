#pragma once

#include <cstdint>
#include <vector>

namespace progx {

// How every point of a scene stands to one structure. Both arrays are padded to whole blocks.
struct DistanceField {
  std::vector<float> squared;
  std::vector<std::int32_t> costs;
};

}  // namespace progx
