#include "parallel/workers.h"

#include <gtest/gtest.h>

#include <chrono>
#include <numeric>
#include <stdexcept>

namespace progx {
namespace {

// Each of two tasks waits for the other, so this ends only if two threads take part.
void meet(Workers& workers, bool guest_throws) {
  std::atomic<int> arrived{0};
  workers.for_each(2, [&](int /*index*/, int worker) {
    ++arrived;
    while (arrived < 2) {
      std::this_thread::yield();
    }
    if (guest_throws && worker != 0) {
      throw std::range_error("from a worker");
    }
  });
}

TEST(Workers, OneThreadRunsTasksInOrderOnTheCaller) {
  Workers workers(1);
  std::vector<int> seen;
  workers.for_each(4, [&, caller = std::this_thread::get_id()](int index, int worker) {
    EXPECT_EQ(worker, 0);
    EXPECT_EQ(std::this_thread::get_id(), caller);
    seen.push_back(index);
  });
  EXPECT_EQ(seen, (std::vector<int>{0, 1, 2, 3}));
}

TEST(Workers, ThreadsRunEveryIndexOnceAndNeverShareAWorkerNumber) {
  Workers workers(4);
  for (int count = 0; count < 300; ++count) {
    std::vector<int> runs(count);
    std::vector<int> per_worker(workers.size());
    workers.for_each(count, [&](int index, int worker) {
      ++runs[index];
      ++per_worker.at(worker);
    });
    ASSERT_EQ(runs, std::vector<int>(count, 1));
    ASSERT_EQ(std::accumulate(per_worker.begin(), per_worker.end(), 0), count);
  }
}

TEST(Workers, ASleepingThreadWakesAndItsExceptionReachesTheCaller) {
  Workers workers(2);
  meet(workers, false);
  std::this_thread::sleep_for(std::chrono::milliseconds(5));
  EXPECT_THROW(meet(workers, true), std::range_error);
  EXPECT_NO_THROW(meet(workers, false));
}

}  // namespace
}  // namespace progx
