#include "memory/huge_pages.h"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace progx {

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  // From this size on, glibc maps a block afresh each time, and the advice goes with it.
  constexpr std::size_t kLarge = std::size_t{32} << 20;
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  if (bytes >= kLarge && std::align(kHugePage, kHugePage, block, bytes) != nullptr) {
    madvise(block, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);  // a refusal changes nothing
  }
#endif
}

}  // namespace progx
