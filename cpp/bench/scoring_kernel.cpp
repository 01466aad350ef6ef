// Times the scoring of one homography on each instruction set, and prints a Markdown table.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <limits>
#include <random>
#include <vector>

#include "kernels/dispatch.h"

namespace {

constexpr int kPoints = 2000;  // a large image pair; it stays in the cache
constexpr int kCallsPerTrial = 200;
constexpr int kTrials = 100;
static_assert(kPoints % progx::kBlock == 0);

// Half of the matches follow the homography.
class Scoring {
 public:
  Scoring() {
    std::mt19937 random(1);
    std::uniform_real_distribution<float> uniform(-1, 1);
    std::generate(columns_.begin(), columns_.end(), [&] { return uniform(random); });
    const auto& h = homography_;
    for (int i = 0; i < kPoints; i += 2) {
      const float x = columns_[i];
      const float y = columns_[kPoints + i];
      const float w = h[6] * x + h[7] * y + h[8];
      columns_[2 * kPoints + i] = (h[0] * x + h[1] * y + h[2]) / w + kNoise * uniform(random);
      columns_[3 * kPoints + i] = (h[3] * x + h[4] * y + h[5]) / w + kNoise * uniform(random);
    }
    limits_.fill(100 * kNoise * kNoise);
  }

  std::int64_t score(const progx::Kernels& kernels) {
    const progx::ResidualKernel residuals =
        kernels.residuals[static_cast<int>(progx::ModelType::kHomography)];
    residuals(homography_.data(), columns_.data(), kPoints, kPoints, squared_.data());
    return kernels.logarithmic_score(squared_.data(), limits_.data(), 1, kNoise * kNoise, kPoints);
  }

  double nanos_per_point(const progx::Kernels& kernels) {
    const auto start = std::chrono::steady_clock::now();
    for (int call = 0; call < kCallsPerTrial; ++call) {
      score(kernels);
    }
    const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
    return taken.count() / (kCallsPerTrial * kPoints);
  }

 private:
  static constexpr float kNoise = 0.003F;

  const std::array<float, 9> homography_{1.1F, 0.1F, 0.05F, -0.1F, 0.9F, 0.02F, 0.1F, -0.05F, 1};
  alignas(64) std::array<float, std::size_t{4} * kPoints> columns_{};
  alignas(64) std::array<float, kPoints> limits_{};
  alignas(64) std::array<float, kPoints> squared_{};
};

}  // namespace

int main() {
  Scoring scoring;
  const std::vector<progx::InstructionSet> sets = progx::instruction_sets();
  // The sets take turns and each keeps its best trial, so that other work on the machine cancels.
  std::vector<double> nanos(sets.size(), std::numeric_limits<double>::infinity());
  for (int trial = 0; trial < kTrials; ++trial) {
    for (std::size_t i = 0; i < sets.size(); ++i) {
      nanos[i] = std::min(nanos[i], scoring.nanos_per_point(progx::kernels_for(sets[i])));
    }
  }
  std::puts("| instruction set | ns a point | scalar time / this | score |\n|---|--:|--:|--:|");
  for (std::size_t i = 0; i < sets.size(); ++i) {
    std::printf("| %s | %.3f | %.1f | %.0f |\n", progx::name_of(sets[i]), nanos[i],
                nanos[0] / nanos[i],
                static_cast<double>(scoring.score(progx::kernels_for(sets[i]))));
  }
}
