#pragma once

// The tuned compile-time path: the bytes of table<N> for 4 <= n <= 7. It gives what applying the
// twists one by one would give, in far fewer steps of constant evaluation.
//
// The order is 2^n rows of n! entries (see twists.hpp). Row r + 2 has the same arrangements as row
// r, and differs only in the signs of the two symbols that were 1-twisted in between. Negating a
// given symbol is an XOR with a fixed byte: 3 is 0x03 and -3 is 0xFD, so 0xFE turns each into the
// other. The bytes of row r + 2 are therefore those of row r XOR a mask, which a constant
// evaluation can apply to eight or more bytes at a time.
//
// So the steps are: make row 0, pack it with row 1 into the first pair of rows, make the masks, and
// derive each later pair from the one before.

#include <twisted/generate/detail/rows/twists.hpp>
#include <twisted/platform/builtins.hpp>

namespace twisted::detail {

// From this n, a pair of rows fills a whole number of 64-bit words.
inline constexpr std::size_t least_size_for_rows = 4;
// The next table would have 82 million bytes.
inline constexpr std::size_t row_table_limit = 7;

inline constexpr std::uint64_t one_in_each_byte = 0x0101010101010101U;

// The byte for -Symbol, and the byte that turns Symbol and -Symbol into each other by XOR.
template <std::size_t Symbol>
inline constexpr std::uint64_t negative_byte = 256 - Symbol;
template <std::size_t Symbol>
inline constexpr std::uint64_t negating_byte = Symbol ^ negative_byte<Symbol>;

// A row with one entry in each word, and the entry's first symbol in the low byte.
template <std::size_t N>
struct entry_words {
  std::uint64_t at[factorial(N)];
};

// Row 0. Symbol N sweeps through each entry of the row for N - 1. It starts from the right, and
// each step to the left negates both it and the symbol that it passes. So 1 2 gives 1 2 3, then
// 1 -3 -2, then 3 -1 -2.
template <std::size_t N>
inline constexpr entry_words<N> first_row = [] {
  constexpr std::uint64_t entry_bytes = ~(~0ULL << (8 * N));
  entry_words<N> row{};
  std::uint64_t* out = row.at;
  bool leftwards = true;
  for (const std::uint64_t rest : first_row<N - 1>.at) {
    // The smaller symbols once N has passed them: negated, and one place further right. No symbol
    // is 0, so negating all the bytes at once carries nothing from one to the next.
    const std::uint64_t passed = ((~rest + one_in_each_byte) << 8U) & entry_bytes;
    for (std::size_t k = 0; k < N; ++k) {
      const std::size_t position = leftwards ? N - 1 - k : k;
      const std::uint64_t from_here = ~0ULL << (8 * position);  // the bytes from N's own up
      const std::uint64_t own = (N - position) % 2 == 1 ? N : negative_byte<N>;
      *out++ = (rest & ~from_here) | (own << (8 * position)) | (passed & (from_here << 8U));
    }
    leftwards = !leftwards;
  }
  return row;
}();
template <>
inline constexpr entry_words<0> first_row<0>{};

// The bytes of two consecutive rows, in the widest unit that a constant evaluation can process.
template <std::size_t N>
struct row_pair {
  static constexpr std::size_t words = 2 * factorial(N) * N / 8;
  using lane = typename constant_lane<words>::type;
  lane at[words * 8 / sizeof(lane)];
};

inline constexpr bool is_little_endian =
    __builtin_bit_cast(std::uint16_t, (std::array<std::uint8_t, 2>{1, 0})) == 1;

constexpr std::uint64_t with_bytes_reversed(std::uint64_t word) noexcept {
  std::uint64_t reversed = 0;
  for (unsigned shift = 0; shift != 64; shift += 8)
    reversed = (reversed << 8U) | ((word >> shift) & 0xFFU);
  return reversed;
}

// Rows 0 and 1, with no gaps between the entries. Row 1 is row 0 backwards, with N negated.
template <std::size_t N>
inline constexpr row_pair<N> first_pair = [] {
  struct {
    std::uint64_t at[row_pair<N>::words];
  } packed{};
  std::uint64_t* out = packed.at;
  constexpr std::size_t length = factorial(N);
  std::size_t filled = 0;  // bits of *out
  for (std::size_t k = 0; k < 2 * length; ++k) {
    std::uint64_t entry = first_row<N>.at[k < length ? k : 2 * length - 1 - k];
    if (k >= length) {
      // Row 1 starts with N on the right, as row 0 does, so N's zigzag simply continues.
      const std::size_t position = (k / N) % 2 == 0 ? N - 1 - k % N : k % N;
      entry ^= negating_byte<N> << (8 * position);
    }
    *out |= entry << filled;
    filled += 8 * N;
    if (filled < 64) continue;
    // The word is full, and whatever did not fit starts the next one.
    filled -= 64;
    ++out;
    if (filled != 0) *out = entry >> (8 * N - filled);
  }
  if constexpr (!is_little_endian) {  // The first symbol belongs at the lowest address.
    for (std::uint64_t& word : packed.at) word = with_bytes_reversed(word);
  }
  return __builtin_bit_cast(row_pair<N>, packed);
}();

// What to XOR into a pair of rows to negate the symbols N and Symbol wherever they stand. For N = 4
// and Symbol = 3, the entry 1 -4 -3 2 gets the bytes 00 F8 FE 00.
template <std::size_t N, std::size_t Symbol>
inline constexpr row_pair<N> row_mask = [] {
  constexpr std::uint64_t ones = one_in_each_byte;
  row_pair<N> mask = first_pair<N>;
  for (auto& bytes : mask.at) {
    // Each of these has 1 in the bytes where its condition holds, and 0 in the others.
    const auto is_negative_byte = (bytes >> 7U) & ones;
    const auto magnitudes = (bytes ^ (is_negative_byte * 0xFF)) + is_negative_byte;
    // XOR leaves 0 in the bytes that match. Adding 127 sets the top bit of every other byte.
    const auto is_n = (~((magnitudes ^ (N * ones)) + 127 * ones) >> 7U) & ones;
    const auto is_other = (~((magnitudes ^ (Symbol * ones)) + 127 * ones) >> 7U) & ones;
    bytes = (is_n * negating_byte<N>) | (is_other * negating_byte<Symbol>);
  }
  return mask;
}();

// XORs a mask into the rows. One long initialiser is cheaper to evaluate than a loop.
template <std::size_t N, std::size_t... I>
constexpr row_pair<N> masked(const row_pair<N>& rows, const row_pair<N>& mask,
                             std::index_sequence<I...> /*lanes*/) {
  return {{(rows.at[I] ^ mask.at[I])...}};
}

// Rows 2 * Pair and 2 * Pair + 1. Each pair is a variable, and so has a budget of its own.
template <std::size_t N, std::size_t Pair>
inline constexpr row_pair<N> rows_at =
    detail::masked(rows_at<N, Pair - 1>, row_mask<N, closing_symbol(N, 2 * Pair - 1)>,
                   std::make_index_sequence<std::extent_v<decltype(row_pair<N>::at)>>{});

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
