// The algebra in this folder is written out, with + - * / and square roots in a fixed order, so
// that the Java engine can give the same bits. A matrix library promises no order.
#pragma once

#include <cmath>

namespace progx {

struct Vec3 {
  double x = 0;
  double y = 0;
  double z = 0;
};

inline Vec3 vec3_at(const double* values) {
  return {values[0], values[1], values[2]};
}

inline void write(const Vec3& a, double* values) {
  values[0] = a.x;
  values[1] = a.y;
  values[2] = a.z;
}

inline Vec3 operator+(const Vec3& a, const Vec3& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}

inline Vec3 operator-(const Vec3& a, const Vec3& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}

inline Vec3 operator*(const Vec3& a, double s) {
  return {a.x * s, a.y * s, a.z * s};
}

inline double dot(const Vec3& a, const Vec3& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

inline Vec3 cross(const Vec3& a, const Vec3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

inline double squared_norm(const Vec3& a) {
  return dot(a, a);
}

inline double norm(const Vec3& a) {
  return std::sqrt(dot(a, a));
}

// Not finite if the vector is zero.
inline Vec3 normalized(const Vec3& a) {
  return a * (1 / norm(a));
}

inline bool is_finite(const Vec3& a) {
  return std::isfinite(squared_norm(a));
}

// The part of a vector at right angles to a unit axis.
inline Vec3 across(const Vec3& a, const Vec3& axis) {
  return a - axis * dot(a, axis);
}

// Some unit vector at right angles to a unit vector; in the plane z = 0 if that one is.
inline Vec3 perpendicular(const Vec3& a) {
  return normalized(std::abs(a.z) < 0.5 ? Vec3{-a.y, a.x, 0} : Vec3{0, -a.z, a.y});
}

// The vector or its opposite, whichever has its largest component positive.
inline Vec3 canonical(const Vec3& a) {
  const double leading = std::abs(a.y) > std::abs(a.x) ? a.y : a.x;
  return (std::abs(a.z) > std::abs(leading) ? a.z : leading) < 0 ? a * -1 : a;
}

}  // namespace progx
