#pragma once

// What twisted plain changes promises, as predicates that a compiler or a test can run.

#include <cstddef>
#include <cstdint>

#include "reference.hpp"

namespace properties {

using entry = const std::int8_t*;

// Whether b is a with one 1-twist or one 2-twist.
constexpr bool one_twist_apart(entry a, entry b, int n) {
  int first = 0;
  int last = n - 1;
  while (first < n && a[first] == b[first]) ++first;
  while (last > first && a[last] == b[last]) --last;
  return first < n && last - first < 2 && a[first] == -b[last] && a[last] == -b[first];
}

constexpr int determinant(entry p, int n) {
  int sign = 1;
  for (int i = 0; i < n; ++i) {
    if (p[i] < 0) sign = -sign;
    for (int j = 0; j < i; ++j) sign = p[j] * p[j] > p[i] * p[i] ? -sign : sign;
  }
  return sign;
}

// Whether p is first, 2, 3, ..., n.
constexpr bool starts_then_counts(entry p, int n, int first) {
  for (int i = 0; i < n; ++i) {
    if (p[i] != (i == 0 ? first : i + 1)) return false;
  }
  return true;
}

// Whether p is the unsigned entry `plain` with the signs that `row` gives it.
constexpr bool belongs_to_row(entry p, entry plain, int n, std::size_t row) {
  for (int j = 1; j <= n; ++j) {
    const int v = reference::size_of(plain[j - 1]);
    const auto flipped = static_cast<int>((row ^ row / 2) >> (n - v) & 1U);
    if (p[j - 1] != ((v + j + flipped) % 2 == 1 ? -v : v)) return false;
  }
  return true;
}

}  // namespace properties
