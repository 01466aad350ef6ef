#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>

#include "progx/progx.h"

namespace progx {

// The time that a fit has left, whether it was cancelled, and where its time went.
class Budget {
 public:
  Budget(std::int64_t limit_nanos, Observer* observer)
      : limit_nanos_(limit_nanos), observer_(observer) {}

  // Whether to stop; once true, it stays so. Only worker 0, the caller's thread, asks the observer.
  bool spent(int worker = 0) {
    if (reason() == Termination::kRunning) {
      if (worker == 0 && observer_ != nullptr && observer_->cancelled()) {
        reason_.store(Termination::kCancelled, std::memory_order_relaxed);
      } else if (elapsed_nanos() >= limit_nanos_) {
        reason_.store(Termination::kTimeLimit, std::memory_order_relaxed);
      }
    }
    return reason() != Termination::kRunning;
  }

  // kRunning until spent() has been true.
  Termination reason() const { return reason_.load(std::memory_order_relaxed); }

  // Charges the time since the last call to the stage that it named.
  void enter(Stage stage) {
    const std::int64_t now = elapsed_nanos();
    stage_nanos_[static_cast<int>(stage_)] += now - stage_start_;
    stage_start_ = now;
    stage_ = stage;
  }

  const std::array<std::int64_t, kStageCount>& stage_nanos() {
    enter(stage_);
    return stage_nanos_;
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::int64_t elapsed_nanos() const {
    return std::chrono::duration_cast<std::chrono::nanoseconds>(Clock::now() - start_).count();
  }

  Clock::time_point start_ = Clock::now();
  std::int64_t limit_nanos_;
  Observer* observer_;
  std::atomic<Termination> reason_ = Termination::kRunning;
  Stage stage_ = Stage::kPreparation;
  std::int64_t stage_start_ = 0;
  std::array<std::int64_t, kStageCount> stage_nanos_{};
};

}  // namespace progx
