#pragma once

// Ranking in plain changes, twisted or not, in one vector register. It finds the same digits as
// word_rank() (see rank.hpp), but for all the symbols at once: lane m is about the symbol m + 1.
//
// For example, take -3 1 2. The symbols' positions are 1, 2 and 0. A symbol's Gray digit counts the
// earlier lanes that have a later position, which gives 0, 0 and 2.

#include <twisted/generate/detail/ranks/rank.hpp>
#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted::detail {

// Without signs word_rank() has less to do, and is as fast for four symbols.
template <bool Twisted, std::size_t N>
inline constexpr bool ranks_in_a_vector = fits_a_vector<N> && (Twisted || N > 4);

#if defined(TWISTED_DETAIL_VECTORS)

// Lane m of the result is lane m - distance, or 0 if there is none.
inline byte_vector shifted_up(byte_vector bytes, std::size_t distance) noexcept {
  return select_bytes(bytes, lane_numbers - static_cast<std::uint8_t>(distance));
}

// Compares each position with those at every distance below it. Up to n = 8, the lower half of the
// lanes takes the odd distances and the upper half the even ones.
template <std::size_t N>
inline byte_vector gray_digits(byte_vector positions) noexcept {
  constexpr std::uint8_t half = vector_bytes / 2;
  constexpr bool shared = N <= half;
  const byte_vector own = shared ? select_bytes(positions, lane_numbers % half) : positions;
  const byte_vector origin = shared ? lane_numbers % half - lane_numbers / half : lane_numbers;
  byte_vector digits{};
  TWISTED_DETAIL_UNROLL
  for (std::size_t distance = 1; distance < N; distance += shared ? 2 : 1)
    digits -=
        where_greater(select_bytes(positions, origin - static_cast<std::uint8_t>(distance)), own);
  return shared ? digits + select_bytes(digits, lane_numbers | half) : digits;
}

// A digit runs backwards if those in the lanes below it have an odd sum. Digit m is then m less its
// Gray digit.
template <std::size_t N>
inline byte_vector counting_digits(byte_vector gray) noexcept {
  byte_vector running = gray;
  TWISTED_DETAIL_UNROLL
  for (std::size_t distance = 1; distance < N; distance *= 2)
    running ^= shifted_up(running, distance);
  const byte_vector backwards = where_equal((running ^ gray) & 1, in_every_lane(1));
  return negated_where(gray, backwards) + (lane_numbers & backwards);
}

// Digit m has the base m + 1, and the first is the most significant. These weights join the digits
// in pairs, the pairs in fours, and the fours in one number. A lane from N up has the weight 0.
template <std::size_t N>
struct lane_weights {
  std::array<std::uint8_t, 16> in_pair{};
  std::array<std::uint16_t, 8> in_four{};
  std::array<std::uint64_t, 4> in_all{};

  constexpr lane_weights() noexcept {
    for (std::size_t m = 0; m != N; ++m) {
      in_pair[m] = static_cast<std::uint8_t>(place_value(m, 1, 2));
      in_four[m / 2] = static_cast<std::uint16_t>(place_value(m, 2, 4));
      in_all[m / 4] = place_value(m, 4, 16);
    }
  }

  // Lane m is in a group of `inner` lanes, within one of `outer` lanes. This is the product of the
  // bases from the end of the first group to the end of the second.
  static constexpr std::uint64_t place_value(std::size_t m, std::size_t inner,
                                             std::size_t outer) noexcept {
    const auto end_of = [m](std::size_t size) { return smaller(N, (m / size + 1) * size); };
    return factorial(end_of(outer)) / factorial(end_of(inner));
  }
};

// The row, as in word_rank(). `fetched` has each symbol, with its sign, in the lane of its
// magnitude.
template <std::size_t N>
inline unsigned row_of(byte_vector positions, byte_vector fetched) noexcept {
  // Only the top bit of each lane matters, so whole words can be shifted, which x86 does faster.
  const byte_vector parities = as_bytes(as_words(positions + lane_numbers) << 7) ^ fetched;
  unsigned row = top_bits(select_bytes(parities, std::uint8_t{N - 1} - lane_numbers));
  TWISTED_DETAIL_UNROLL
  for (std::size_t distance = 1; distance < N; distance *= 2) row ^= row >> distance;
  return row;
}

template <bool Twisted, std::size_t N>
TWISTED_DETAIL_NOINLINE TWISTED_DETAIL_COLD std::uint64_t rank_without_shuffles(
    byte_vector symbols) noexcept {
  return word_rank<Twisted, N>(as_array<std::int8_t>(symbols).data(), N);
}

// Returns the rank of p, or no_rank if its bytes are not an entry.
template <bool Twisted, std::size_t N>
inline std::uint64_t vector_rank(const signed_permutation<N>& p) noexcept {
  const byte_vector symbols = vector_of(p);
  if (!TWISTED_DETAIL_LIKELY(can_shuffle())) return rank_without_shuffles<Twisted, N>(symbols);

  // If a magnitude is missing, then whatever position is found for it holds something else.
  const byte_vector positions = positions_of<N>(keys_of(symbols));
  const byte_vector fetched = select_bytes(symbols, positions);
  const unsigned found =
      top_bits(where_equal(Twisted ? magnitudes(fetched) : fetched, lane_numbers + 1));
  constexpr unsigned all = (1U << N) - 1;
  if ((found & all) != all) return no_rank;

  static constexpr lane_weights<N> weights;
  const auto fours = weighted_sums(counting_digits<N>(gray_digits<N>(positions)), weights.in_pair,
                                   weights.in_four);
  const std::uint64_t offset = fours[0] * weights.in_all[0] + fours[1] * weights.in_all[1] +
                               fours[2] * weights.in_all[2] + fours[3] * weights.in_all[3];
  if constexpr (!Twisted) return offset;

  // An odd row runs backwards, so its rank is (row + 1) * n! - 1 - offset. The XOR with all ones
  // gives -1 - offset.
  const std::uint64_t row = row_of<N>(positions, fetched);
  const std::uint64_t odd = row & 1U;
  constexpr std::uint64_t arrangements = factorial(N);
  return (row + odd) * arrangements + (offset ^ (0 - odd));
}

#else

// This is declared only so that a discarded `if constexpr` branch can name it.
template <bool Twisted, std::size_t N>
std::uint64_t vector_rank(const signed_permutation<N>& p) noexcept;

#endif

// Returns the rank of p, or no_rank if its bytes are not an entry, in the fastest way for its size.
template <bool Twisted, std::size_t N>
constexpr std::uint64_t fixed_size_rank(const signed_permutation<N>& p) noexcept {
  if constexpr (ranks_in_a_vector<Twisted, N>) {
    // A compiler can work out word_rank() of a constant, but not the vector instructions.
    if (!TWISTED_DETAIL_IS_KNOWN(p.detail_symbols[0]) && !__builtin_is_constant_evaluated())
      return vector_rank<Twisted>(p);
  }
  return word_rank<Twisted, N>(p.detail_symbols, N);
}

}  // namespace twisted::detail
