#pragma once

#include <vector>

namespace progx {

// A bottom-k sketch of a set of points (Broder, 1997): the places of its first few members in one
// random permutation.
class MinHash {
 public:
  static constexpr int kSize = 64;

  // `places` gives each point's place in the permutation.
  MinHash(const std::vector<int>& members, const std::vector<int>& places);

  // Estimates the Jaccard similarity in constant time. It is exact for a union of up to kSize.
  double similarity(const MinHash& other) const;

 private:
  std::vector<int> first_places_;  // ascending
};

}  // namespace progx
