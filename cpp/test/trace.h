// What the native engine computed, for the tests in java/crosscheck to repeat on the Java engine.
#pragma once

#include <cstdint>
#include <cstring>
#include <fstream>
#include <vector>

namespace progx {

// A line is a name, then the bits of some doubles in hexadecimal.
class Trace {
 public:
  explicit Trace(const char* file_name) : file_(file_name) {}

  template <typename Values = std::vector<double>>
  void add(const char* name, const Values& values) {
    file_ << name << std::hex;
    for (const auto given : values) {
      const auto value = static_cast<double>(given);
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof bits);
      file_ << ' ' << bits;
    }
    file_ << '\n';
  }

  bool flush() { return file_.flush().good(); }

 private:
  std::ofstream file_;
};

}  // namespace progx
