#include "models/algebra/pencil.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace progx {
namespace {

// Newton's method takes about five steps; more only beside a repeated root.
constexpr int kMaxNewtonSteps = 40;

// A step of this share of the root leaves an error of about its square.
constexpr double kLastStep = 1e-7;

// At most 6% too large: a third of the bits of a double is about a third of its logarithm.
double cube_root_bound(double x) {
  constexpr std::int64_t kBitsOfOne = std::int64_t{1023} << 52;
  std::int64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  bits = bits / 3 + kBitsOfOne / 3 * 2;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

// The positive root of t^3 + p t = q, for q >= 0. Newton's method falls to it from any upper bound.
double outer_root(double p, double q) {
  const double cube_root = cube_root_bound(q);
  double t = p > 0 ? std::min(cube_root, q / p) : std::sqrt(cube_root * cube_root - p);
  for (int i = 0; i < kMaxNewtonSteps; ++i) {
    const double step = ((t * t + p) * t - q) / (3 * t * t + p);
    if (!(step > 0)) {
      break;
    }
    t -= step;
    if (step < kLastStep * t) {
      break;
    }
  }
  return t;
}

// The real roots of x^3 + a x^2 + b x + c.
int cubic_roots(double a, double b, double c, double* roots) {
  const double shift = a / 3;
  const double p = b - a * shift;
  const double q = (b - 2 * shift * shift) * shift - c;
  const double first = (q < 0 ? -outer_root(p, -q) : outer_root(p, q)) - shift;
  roots[0] = first;
  // Dividing out a large root is accurate from the constant term up, a small one from the top down.
  const bool large = std::abs(first * first * first) > std::abs(c);
  const double product = large ? -c / first : b + (a + first) * first;
  const double mean = (large ? (b - product) / first : -(a + first)) / 2;
  const double discriminant = mean * mean - product;
  if (!(discriminant > 0)) {
    return 1;
  }
  roots[1] = mean + std::copysign(std::sqrt(discriminant), mean);
  roots[2] = product / roots[1];
  return 3;
}

}  // namespace

int singular_combinations(const Mat3& a, const Mat3& b, Mat3* combinations) {
  const bool a_leads = std::abs(determinant(a)) > std::abs(determinant(b));
  const Mat3& lead = a_leads ? a : b;
  const Mat3& rest = a_leads ? b : a;
  const double leading = determinant(lead);
  if (leading == 0) {
    combinations[0] = a;
    combinations[1] = b;
    return 2;
  }
  const double inverse = 1 / leading;
  double roots[3];
  const int count =
      cubic_roots(dot(cofactors(lead), rest) * inverse, dot(cofactors(rest), lead) * inverse,
                  determinant(rest) * inverse, roots);
  for (int i = 0; i < count; ++i) {
    combinations[i] = lead * roots[i] + rest;
  }
  return count;
}

}  // namespace progx
