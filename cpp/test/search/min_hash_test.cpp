#include "search/validation/min_hash.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "scene/random.h"

namespace progx {
namespace {

std::vector<int> range(int first, int last) {
  std::vector<int> points(last - first);
  std::iota(points.begin(), points.end(), first);
  return points;
}

std::vector<int> permutation(int size, int seed) {
  std::vector<int> places = range(0, size);
  Random random(seed, 0, 0);
  for (int i = size - 1; i > 0; --i) {
    std::swap(places[i], places[random.below(i + 1)]);
  }
  return places;
}

TEST(MinHash, IsExactWhenTheUnionFitsTheSketch) {
  const std::vector<int> places = permutation(500, 1);
  const MinHash sketch(range(0, 40), places);
  EXPECT_DOUBLE_EQ(sketch.similarity(MinHash(range(25, 60), places)), 15.0 / 60);
  EXPECT_DOUBLE_EQ(sketch.similarity(MinHash(range(40, 50), places)), 0);
  EXPECT_DOUBLE_EQ(sketch.similarity(sketch), 1);
}

TEST(MinHash, EstimatesTheJaccardSimilarityWithoutBiasAndWithBinomialSpread) {
  constexpr int kTrials = 200;
  for (const int shift : {20, 300, 800}) {
    const double exact = (1000.0 - shift) / (1000.0 + shift);
    const double deviation = std::sqrt(exact * (1 - exact) / MinHash::kSize);
    double sum = 0;
    double squares = 0;
    for (int trial = 0; trial < kTrials; ++trial) {
      const std::vector<int> places = permutation(2000, trial);
      const MinHash shifted(range(shift, shift + 1000), places);
      const double error = MinHash(range(0, 1000), places).similarity(shifted) - exact;
      sum += error;
      squares += error * error;
    }
    EXPECT_NEAR(sum / kTrials, 0, 4 * deviation / std::sqrt(kTrials)) << shift;
    EXPECT_LT(std::sqrt(squares / kTrials), 1.2 * deviation) << shift;
  }
}

}  // namespace
}  // namespace progx
