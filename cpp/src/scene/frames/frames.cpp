#include "scene/frames/frames.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

namespace progx {
namespace {

// Of a segment's midpoint against its doubled angle. Segments across the scene from each other are
// as far apart as segments 15 degrees from parallel.
constexpr double kMidpointWeight = 0.5;

// In scene sizes. A longer segment is no more evidence, as it cannot turn freely within the image.
constexpr double kLongestFreeHalf = 0.12;

void embed_pair(const Normalization& normalization, const double* from, double* to) {
  const Vec3 point = normalization.to_frame({from[0], from[1], 0});
  to[0] = point.x;
  to[1] = point.y;
}

void narrow(const double* values, int count, float* position) {
  for (int c = 0; c < count; ++c) {
    position[c] = static_cast<float>(values[c]);
  }
}

}  // namespace

PointFrame::PointFrame(const Input& sample)
    : dimension_(sample.dimension),
      space_(measure(sample.coordinates, sample.count, dimension_, dimension_)) {}

void PointFrame::embed(const double* input_rows, int count, double* rows) const {
  for (int i = 0; i < count; ++i, input_rows += dimension_, rows += dimension_) {
    if (dimension_ == 2) {
      embed_pair(space_, input_rows, rows);
    } else {
      write(space_.to_frame(vec3_at(input_rows)), rows);
    }
  }
}

void PointFrame::locate(const double* row, float* position) const {
  narrow(row, dimension_, position);
}

MatchFrame::MatchFrame(const Input& sample, double displacement_weight)
    : first_(measure(sample.coordinates, sample.count, 4, 2)),
      second_(measure(sample.coordinates + 2, sample.count, 4, 2)),
      displacement_weight_(displacement_weight) {
  const double larger = std::max(first_.unit, second_.unit);
  const double ratio = std::min(first_.unit, second_.unit) / larger;
  first_.unit = larger * std::sqrt((1 + ratio * ratio) / 2);
  second_.unit = first_.unit;
}

void MatchFrame::embed(const double* input_rows, int count, double* rows) const {
  for (int i = 0; i < count; ++i, input_rows += 4, rows += 4) {
    embed_pair(first_, input_rows, rows);
    embed_pair(second_, input_rows + 2, rows + 2);
  }
}

void MatchFrame::locate(const double* row, float* position) const {
  const double values[] = {row[0], row[1], displacement_weight_ * (row[2] - row[0]),
                           displacement_weight_ * (row[3] - row[1])};
  narrow(values, 4, position);
}

SegmentFrame::SegmentFrame(const Input& sample)
    : image_(measure(sample.coordinates, 2 * sample.count, 2, 2)) {}

void SegmentFrame::embed(const double* input_rows, int count, double* rows) const {
  for (int i = 0; i < count; ++i, input_rows += 4, rows += 4) {
    const Vec3 start = image_.to_frame({input_rows[0], input_rows[1], 0});
    const Vec3 end = image_.to_frame({input_rows[2], input_rows[3], 0});
    rows[0] = (start.x + end.x) / 2;
    rows[1] = (start.y + end.y) / 2;
    rows[2] = (end.x - start.x) / 2;
    rows[3] = (end.y - start.y) / 2;
  }
}

void SegmentFrame::locate(const double* row, float* position) const {
  const double x = row[2];
  const double y = row[3];
  const double squared_length = x * x + y * y;
  const double divisor = squared_length > 0 ? squared_length : 1;
  const double values[] = {kMidpointWeight * row[0], kMidpointWeight * row[1],
                           (x * x - y * y) / divisor, 2 * x * y / divisor};
  narrow(values, 4, position);
}

// Turned at random about its midpoint, a segment has its end anywhere on a half circle.
double SegmentFrame::clutter_width(const double* row) const {
  constexpr double kPi = 3.141592653589793;
  return kPi * std::min(std::sqrt(row[2] * row[2] + row[3] * row[3]), kLongestFreeHalf);
}

CorrespondenceFrame::CorrespondenceFrame(const Input& sample)
    : image_(measure(sample.coordinates, sample.count, 5, 2)),
      object_(measure(sample.coordinates + 2, sample.count, 5, 3)) {}

void CorrespondenceFrame::embed(const double* input_rows, int count, double* rows) const {
  for (int i = 0; i < count; ++i, input_rows += 5, rows += 5) {
    embed_pair(image_, input_rows, rows);
    write(object_.to_frame(vec3_at(input_rows + 2)), rows + 2);
  }
}

void CorrespondenceFrame::locate(const double* row, float* position) const {
  narrow(row, 5, position);
}

// An image point shows one point of an object, so the candidates given for it share one vote.
std::vector<float> CorrespondenceFrame::row_weights(const double* rows, int count) const {
  const auto pixel = [rows](std::ptrdiff_t i) { return std::pair(rows[5 * i], rows[5 * i + 1]); };
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return pixel(a) < pixel(b); });
  std::vector<float> shares(count);
  bool ambiguous = false;
  for (int first = 0, last = 0; first < count; first = last) {
    while (last < count && pixel(order[last]) == pixel(order[first])) {
      ++last;
    }
    for (int i = first; i < last; ++i) {
      shares[order[i]] = 1 / static_cast<float>(last - first);
    }
    ambiguous = ambiguous || last - first > 1;
  }
  return ambiguous ? shares : std::vector<float>();
}

}  // namespace progx
