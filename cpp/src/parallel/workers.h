#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace progx {

// The threads of one fit. None is started until a loop needs it, and the work is done without any
// that cannot start.
class Workers {
 public:
  explicit Workers(int threads) : size_(threads) {}
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  int size() const { return size_; }

  // Runs task(index, worker) for each index in [0, count), with worker in [0, size()). The caller
  // takes part as worker 0. Rethrows the first exception. A task may not start another loop.
  template <class Task>
  void for_each(int count, Task&& task) {
    if (size_ <= 1 || count <= 1) {
      for (int index = 0; index < count; ++index) {
        task(index, 0);
      }
      return;
    }
    LoopOf<Task> loop(count, task);
    share(loop);
  }

 private:
  class Loop {
   public:
    explicit Loop(int count) : count_(count) {}
    virtual ~Loop() = default;

    int count() const { return count_; }
    void drain(int worker);
    void rethrow() const;

   private:
    virtual void run(int index, int worker) = 0;

    const int count_;
    std::atomic<std::int64_t> next_{0};
    std::atomic<bool> failed_{false};
    std::exception_ptr failure_;
  };

  template <class Task>
  class LoopOf final : public Loop {
   public:
    LoopOf(int count, Task& task) : Loop(count), task_(task) {}

   private:
    void run(int index, int worker) override { task_(index, worker); }

    Task& task_;
  };

  void share(Loop& loop);
  void start_threads(int wanted);
  void announce();
  void await_announcement(std::uint64_t seen);
  void serve(int worker);

  const int size_;
  bool can_start_ = true;
  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable announced_;
  std::atomic<std::uint64_t> announcements_{0};
  std::atomic<Loop*> loop_{nullptr};
  std::atomic<int> busy_{0};  // threads that may be looking at loop_
  std::atomic<bool> closing_{false};
};

}  // namespace progx
