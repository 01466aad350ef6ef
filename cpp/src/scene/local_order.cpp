#include "scene/local_order.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace progx {
namespace {

// Enough for the most rows that a fit takes. The rest of an entry is the top of the row's key.
constexpr int kIndexBits = 27;

// Along a Z-shaped curve through twice the frame's unit square or cube.
int cell_of(const Points& points, int i, int bits) {
  const int side = 1 << bits;
  int cell = 0;
  for (int c = 0; c < points.dimension(); ++c) {
    const int along =
        static_cast<int>(std::clamp((points.row(i)[c] + 1) / 2 * side, 0.0, side - 1.0));
    for (int bit = 0; bit < bits; ++bit) {
      cell |= (along >> bit & 1) << (bit * points.dimension() + c);
    }
  }
  return cell;
}

}  // namespace

LocalOrder local_order(const Points& points, const std::vector<int>& rows, const RowKeys& keys) {
  const int count = points.size();
  int bits = 0;
  while (count >> ((bits + 1) * points.dimension()) > 0) {
    ++bits;
  }
  std::vector<int> cells(count);
  std::vector<int> ends((std::size_t{1} << (bits * points.dimension())) + 1);
  for (int i = 0; i < count; ++i) {
    cells[i] = cell_of(points, i, bits);
    ++ends[cells[i] + 1];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<std::uint64_t> entries(count);
  for (int i = 0; i < count; ++i) {
    entries[ends[cells[i]]++] = (keys.key(rows[i]) >> kIndexBits << kIndexBits) | i;
  }
  for (std::size_t cell = 0; cell < ends.size(); ++cell) {
    std::sort(entries.begin() + (cell == 0 ? 0 : ends[cell - 1]), entries.begin() + ends[cell]);
  }
  LocalOrder order{{}, std::move(cells)};
  for (int place = 0; place < count; ++place) {
    const int i = static_cast<int>(entries[place] & ((1 << kIndexBits) - 1));
    const bool repeats = place > 0 && (entries[place] ^ entries[place - 1]) >> kIndexBits == 0 &&
                         keys.key(rows[i]) == keys.key(rows[order.points.back()]);
    if (!repeats) {
      order.points.push_back(i);
    }
    order.places[i] = static_cast<int>(order.points.size()) - 1;
  }
  return order;
}

}  // namespace progx
