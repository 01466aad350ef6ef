// Squared residuals, one loop per model class. The outputs are marked __restrict so that the
// parameters stay in registers.
#pragma once

#include <cstddef>

#include "kernels/kernels.h"
#include "kernels/lanes.h"

namespace progx {

// The least divisor. It keeps out NaN, and sends a point behind the camera far away.
static constexpr float kLeastDivisor = 1e-20F;

static inline Floats load_column(const float* columns, int stride, int column, int i) {
  return load(columns + static_cast<std::ptrdiff_t>(column) * stride + i);
}

static inline void store_capped(float* to, Floats squared) {
  store(to, lesser(squared, broadcast(kFarSquared)));
}

static inline Floats divisor(Floats x) {
  return greater(x, broadcast(kLeastDivisor));
}

static inline Floats affine(const float* row, Floats x, Floats y) {
  return row[0] * x + row[1] * y + row[2];
}

static inline Floats affine(const float* row, Floats x, Floats y, Floats z) {
  return row[0] * x + row[1] * y + row[2] * z + row[3];
}

// From (u, v) to the homogeneous point (x, y, w).
static inline Floats squared_image_distance(Floats x, Floats y, Floats w, Floats u, Floats v) {
  const Floats inverse = 1.0F / divisor(w);
  const Floats du = x * inverse - u;
  const Floats dv = y * inverse - v;
  return du * du + dv * dv;
}

// From a circle that touches the origin and has its centre at (-radius, 0). Written as
// (d^2 - r^2) / (d + r), it does not lose digits to a large radius as d - r would.
static inline Floats squared_rim_distance(Floats outward, Floats sideways_squared, float radius) {
  const Floats from_center = outward + radius;
  const Floats power = outward * (from_center + radius) + sideways_squared;
  const Floats distance =
      power / divisor(square_root(from_center * from_center + sideways_squared) + radius);
  return distance * distance;
}

// Parameters: unit normal, offset.
static inline void line_residuals(const float* p, const float* columns, int stride, int count,
                                  float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats distance = affine(p, x, y);
    store_capped(squared + i, distance * distance);
  }
}

// Parameters: a tangent and the normal that crosses it at the circle, each as a line; radius.
static inline void circle_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats sideways = affine(p + 3, x, y);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y), sideways * sideways, p[6]));
  }
}

// Parameters: unit normal, offset.
static inline void plane_residuals(const float* p, const float* columns, int stride, int count,
                                   float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats z = load_column(columns, stride, 2, i);
    const Floats distance = affine(p, x, y, z);
    store_capped(squared + i, distance * distance);
  }
}

// Parameters: a tangent plane and two planes through the centre, all at right angles; radius.
static inline void sphere_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats z = load_column(columns, stride, 2, i);
    const Floats a = affine(p + 4, x, y, z);
    const Floats b = affine(p + 8, x, y, z);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y, z), a * a + b * b, p[12]));
  }
}

// Parameters: a tangent plane and the plane through the axis at right angles to it; radius.
static inline void cylinder_residuals(const float* p, const float* columns, int stride, int count,
                                      float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats z = load_column(columns, stride, 2, i);
    const Floats sideways = affine(p + 4, x, y, z);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y, z), sideways * sideways, p[8]));
  }
}

// Parameters: the matrix, row by row.
static inline void homography_residuals(const float* p, const float* columns, int stride, int count,
                                        float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats u = load_column(columns, stride, 2, i);
    const Floats v = load_column(columns, stride, 3, i);
    store_capped(squared + i, squared_image_distance(affine(p, x, y), affine(p + 3, x, y),
                                                     affine(p + 6, x, y), u, v));
  }
}

// Parameters: the matrix, row by row.
static inline void fundamental_residuals(const float* p, const float* columns, int stride,
                                         int count, float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats u = load_column(columns, stride, 2, i);
    const Floats v = load_column(columns, stride, 3, i);
    const Floats a = affine(p, x, y);
    const Floats b = affine(p + 3, x, y);
    const Floats error = a * u + b * v + affine(p + 6, x, y);
    const Floats c = p[0] * u + p[3] * v + p[6];
    const Floats d = p[1] * u + p[4] * v + p[7];
    store_capped(squared + i, error * error / divisor(a * a + b * b + c * c + d * d));
  }
}

// A mean, then kTrackDirections orthogonal directions, of kTrackAxes numbers each. A direction of
// length l takes the share l^2 of an offset along it.
static inline void motion_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    Floats offset[kTrackAxes];
#pragma GCC unroll 16
    for (int c = 0; c < kTrackAxes; ++c) {
      offset[c] = load_column(columns, stride, c, i) - p[c];
    }
    const float* direction = p;
    for (int k = 0; k < kTrackDirections; ++k) {
      direction += kTrackAxes;
      Floats even{};
      Floats odd{};
#pragma GCC unroll 16
      for (int c = 0; c < kTrackAxes; c += 2) {
        even += offset[c] * direction[c];
        odd += offset[c + 1] * direction[c + 1];
      }
      const Floats along = even + odd;
#pragma GCC unroll 16
      for (int c = 0; c < kTrackAxes; ++c) {
        offset[c] -= along * direction[c];
      }
    }
    const Floats rest = load_column(columns, stride, kTrackAxes, i);
    Floats sum = rest * rest;
#pragma GCC unroll 16
    for (const Floats part : offset) {
      sum += part * part;
    }
    store_capped(squared + i, sum);
  }
}

// Parameters: x y w. Columns: a segment's midpoint, then the way from there to one end.
static inline void vanishing_point_residuals(const float* p, const float* columns, int stride,
                                             int count, float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats dx = p[0] - p[2] * load_column(columns, stride, 0, i);
    const Floats dy = p[1] - p[2] * load_column(columns, stride, 1, i);
    const Floats area =
        load_column(columns, stride, 2, i) * dy - load_column(columns, stride, 3, i) * dx;
    store_capped(squared + i, area * area / divisor(dx * dx + dy * dy));
  }
}

// Parameters: the 3 by 4 projection matrix, row by row.
static inline void pose_residuals(const float* p, const float* columns, int stride, int count,
                                  float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats u = load_column(columns, stride, 0, i);
    const Floats v = load_column(columns, stride, 1, i);
    const Floats x = load_column(columns, stride, 2, i);
    const Floats y = load_column(columns, stride, 3, i);
    const Floats z = load_column(columns, stride, 4, i);
    store_capped(squared + i, squared_image_distance(affine(p, x, y, z), affine(p + 4, x, y, z),
                                                     affine(p + 8, x, y, z), u, v));
  }
}

}  // namespace progx
