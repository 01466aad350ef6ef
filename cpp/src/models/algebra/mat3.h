#pragma once

#include <array>
#include <cmath>

#include "models/algebra/vec3.h"

namespace progx {

// Three rows.
struct Mat3 {
  Vec3 x;
  Vec3 y;
  Vec3 z;
};

inline Mat3 mat3_at(const double* values) {
  return {vec3_at(values), vec3_at(values + 3), vec3_at(values + 6)};
}

inline void write(const Mat3& a, double* values) {
  write(a.x, values);
  write(a.y, values + 3);
  write(a.z, values + 6);
}

inline std::array<double, 9> entries_of(const Mat3& a) {
  return {a.x.x, a.x.y, a.x.z, a.y.x, a.y.y, a.y.z, a.z.x, a.z.y, a.z.z};
}

inline Mat3 operator+(const Mat3& a, const Mat3& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}

inline Mat3 operator-(const Mat3& a, const Mat3& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}

inline Mat3 operator*(const Mat3& a, double s) {
  return {a.x * s, a.y * s, a.z * s};
}

inline Vec3 operator*(const Mat3& a, const Vec3& v) {
  return {dot(a.x, v), dot(a.y, v), dot(a.z, v)};
}

inline Vec3 operator*(const Vec3& v, const Mat3& a) {
  return a.x * v.x + a.y * v.y + a.z * v.z;
}

inline Mat3 operator*(const Mat3& a, const Mat3& b) {
  return {a.x * b, a.y * b, a.z * b};
}

inline Mat3 outer(const Vec3& a, const Vec3& b) {
  return {b * a.x, b * a.y, b * a.z};
}

inline Mat3 transposed(const Mat3& a) {
  return {{a.x.x, a.y.x, a.z.x}, {a.x.y, a.y.y, a.z.y}, {a.x.z, a.y.z, a.z.z}};
}

// The gradient of the determinant.
inline Mat3 cofactors(const Mat3& a) {
  return {cross(a.y, a.z), cross(a.z, a.x), cross(a.x, a.y)};
}

inline double determinant(const Mat3& a) {
  return dot(a.x, cross(a.y, a.z));
}

inline double trace(const Mat3& a) {
  return a.x.x + a.y.y + a.z.z;
}

inline double dot(const Mat3& a, const Mat3& b) {
  return dot(a.x, b.x) + dot(a.y, b.y) + dot(a.z, b.z);
}

// Not finite if the matrix is zero.
inline Mat3 normalized(const Mat3& a) {
  return a * (1 / std::sqrt(dot(a, a)));
}

inline bool is_finite(const Mat3& a) {
  return std::isfinite(dot(a, a));
}

inline Vec3 longest_row(const Mat3& a) {
  const Vec3& longer = squared_norm(a.y) > squared_norm(a.x) ? a.y : a.x;
  return squared_norm(a.z) > squared_norm(longer) ? a.z : longer;
}

// Of a matrix of rank 2; of any length and either sign.
inline Vec3 null_vector(const Mat3& a) {
  return longest_row(cofactors(a));
}

}  // namespace progx
