#pragma once

#include <cstdint>
#include <cstring>

namespace progx {

inline constexpr double kLn2 = 0.6931471805599453;

// The natural logarithm of a positive, normal number, within 1e-7. Unlike the library's, it is the
// same to the bit on every platform and in Java.
inline double logarithm(double x) {
  constexpr std::int64_t kBitsOfRootHalf = 0x3FE6A09E667F3BCDLL;
  std::int64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  const std::int64_t exponent = (bits - kBitsOfRootHalf) >> 52;
  bits -= exponent * (std::int64_t{1} << 52);
  double mantissa = 0;
  std::memcpy(&mantissa, &bits, sizeof bits);
  const double t = (mantissa - 1) / (mantissa + 1);
  const double t2 = t * t;
  return static_cast<double>(exponent) * kLn2 +
         t * (2 + t2 * (2.0 / 3 + t2 * (2.0 / 5 + t2 * (2.0 / 7))));
}

}  // namespace progx
