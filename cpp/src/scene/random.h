#pragma once

#include <cstdint>

namespace progx {

// The finaliser of SplitMix64 (Steele, Lea and Flood, 2014).
inline std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9ULL;
  x = (x ^ (x >> 27)) * 0x94D049BB133111EBULL;
  return x ^ (x >> 31);
}

// A stream that depends on its key alone, so that no draw depends on threads or on other draws.
class Random {
 public:
  Random(std::uint64_t seed, int round, int index)
      : state_(mix(mix(seed + kIncrement) + (static_cast<std::uint64_t>(round) << 32) + index)) {}

  std::uint64_t next() {
    state_ += kIncrement;
    return mix(state_);
  }

  // In [0, bound).
  int below(int bound) { return static_cast<int>(((next() >> 32) * bound) >> 32); }

  bool chance(double probability) {
    return static_cast<double>(next() >> 32) * 0x1p-32 < probability;
  }

 private:
  static constexpr std::uint64_t kIncrement = 0x9E3779B97F4A7C15ULL;

  std::uint64_t state_;
};

}  // namespace progx
