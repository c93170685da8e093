#pragma once

// The group's operations in their simplest form: the plain twins of the tuned ones. A constant
// evaluation runs these, so they avoid function calls, which are its main cost. `out` must not
// overlap an argument.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

constexpr void plain_product(const std::int8_t* p, const std::int8_t* q, int n,
                             std::int8_t* out) noexcept {
  for (int i = 0; i != n; ++i) {
    const int v = p[i];
    out[i] = static_cast<std::int8_t>(v > 0 ? q[v - 1] : -q[-v - 1]);
  }
}

constexpr void plain_inverse(const std::int8_t* p, int n, std::int8_t* out) noexcept {
  for (int i = 1; i <= n; ++i) {
    const int v = p[i - 1];
    out[(v > 0 ? v : -v) - 1] = static_cast<std::int8_t>(v > 0 ? i : -i);
  }
}

// Sorts `p` by swaps. Each swap changes the sign of the determinant, and so does each minus sign.
constexpr int plain_determinant(std::int8_t* p, std::size_t n) noexcept {
  int sign = 1;
  for (std::size_t i = 0; i != n; ++i) {
    for (; magnitude(p[i]) != i + 1; sign = -sign) {
      const std::int8_t v = p[i];
      p[i] = p[magnitude(v) - 1];
      p[magnitude(v) - 1] = v;
    }
    if (p[i] < 0) sign = -sign;
  }
  return sign;
}

}  // namespace twisted::detail
