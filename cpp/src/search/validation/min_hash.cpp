#include "search/validation/min_hash.h"

#include <algorithm>
#include <cstdint>

namespace progx {

MinHash::MinHash(const std::vector<int>& members, const std::vector<int>& places) {
  std::vector<std::uint8_t> taken(places.size());
  for (const int member : members) {
    taken[places[member]] = 1;
  }
  first_places_.resize(kSize);
  int count = 0;
  for (int place = 0; place < static_cast<int>(taken.size()) && count < kSize; ++place) {
    first_places_[count] = place;
    count += taken[place];
  }
  first_places_.resize(count);
}

double MinHash::similarity(const MinHash& other) const {
  const std::vector<int>& ours = first_places_;
  const std::vector<int>& theirs = other.first_places_;
  std::size_t a = 0;
  std::size_t b = 0;
  int seen = 0;
  int shared = 0;
  for (; seen < kSize && (a < ours.size() || b < theirs.size()); ++seen) {
    const bool in_ours = b == theirs.size() || (a < ours.size() && ours[a] <= theirs[b]);
    const bool in_theirs = a == ours.size() || (b < theirs.size() && theirs[b] <= ours[a]);
    shared += in_ours && in_theirs ? 1 : 0;
    a += in_ours ? 1 : 0;
    b += in_theirs ? 1 : 0;
  }
  return static_cast<double>(shared) / std::max(seen, 1);
}

}  // namespace progx
