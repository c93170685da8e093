#pragma once

// The group's operations with no branch on a sign, which a processor would guess wrongly half of
// the time. With m = v >> 7, which is 0 or -1, (x ^ m) - m is x with the sign of v.

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// A small processor guesses nothing, and the plain twins take less flash.
inline constexpr bool branches_are_dear = sizeof(std::size_t) >= 8;

TWISTED_DETAIL_INLINE constexpr int with_sign(int x, std::int8_t of) noexcept {
  const int minus = of >> 7;
  return (x ^ minus) - minus;
}

constexpr void branchless_product(const std::int8_t* p, const std::int8_t* q, int n,
                                  std::int8_t* out) noexcept {
  for (int i = 0; i != n; ++i)
    out[i] = static_cast<std::int8_t>(with_sign(q[with_sign(p[i], p[i]) - 1], p[i]));
}

// For n <= 4. Byte v of what symbol v contributes is +1 or -1, to be multiplied by its position.
// Put together in a word, the result does not wait for stores of single bytes.
inline constexpr auto unit_bytes = [] {
  std::array<std::uint32_t, 9> units{};
  for (unsigned v = 1; v <= 4; ++v)
    units[4 + v] = 1U << 8 * (v - 1), units[4 - v] = 0 - units[4 + v];
  return units;
}();

template <std::size_t N>
  requires(N <= 4)
TWISTED_DETAIL_INLINE constexpr signed_permutation<N> small_inverse(
    const signed_permutation<N>& p) noexcept {
  std::uint32_t word = 0x80808080;  // The bias keeps a negative byte from borrowing.
  TWISTED_DETAIL_UNROLL
  for (std::uint32_t i = 0; i != N; ++i)
    word += (i + 1) * (unit_bytes.data() + 4)[p.detail_symbols[i]];
  word ^= 0x80808080;
  signed_permutation<N> q;
  TWISTED_DETAIL_UNROLL
  for (std::uint32_t i = 0; i != N; ++i)
    q.detail_symbols[i] = static_cast<std::int8_t>(word >> 8 * i);
  return q;
}

// For n < 32. It is -1 to the number of inversions and minus signs, of which only the parity
// counts.
TWISTED_DETAIL_INLINE constexpr int word_determinant(const std::int8_t* p, std::size_t n) noexcept {
  std::uint32_t seen = 0;
  std::uint32_t odd = 0;
  int signs = 0;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != n; ++i) {
    const int v = p[i];
    const std::uint32_t own = std::uint32_t{1} << (v < 0 ? -v : v);
    signs ^= v;
    odd ^= seen & (0 - own);
    seen |= own;
  }
  return 1 - 2 * parity(odd ^ (signs < 0 ? 1U : 0U));
}

// Unary minus changes the sign bit of these and nothing else.
template <class T>
concept has_sign_bit =
    (std::same_as<T, float> || std::same_as<T, double>) && std::numeric_limits<T>::is_iec559;

template <has_sign_bit T>
TWISTED_DETAIL_INLINE constexpr T with_sign_bit(T x, std::int8_t of) noexcept {
  using word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
  constexpr word sign = ~(~word{0} >> 1U);
  return __builtin_bit_cast(T, __builtin_bit_cast(word, x) ^ (static_cast<word>(of) & sign));
}

}  // namespace twisted::detail
