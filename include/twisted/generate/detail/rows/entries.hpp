#pragma once

// The tuned compile-time path for twisted plain changes, which is 2^n rows of n! entries.
//
// Row r + 2 holds the same arrangements as row r, and differs from it only in the signs of the two
// symbols that were 1-twisted in between. For a symbol v, v XOR -v is a constant byte. So the bytes
// of row r + 2 are those of row r XOR a mask, and a constant evaluation can take eight or more at a
// time. Rows are taken in pairs, an even one with the odd one after it.

#include <twisted/generate/detail/rows/twists.hpp>

namespace twisted::detail {

inline constexpr std::size_t row_table_limit = 7;

// One entry to a word, its first symbol in the low byte, so n is at most 8.
template <std::size_t N>
struct entry_words {
  std::uint64_t at[factorial(N)];
};

// Row 0. Symbol N sweeps through each entry of the row for N - 1, negating the symbols it passes.
template <std::size_t N>
inline constexpr entry_words<N> first_row = [] {
  entry_words<N> row{};
  std::uint64_t* out = row.at;
  bool leftwards = true;
  for (const std::uint64_t rest : first_row<N - 1>.at) {
    // No symbol is 0, so negating all bytes at once carries nothing from one into the next.
    const std::uint64_t passed = (~rest + 0x0101010101010101U) << 8U & ~(~0ULL << (8 * N));
    for (std::size_t k = 0; k < N; ++k) {
      const std::size_t at = 8 * (leftwards ? N - 1 - k : k);
      *out++ = (rest & ~(~0ULL << at)) | (passed & ~0ULL << 8U << at) |
               std::uint64_t{(N - at / 8) % 2 == 1 ? N : 256 - N} << at;
    }
    leftwards = !leftwards;
  }
  return row;
}();
template <>
inline constexpr entry_words<0> first_row<0>{};

// The bytes of a pair of rows. From n = 4 they fill whole words.
template <std::size_t N>
struct row_pair {
  static constexpr std::size_t words = 2 * factorial(N) * N / 8;
  using lane = typename constant_lane<words>::type;
  lane at[words * 8 / sizeof(lane)];
};

// Rows 0 and 1, without the gaps between entries. Row 1 is row 0 backwards, with N negated.
template <std::size_t N>
inline constexpr row_pair<N> first_pair = [] {
  struct {
    std::uint64_t at[row_pair<N>::words];
  } dense{};
  std::uint64_t* out = dense.at;
  constexpr std::size_t length = factorial(N);
  constexpr std::uint64_t negates_n = N ^ (256 - N);
  std::size_t shift = 0;
  for (std::size_t k = 0; k < 2 * length; ++k) {
    // Row 1 starts with N on the right, as row 0 does, so N zigzags with period 2N throughout.
    const std::uint64_t entry = k < length
                                    ? first_row<N>.at[k]
                                    : first_row<N>.at[2 * length - 1 - k] ^
                                          negates_n << 8 * (k / N % 2 == 0 ? N - 1 - k % N : k % N);
    *out |= entry << shift;
    shift += 8 * N;
    if (shift < 64) continue;
    shift -= 64;
    ++out;
    if (shift != 0) *out = entry >> (8 * N - shift);
  }
  if constexpr (__builtin_bit_cast(std::uint16_t, (std::array<std::uint8_t, 2>{1, 0})) != 1) {
    for (std::uint64_t& bytes : dense.at) {  // The first symbol goes to the lowest address.
      const std::uint64_t low_first = bytes;
      for (unsigned at = 0; at != 64; at += 8) bytes = bytes << 8U | (low_first >> at & 255U);
    }
  }
  return __builtin_bit_cast(row_pair<N>, dense);
}();

// What to XOR into a pair to negate symbols N and Symbol wherever they stand.
template <std::size_t N, std::size_t Symbol>
inline constexpr row_pair<N> row_mask = [] {
  constexpr std::uint64_t ones = 0x0101010101010101U;
  row_pair<N> mask = first_pair<N>;
  for (auto& bytes : mask.at) {
    const auto negative = bytes >> 7U & ones;
    const auto magnitudes = (bytes ^ negative * 255) + negative;
    // Adding 127 to a byte leaves its top bit clear only if it was 0.
    bytes = (~((magnitudes ^ N * ones) + 127 * ones) >> 7U & ones) * (N ^ (256 - N)) |
            (~((magnitudes ^ Symbol * ones) + 127 * ones) >> 7U & ones) * (Symbol ^ (256 - Symbol));
  }
  return mask;
}();

// Each pair is a variable, so that it has an evaluation budget of its own. A loop is cheaper for
// Clang, and one long initialiser for GCC.
#if !defined(TWISTED_DETAIL_GCC)
template <std::size_t N, std::size_t Pair>
inline constexpr row_pair<N> rows_at = [] {
  row_pair<N> rows = rows_at<N, Pair - 1>;
  const auto* mask = row_mask<N, closing_symbol(N, 2 * Pair - 1)>.at;
  for (auto& bytes : rows.at) bytes ^= *mask++;
  return rows;
}();
#else
template <std::size_t N, std::size_t... I>
constexpr row_pair<N> masked(const row_pair<N>& rows, const row_pair<N>& mask,
                             std::index_sequence<I...> /*lanes*/) {
  return {{(rows.at[I] ^ mask.at[I])...}};
}

template <std::size_t N, std::size_t Pair>
inline constexpr row_pair<N> rows_at =
    detail::masked(rows_at<N, Pair - 1>, row_mask<N, closing_symbol(N, 2 * Pair - 1)>,
                   std::make_index_sequence<std::extent_v<decltype(row_pair<N>::at)>>{});
#endif

template <std::size_t N>
inline constexpr row_pair<N> rows_at<N, 0> = first_pair<N>;

template <std::size_t N>
struct row_image {
  row_pair<N> pairs[std::size_t{1} << (N - 1)];
};

// The bytes of table<N>.
template <std::size_t N, class Pairs = std::make_index_sequence<std::size_t{1} << (N - 1)>>
inline constexpr row_image<N> all_rows{};
template <std::size_t N, std::size_t... Pair>
inline constexpr row_image<N> all_rows<N, std::index_sequence<Pair...>>{{rows_at<N, Pair>...}};

}  // namespace twisted::detail
