#include "scene/row_keys.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <iterator>
#include <numeric>

#include "memory/huge_pages.h"
#include "scene/random.h"

namespace progx {
namespace {

// Rows in one task of a pass over the input.
constexpr int kChunk = 1 << 15;

// Rows that are sifted without a branch.
constexpr int kRun = 512;

int chunks_of(int rows) {
  return rows / kChunk + 1;
}

bool is_usable(const double* row, int dimension, bool gaps) {
  if (!gaps) {
    return std::all_of(row, row + dimension, [](double x) { return std::isfinite(x); });
  }
  int pairs = 0;
  for (int c = 0; c < dimension; c += 2) {
    if (std::isinf(row[c]) || std::isinf(row[c + 1])) {
      return false;
    }
    pairs += std::isnan(row[c]) || std::isnan(row[c + 1]) ? 0 : 1;
  }
  return pairs >= 2;
}

std::uint64_t hash_of(const double* row, int dimension, std::uint64_t hash) {
  for (int c = 0; c < dimension; ++c) {
    std::uint64_t bits = 1;
    if (!std::isnan(row[c])) {
      const double value = row[c] + 0.0;  // -0 equals 0
      std::memcpy(&bits, &value, sizeof bits);
    }
    hash = mix(hash ^ bits);
  }
  return hash;
}

// A bucket sort, which is linear because keys are uniform below the bound. It keeps the first row
// of each key.
std::vector<int> sort_distinct(const std::vector<int>& rows, const std::uint64_t* keys,
                               std::uint64_t bound) {
  int shift = 0;
  while ((bound >> shift) > 2 * rows.size()) {
    ++shift;
  }
  std::vector<int> heads((bound >> shift) + 1, -1);
  std::vector<int> next(rows.size());
  std::vector<std::uint64_t> own(rows.size());  // side by side, for the cache
  std::transform(rows.begin(), rows.end(), own.begin(), [&](int row) { return keys[row]; });
  for (int i = 0; i < static_cast<int>(rows.size()); ++i) {
    const std::uint64_t key = own[i];
    int* link = &heads[key >> shift];
    while (*link >= 0 && own[*link] < key) {
      link = &next[*link];
    }
    if (*link < 0 || own[*link] != key) {
      next[i] = *link;
      *link = i;
    }
  }
  std::vector<int> sorted;
  sorted.reserve(rows.size());
  for (const int head : heads) {
    for (int i = head; i >= 0; i = next[i]) {
      sorted.push_back(rows[i]);
    }
  }
  return sorted;
}

}  // namespace

RowKeys::RowKeys(const Input& input, bool gaps, std::uint64_t seed, Workers& workers)
    : count_(input.count), keys_(large_array<std::uint64_t>(input.count)) {
  const std::uint64_t salt = Random(seed, 0, 0).next();
  std::vector<int> unusable(chunks_of(input.count));
  workers.for_each(chunks_of(input.count), [&](int chunk, int /*worker*/) {
    const int first = chunk * kChunk;
    const int last = first + std::min(kChunk, input.count - first);
    int count = 0;
    for (int i = first; i < last; ++i) {
      const double* row = input.coordinates + static_cast<std::ptrdiff_t>(i) * input.dimension;
      const bool usable = is_usable(row, input.dimension, gaps);
      keys_[i] = usable ? hash_of(row, input.dimension, salt) >> 2 : kUnusable;
      count += usable ? 0 : 1;
    }
    unusable[chunk] = count;
  });
  unusable_ = std::accumulate(unusable.begin(), unusable.end(), 0);
}

RowKeys::RowKeys(const RowKeys& all, const std::vector<std::uint8_t>& excluded)
    : count_(all.count_), keys_(large_array<std::uint64_t>(all.count_)) {
  for (int row = 0; row < count_; ++row) {
    keys_[row] = excluded[row] != 0 ? kUnusable : all.keys_[row];
    unusable_ += usable(row) ? 0 : 1;
  }
}

RowSample RowKeys::draw(int size, const std::vector<std::uint8_t>& excluded,
                        Workers& workers) const {
  constexpr double kSurplus = 1.125;  // so that the first bound nearly always admits enough
  const int eligible = excluded.empty() ? count_ - unusable_ : count_included(excluded);
  RowSample sample;
  double share = kSurplus * size / std::max(eligible, 1);
  while (share < 1) {
    sample.rows = distinct_below(static_cast<std::uint64_t>(share * kUnusable), excluded, workers);
    if (static_cast<int>(sample.rows.size()) >= size) {
      break;
    }
    share *= 4;
  }
  if (share >= 1) {
    sample.rows = distinct_below(kUnusable, excluded, workers);
    sample.complete = static_cast<int>(sample.rows.size()) <= size;
  }
  if (!sample.complete) {
    sample.rows.resize(size);
  }
  if (!sample.rows.empty()) {
    sample.rows_per_point = eligible / static_cast<double>(sample.rows.size());
  }
  return sample;
}

std::vector<int> RowKeys::distinct_below(std::uint64_t bound,
                                         const std::vector<std::uint8_t>& excluded,
                                         Workers& workers) const {
  std::vector<std::vector<int>> found(chunks_of(count_));
  workers.for_each(chunks_of(count_), [&](int chunk, int /*worker*/) {
    const int first = chunk * kChunk;
    const int last = first + std::min(kChunk, count_ - first);
    std::array<int, kRun> run;
    for (int start = first; start < last; start += kRun) {
      int taken = 0;
      for (int i = start; i < std::min(start + kRun, last); ++i) {
        run[taken] = i;
        taken += keys_[i] < bound ? 1 : 0;
      }
      std::copy_if(run.begin(), run.begin() + taken, std::back_inserter(found[chunk]),
                   [&](int row) { return excluded.empty() || excluded[row] == 0; });
    }
  });
  std::vector<int> rows;
  for (const std::vector<int>& part : found) {
    rows.insert(rows.end(), part.begin(), part.end());
  }
  return sort_distinct(rows, keys_.get(), bound);
}

int count_included(const std::vector<std::uint8_t>& excluded) {
  return static_cast<int>(std::count(excluded.begin(), excluded.end(), 0));
}

}  // namespace progx
