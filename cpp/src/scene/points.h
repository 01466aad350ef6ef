#pragma once

#include <cstddef>
#include <vector>

#include "kernels/kernels.h"

namespace progx {

inline int padded(int count) {
  return (count + kBlock - 1) / kBlock * kBlock;
}

// Points in a Frame, held twice: rows of doubles for solvers, columns of floats for kernels.
class Points {
 public:
  Points() = default;

  Points(int count, int dimension)
      : count_(count),
        dimension_(dimension),
        rows_(static_cast<std::size_t>(count) * dimension),
        columns_(static_cast<std::size_t>(padded(count) / kBlock) * dimension) {}

  int size() const { return count_; }
  int dimension() const { return dimension_; }

  double* row(int i) { return rows_.data() + static_cast<std::ptrdiff_t>(i) * dimension_; }
  const double* row(int i) const {
    return rows_.data() + static_cast<std::ptrdiff_t>(i) * dimension_;
  }

  // Makes the columns agree with the rows. The padding stays zero.
  void fill_columns() {
    for (int c = 0; c < dimension_; ++c) {
      float* column =
          reinterpret_cast<float*>(columns_.data()) + static_cast<std::ptrdiff_t>(c) * stride();
      for (int i = 0; i < count_; ++i) {
        column[i] = static_cast<float>(row(i)[c]);
      }
    }
  }

  const float* columns() const { return reinterpret_cast<const float*>(columns_.data()); }
  int stride() const { return padded(count_); }

  // Of either sign, and of length 1 if certain, less if doubtful, and 0 where unknown. That of
  // a 2D point has z = 0.
  bool has_normals() const { return !normals_.empty(); }
  void add_normals() { normals_.resize(static_cast<std::size_t>(count_) * 3); }
  double* normal(int i) { return normals_.data() + static_cast<std::ptrdiff_t>(i) * 3; }
  const double* normal(int i) const { return normals_.data() + static_cast<std::ptrdiff_t>(i) * 3; }

 private:
  // Aligned, so that no vector load straddles two cache lines.
  struct alignas(kBlock * sizeof(float)) Block {
    float lanes[kBlock];
  };

  int count_ = 0;
  int dimension_ = 0;
  std::vector<double> rows_;
  std::vector<Block> columns_;
  std::vector<double> normals_;
};

// Some of the points, each with the weight of its squared residual.
struct Subset {
  const int* indices;
  const float* weights;
  int count;
  double min_sigma = 1e-7;  // finer detail counts as noise
};

}  // namespace progx
