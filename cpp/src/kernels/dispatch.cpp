#include "kernels/dispatch.h"

#include <stdexcept>
#include <string>

namespace progx {
namespace {

// Null for a set that this build lacks or this processor does not run.
const Kernels* find_kernels(InstructionSet set) {
  switch (set) {
    case InstructionSet::kScalar:
      return &kScalarKernels;
#if defined(__x86_64__)
    case InstructionSet::kSse2:
      return &kSse2Kernels;
    case InstructionSet::kAvx2:
      return __builtin_cpu_supports("avx2") ? &kAvx2Kernels : nullptr;
    case InstructionSet::kAvx512:
      return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                     __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl")
                 ? &kAvx512Kernels
                 : nullptr;
#elif defined(__aarch64__)
    case InstructionSet::kNeon:
      return &kNeonKernels;
#endif
    default:
      return nullptr;
  }
}

}  // namespace

std::vector<InstructionSet> instruction_sets() {
  std::vector<InstructionSet> sets;
  for (const InstructionSet set :
       {InstructionSet::kScalar, InstructionSet::kSse2, InstructionSet::kAvx2,
        InstructionSet::kAvx512, InstructionSet::kNeon}) {
    if (find_kernels(set) != nullptr) {
      sets.push_back(set);
    }
  }
  return sets;
}

const char* name_of(InstructionSet set) {
  switch (set) {
    case InstructionSet::kScalar:
      return "scalar";
    case InstructionSet::kSse2:
      return "SSE2";
    case InstructionSet::kAvx2:
      return "AVX2";
    case InstructionSet::kAvx512:
      return "AVX-512";
    case InstructionSet::kNeon:
      return "NEON";
  }
  return "unknown";
}

const Kernels& kernels_for(InstructionSet set) {
  const Kernels* kernels = find_kernels(set);
  if (kernels == nullptr) {
    throw std::invalid_argument(std::string("this processor does not run ") + name_of(set));
  }
  return *kernels;
}

}  // namespace progx
