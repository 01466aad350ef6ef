#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "scene/points.h"

namespace progx {

// Points spread evenly over a list, each weighted by the number that it stands for.
struct Spread {
  std::vector<int> points;
  std::vector<float> weights;

  Spread() = default;
  Spread(const std::vector<int>& members, int most) { add(members, most); }

  int size() const { return static_cast<int>(points.size()); }
  Subset subset() const { return {points.data(), weights.data(), size()}; }

  void add(const std::vector<int>& members, int most) {
    const auto count = static_cast<std::int64_t>(members.size());
    const std::int64_t taken = std::min<std::int64_t>(count, most);
    if (points.empty()) {
      points.reserve(taken);
      weights.reserve(taken);
    }
    for (std::int64_t i = 0; i < taken; ++i) {
      add(members[(2 * i + 1) * count / (2 * taken)],
          static_cast<float>(count) / static_cast<float>(taken));
    }
  }

  void add(int point, float weight) {
    points.push_back(point);
    weights.push_back(weight);
  }
};

}  // namespace progx
