#include "search/proposal/sampler.h"

#include <algorithm>

namespace progx {
namespace {

// Draws for one place in a sample: the first few insist on the seed's label.
constexpr int kChoosyDraws = 4;
constexpr int kDraws = 24;

// Rivals of a seed. The more clutter there is, the smaller the share of it that a structure may be.
constexpr int kMostRivals = 7;
constexpr int kMostCrowdRivals = 24;
constexpr int kPointsPerRival = 2048;

}  // namespace

void Sampler::focus(const CompoundModel& compound) {
  compound_ = &compound;
  unexplained_.clear();
  explained_.clear();
  for (int i = 0; i < scene_.size(); ++i) {
    (compound.labeling().labels[i] == 0 ? unexplained_ : explained_).push_back(i);
  }
}

// Structures are denser than clutter, so half of the time the most crowded of a few points wins.
int Sampler::draw_unexplained(Random& random) const {
  const int count = static_cast<int>(unexplained_.size());
  const int nth = scene_.neighbor_count;
  int seed = unexplained_[random.below(count)];
  const int most = 1 + count / kPointsPerRival;
  for (int rivals = random.chance(0.5) ? std::min(most, kMostCrowdRivals) : 0; rivals > 0;
       --rivals) {
    const int rival = unexplained_[random.below(count)];
    seed = scene_.reach(rival, nth) < scene_.reach(seed, nth) ? rival : seed;
  }
  return seed;
}

// A structure hides where an instance fits worst, so the point that pays most of a few wins.
int Sampler::draw_explained(Random& random) const {
  const int count = static_cast<int>(explained_.size());
  int seed = explained_[random.below(count)];
  for (int rivals = random.below(kMostRivals + 1); rivals > 0; --rivals) {
    const int rival = explained_[random.below(count)];
    seed = compound_->paid(rival) > compound_->paid(seed) ? rival : seed;
  }
  return seed;
}

bool Sampler::draw(Random& random, int size, int* sample) const {
  const bool fresh =
      explained_.empty() || (!unexplained_.empty() && random.chance(kUnexplainedSeeds));
  const int seed = fresh ? draw_unexplained(random) : draw_explained(random);
  const std::vector<int>& labels = compound_->labeling().labels;
  int wanted = scene_.neighbor_count;
  while (wanted < scene_.size() && random.chance(growth_)) {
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
    if ((draws >= kChoosyDraws || labels[point] == labels[seed]) &&
        std::find(sample, sample + count, point) == sample + count) {
      sample[count++] = point;
      draws = -1;
    }
  }
  return count == size;
}

}  // namespace progx
