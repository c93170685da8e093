#pragma once

// The group's operations, written without a branch on the sign of a symbol. Signs are as good as
// random, so a processor would mispredict such a branch half of the time.

#include <twisted/core/detail/constants.hpp>
#include <twisted/core/detail/floating.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// A microcontroller does not predict branches, and the plain twins take less of its flash.
inline constexpr bool prefers_branchless = is_64_bit_target;

// Returns x if `symbol` is positive, and -x if it is negative. Shifting the sign bit across the
// byte gives a mask of 0 or -1. With -1, the XOR complements x and the subtraction adds 1.
constexpr int with_sign(int x, std::int8_t symbol) noexcept {
  const int minus = symbol >> 7;
  return (x ^ minus) - minus;
}

constexpr int branchless_magnitude(std::int8_t symbol) noexcept {
  return with_sign(symbol, symbol);
}

// Returns `condition ? yes : no`. The mask is all ones or all zeros, and so lets through either all
// of the bits in which the two differ or none of them.
template <std::integral T>
constexpr T branchless_select(bool condition, T yes, T no) noexcept {
  const auto mask = static_cast<T>(T{0} - T{condition});
  return static_cast<T>(no ^ ((no ^ yes) & mask));
}

constexpr void branchless_product(const std::int8_t* p, const std::int8_t* q, int n,
                                  std::int8_t* out) noexcept {
  for (int i = 0; i != n; ++i)
    out[i] = static_cast<std::int8_t>(with_sign(q[branchless_magnitude(p[i]) - 1], p[i]));
}

// The product for a small fixed n. It first lists what each symbol v of p would take from q, and
// then needs one look-up for each position.
//
// For example, for q = 2 -1 the symbols -2, -1, 1 and 2 take 1, -2, 2 and -1.
template <std::size_t... I>
constexpr signed_permutation<sizeof...(I)> unrolled_product(
    const std::int8_t* p, const std::int8_t* q, std::index_sequence<I...> /*positions*/) noexcept {
  constexpr std::size_t n = sizeof...(I);
  const std::int8_t list[]{opposite(q[n - 1 - I])..., 0, q[I]...};
  const std::int8_t* const taken_by = list + n;
  return {written_by{}, [&](std::int8_t* out) { ((out[I] = taken_by[p[I]]), ...); }};
}

// The most symbols that fit in a 32-bit word.
inline constexpr std::size_t small_inverse_limit = 4;

// unit_bytes[4 + v] is a word with +1 or -1, as the sign of v says, in byte |v| - 1.
inline constexpr auto unit_bytes = [] {
  std::array<std::uint32_t, 2 * small_inverse_limit + 1> units{};
  for (unsigned v = 1; v <= small_inverse_limit; ++v) {
    const std::uint32_t unit = std::uint32_t{1} << (8 * (v - 1));
    units[small_inverse_limit + v] = unit;
    units[small_inverse_limit - v] = 0 - unit;
  }
  return units;
}();

// If p has v at position i, counted from 1, its inverse has i with the sign of v at position |v|.
// So the inverse, as bytes in a word, is the sum of i times the unit byte of each v. For 2 -1, that
// is 1 * 0x0100 + 2 * -0x0001, which holds the bytes -2 and 1. Reading the result from one word is
// faster than waiting for n stores of single bytes.
template <std::size_t N>
  requires(N <= small_inverse_limit)
constexpr signed_permutation<N> small_inverse(const signed_permutation<N>& p) noexcept {
  // Each byte starts at 128, so that a negative one does not borrow from its neighbour.
  constexpr std::uint32_t bias = 0x80808080;
  const std::uint32_t* unit_for = TWISTED_DETAIL_READABLE(unit_bytes).data() + small_inverse_limit;
  std::uint32_t word = bias;
  TWISTED_DETAIL_UNROLL
  for (std::uint32_t i = 0; i != N; ++i) word += (i + 1) * unit_for[p.detail_symbols[i]];
  word ^= bias;
  signed_permutation<N> q;
  TWISTED_DETAIL_UNROLL
  for (std::uint32_t i = 0; i != N; ++i)
    q.detail_symbols[i] = static_cast<std::int8_t>(word >> (8 * i));
  return q;
}

// The largest n for which a 32-bit word has a bit for each magnitude.
inline constexpr std::size_t word_determinant_limit = 31;

// The determinant is -1 if the number of inversions plus the number of minus signs is odd.
//
// Each symbol makes an inversion with every larger magnitude before it. Only the parity of their
// number matters, so the sets of those magnitudes are combined by XOR and counted once. For 3 1 2
// the sets are {}, {3} and {3}, which cancel, so the determinant is +1.
TWISTED_DETAIL_INLINE constexpr int word_determinant(const std::int8_t* p, std::size_t n) noexcept {
  std::uint32_t seen = 0;
  std::uint32_t inversions = 0;
  int signs = 0;  // negative after an odd number of minus signs
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != n; ++i) {
    const int v = p[i];
    const std::uint32_t own = std::uint32_t{1} << (v < 0 ? -v : v);
    const std::uint32_t own_and_above = 0 - own;
    signs ^= v;
    inversions ^= seen & own_and_above;
    seen |= own;
  }
  return 1 - 2 * parity(inversions ^ (signs < 0 ? 1U : 0U));
}

// A type for which unary minus changes the sign bit and nothing else.
template <class T>
concept has_sign_bit =
    (std::same_as<T, float> || std::same_as<T, double>) && std::numeric_limits<T>::is_iec559;

// Returns x if `symbol` is positive, and -x if it is negative.
template <has_sign_bit T>
constexpr T with_sign_bit(T x, std::int8_t symbol) noexcept {
  using word = word_for<T>;
  constexpr word top_bit = ~all_but_sign<T>;
  const word flip = static_cast<word>(symbol) & top_bit;  // The conversion extends the sign.
  return __builtin_bit_cast(T, __builtin_bit_cast(word, x) ^ flip);
}

}  // namespace twisted::detail
