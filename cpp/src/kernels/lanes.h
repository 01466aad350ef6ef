// Vectors of PROGX_LANES floats. Everything here has internal linkage, and no library code is
// included, so that the linker cannot keep one instruction set's copy for all of them.
#pragma once

#include <cstdint>

namespace progx {

static constexpr int kLanes = PROGX_LANES;

#if PROGX_LANES == 1
using Floats = float;
using Ints = std::int32_t;
static inline Ints truncate(Floats x) {
  return static_cast<Ints>(x);
}
static inline Floats to_floats(Ints x) {
  return static_cast<Floats>(x);
}
#else
using Floats = float __attribute__((vector_size(4 * kLanes)));
using Ints = std::int32_t __attribute__((vector_size(4 * kLanes)));
static inline Ints truncate(Floats x) {
  return __builtin_convertvector(x, Ints);
}
static inline Floats to_floats(Ints x) {
  return __builtin_convertvector(x, Floats);
}
#endif

static inline Floats broadcast(float x) {
  return x - Floats{};
}

static inline Floats load(const float* from) {
  Floats x;
  __builtin_memcpy(&x, from, sizeof x);
  return x;
}

static inline void store(float* to, Floats x) {
  __builtin_memcpy(to, &x, sizeof x);
}

static inline void store(std::int32_t* to, Ints x) {
  __builtin_memcpy(to, &x, sizeof x);
}

static inline Ints bits_of(Floats x) {
  Ints bits;
  __builtin_memcpy(&bits, &x, sizeof bits);
  return bits;
}

static inline Floats lesser(Floats a, Floats b) {
  return a < b ? a : b;
}

static inline Floats greater(Floats a, Floats b) {
  return a > b ? a : b;
}

static inline Floats square_root(Floats x) {
#if PROGX_LANES == 1
  return __builtin_sqrtf(x);
#else
  Floats root{};
  for (int lane = 0; lane < kLanes; ++lane) {
    root[lane] = __builtin_sqrtf(x[lane]);
  }
  return root;
#endif
}

static inline std::int64_t sum_of(Ints x) {
  std::int32_t lanes[kLanes];
  store(lanes, x);
  std::int64_t sum = 0;
  for (const std::int32_t lane : lanes) {
    sum += lane;
  }
  return sum;
}

}  // namespace progx
