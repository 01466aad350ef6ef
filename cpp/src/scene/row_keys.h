#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "parallel/workers.h"
#include "progx/progx.h"

namespace progx {

// Some distinct input rows, in random order.
struct RowSample {
  std::vector<int> rows;
  bool complete = false;      // every row that could be drawn is among them, or equals one that is
  double rows_per_point = 1;  // rows that could be drawn, for each that was
};

// A random key for each input row that depends on its values alone. Ordering rows by key shuffles
// them whatever order they came in, and brings duplicates together.
class RowKeys {
 public:
  // A usable row is finite; with `gaps`, as in tracks, it has two finite pairs and no infinity.
  RowKeys(const Input& input, bool gaps, std::uint64_t seed, Workers& workers);

  // The same keys, with some rows made unusable. `excluded` has an entry for each row.
  RowKeys(const RowKeys& all, const std::vector<std::uint8_t>& excluded);

  int unusable() const { return unusable_; }
  bool usable(int row) const { return keys_[row] != kUnusable; }
  std::uint64_t key(int row) const { return keys_[row]; }

  // At most `size` of the usable rows that are not excluded, by increasing key. `excluded` has an
  // entry for each row, or none.
  RowSample draw(int size, const std::vector<std::uint8_t>& excluded, Workers& workers) const;

 private:
  static constexpr std::uint64_t kUnusable = std::uint64_t{1} << 62;  // above every other key

  std::vector<int> distinct_below(std::uint64_t bound, const std::vector<std::uint8_t>& excluded,
                                  Workers& workers) const;

  int count_;
  std::unique_ptr<std::uint64_t[]>
      keys_;  // not a vector, so that the workers touch its pages first
  int unusable_ = 0;
};

// The number of usable rows that an `excluded` mask leaves; it must exclude the unusable ones.
int count_included(const std::vector<std::uint8_t>& excluded);

}  // namespace progx
