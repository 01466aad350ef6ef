#include "parallel/workers.h"

#include <algorithm>
#include <chrono>
#include <system_error>

namespace progx {
namespace {

// Waking a thread takes about as long as a short loop, so it stays awake across the gap between
// two.
constexpr std::chrono::microseconds kSpinTime{200};

}  // namespace

void Workers::Loop::drain(int worker) {
  try {
    for (std::int64_t index = next_++; index < count_; index = next_++) {
      run(static_cast<int>(index), worker);
    }
  } catch (...) {
    next_ = count_;
    if (!failed_.exchange(true)) {
      failure_ = std::current_exception();
    }
  }
}

void Workers::Loop::rethrow() const {
  if (failure_) {
    std::rethrow_exception(failure_);
  }
}

Workers::~Workers() {
  closing_ = true;
  announce();
  for (std::thread& thread : threads_) {
    thread.join();
  }
}

// The caller waits only for threads that have joined in, so a busy machine costs no more than the
// plain loop.
void Workers::share(Loop& loop) {
  start_threads(std::min(size_, loop.count()) - 1);
  loop_ = &loop;
  announce();
  loop.drain(0);
  loop_ = nullptr;
  while (busy_ > 0) {
    std::this_thread::yield();
  }
  loop.rethrow();
}

void Workers::start_threads(int wanted) {
  while (can_start_ && static_cast<int>(threads_.size()) < wanted) {
    try {
      threads_.emplace_back(&Workers::serve, this, static_cast<int>(threads_.size()) + 1);
    } catch (const std::system_error&) {
      can_start_ = false;
    }
  }
}

void Workers::announce() {
  {
    const std::lock_guard<std::mutex> lock(mutex_);
    ++announcements_;
  }
  announced_.notify_all();
}

void Workers::await_announcement(std::uint64_t seen) {
  const auto bedtime = std::chrono::steady_clock::now() + kSpinTime;
  while (announcements_ == seen) {
    if (std::chrono::steady_clock::now() > bedtime) {
      std::unique_lock<std::mutex> lock(mutex_);
      announced_.wait(lock, [&] { return announcements_ != seen; });
      return;
    }
    std::this_thread::yield();
  }
}

void Workers::serve(int worker) {
  for (std::uint64_t seen = announcements_; !closing_; seen = announcements_) {
    ++busy_;
    if (Loop* loop = loop_) {
      loop->drain(worker);
    }
    --busy_;
    await_announcement(seen);
  }
}

}  // namespace progx
