#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace progx {

// Asks for huge pages under a large, untouched block, where the system has them. Taking its pages
// one by one can cost more than all the work on it.
void prefer_huge_pages(void* block, std::size_t bytes);

// Its values are not set, so whoever fills it touches its pages first.
template <class T>
std::unique_ptr<T[]> large_array(std::size_t count) {
  std::unique_ptr<T[]> array(new T[count]);
  prefer_huge_pages(array.get(), count * sizeof(T));
  return array;
}

template <class T>
std::vector<T> large_vector(std::size_t count, T value) {
  std::vector<T> vector;
  vector.reserve(count);
  prefer_huge_pages(vector.data(), count * sizeof(T));
  vector.assign(count, value);
  return vector;
}

}  // namespace progx
