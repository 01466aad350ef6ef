#include "fitting/sampler.h"

#include <algorithm>

namespace progx {
namespace {

// Draws for one place in a sample: the first few insist on the seed's label.
constexpr int kChoosyDraws = 4;
constexpr int kDraws = 24;

}  // namespace

void Sampler::focus(const std::vector<int>& labels) {
  labels_ = &labels;
  unexplained_.clear();
  for (int i = 0; i < scene_.size(); ++i) {
    if (labels[i] == 0) {
      unexplained_.push_back(i);
    }
  }
}

// Structures are denser than clutter, so half of the time the more crowded of two points wins.
int Sampler::draw_seed(Random& random) const {
  const int count = static_cast<int>(unexplained_.size());
  if (count == 0 || !random.chance(kUnexplainedSeeds)) {
    return random.below(scene_.size());
  }
  const int seed = unexplained_[random.below(count)];
  const int rival = random.chance(0.5) ? unexplained_[random.below(count)] : seed;
  const int nth = scene_.neighbor_count;
  return scene_.reach(rival, nth) < scene_.reach(seed, nth) ? rival : seed;
}

bool Sampler::draw(Random& random, int size, int* sample) const {
  const int seed = draw_seed(random);
  int wanted = scene_.neighbor_count;
  while (wanted < scene_.size() && random.chance(reach_)) {
    wanted *= 2;
  }
  const bool nearest = wanted == scene_.neighbor_count;
  int first = 0;
  int last = scene_.size();
  while (!nearest && last - first > 2 * wanted) {
    const int middle = (first + last) / 2;
    first = seed < middle ? first : middle;
    last = seed < middle ? middle : last;
  }
  sample[0] = seed;
  int count = 1;
  for (int draws = 0; count < size && draws < kDraws; ++draws) {
    const int point = nearest ? scene_.neighbors_of(seed)[random.below(wanted)]
                              : first + random.below(last - first);
    if ((draws >= kChoosyDraws || (*labels_)[point] == (*labels_)[seed]) &&
        std::find(sample, sample + count, point) == sample + count) {
      sample[count++] = point;
      draws = -1;
    }
  }
  return count == size;
}

}  // namespace progx
