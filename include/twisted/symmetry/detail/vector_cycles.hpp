#pragma once

// Powers, cycles and lengths in one vector register, for 4 <= n <= 16. They may be called only if
// can_shuffle(). Their plain twins are in cycles.hpp and distances.hpp.

#include <twisted/group/detail/vector_algebra.hpp>
#include <twisted/platform/byte_vector.hpp>

namespace twisted::detail {

// Every period for n <= 16 divides this: it is twice the least common multiple of 1 to 16.
inline constexpr std::int32_t common_period = 1'441'440;

#if defined(TWISTED_DETAIL_VECTORS)

// The sum of the first N lanes, each of which must be below 32. Multiplying a word by `ones` adds
// all of its bytes into the top one.
template <std::size_t N>
inline std::size_t sum_of_first(byte_vector lanes) noexcept {
  constexpr std::uint64_t ones = 0x0101010101010101U;
  constexpr unsigned top_byte = 56;
  const word_pair words = as_words(lanes & where_greater(in_every_lane(N), lane_numbers));
  return ((words[0] * ones) >> top_byte) + ((words[1] * ones) >> top_byte);
}

// The k-th power of p, by repeated squaring.
template <std::size_t N>
inline signed_permutation<N> vector_power(const signed_permutation<N>& p,
                                          std::uint32_t k) noexcept {
  byte_vector product = lane_numbers + 1;  // the identity
  for (byte_vector square = vector_of(p); k != 0; k /= 2) {
    if (k % 2 == 1) product = times(square, product);
    square = times(square, square);
  }
  return permutation_in<N>(product);
}

// A cycle's code is 2 * (length - 1), plus 1 if the cycle is negative.
struct cycle_lanes {
  byte_vector codes;  // for each position, the code of its cycle
  byte_vector leads;  // a mask of the positions that are the lowest in their cycles
};

// Every position follows its cycle at the same time, and notes when it first comes back. For 2 -1
// 3, positions 0 and 1 come back negated at the second step, and so have the code 3. Position 2
// comes back at once, and has the code 0.
template <std::size_t N>
inline cycle_lanes follow_cycles(const signed_permutation<N>& p) noexcept {
  const byte_vector symbols = vector_of(p);
  const byte_vector next = magnitudes(symbols) - 1;
  const byte_vector sign_bits = symbols >> 7;
  const byte_vector home = 2 * lane_numbers;
  byte_vector reached = home;  // twice the position reached, plus 1 after an odd number of signs
  byte_vector lowest = home;
  byte_vector codes = ~byte_vector{};
  TWISTED_DETAIL_UNROLL
  for (std::size_t step = 0; step != N; ++step) {
    reached = select_bytes(reached, next) ^ sign_bits;
    lowest = lesser_bytes(lowest, reached);
    const byte_vector off = reached ^ home;  // In a lane that is back home, only the sign remains.
    const byte_vector away = where_greater(off, in_every_lane(1));
    const byte_vector code = off + static_cast<std::uint8_t>(2 * step);
    codes = lesser_bytes(codes, code | away);  // A lane that is away offers 255, which never wins.
  }
  return {codes, where_equal(lowest, home)};
}

// Writes the signed lengths of the cycles to `out` in descending order, followed by zeros up to N
// elements, and returns the number of cycles. It sorts by counting: the place of each length is the
// number of lengths that must come before it.
template <std::size_t N>
inline std::uint8_t vector_lengths(const signed_permutation<N>& p, std::int8_t* out) noexcept {
  const cycle_lanes found = follow_cycles(p);
  const byte_vector negative = -(found.codes & 1);
  const byte_vector lengths = negated_where((found.codes >> 1) + 1, negative) & found.leads;
  // The bias puts every length, from -16 up, above the 0 of a lane that does not lead a cycle.
  constexpr std::uint8_t bias = 32;
  const byte_vector keys = (lengths + bias) & found.leads;
  byte_vector places{};
  TWISTED_DETAIL_UNROLL
  for (std::uint8_t other = 0; other != N; ++other) {
    // Lanes after `other` see its key raised by one, which breaks ties by position.
    const byte_vector later = where_greater(lane_numbers, in_every_lane(other));
    const byte_vector theirs = select_bytes(keys, in_every_lane(other)) - later;
    places -= where_greater(theirs, keys);
  }
  const auto place = as_array<std::uint8_t>(places);
  const auto length = as_array<std::int8_t>(lengths);
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != N; ++i) out[place[i]] = length[i];
  return static_cast<std::uint8_t>(sum_of_first<N>(found.leads & 1));
}

// The sum of the Gray digits of coxeter_changes. If k larger symbols stand before symbol v, its
// digit is k where v is positive, and 2 * (n + 1 - |v|) - 1 - k where it is negative.
template <std::size_t N>
inline std::size_t vector_coxeter_length(const signed_permutation<N>& p) noexcept {
  const byte_vector symbols = vector_of(p);
  const byte_vector sizes = magnitudes(symbols);
  byte_vector larger_before{};
  TWISTED_DETAIL_UNROLL
  for (std::uint8_t back = 1; back != N; ++back) {
    // An index before the first lane wraps past 128, and so selects 0.
    const byte_vector earlier = select_bytes(sizes, lane_numbers - back);
    larger_before -= where_greater(earlier, sizes);
  }
  const byte_vector negative = where_negative(symbols);
  const byte_vector bases = std::uint8_t{2 * (N + 1)} - 2 * sizes;
  // XOR with the mask turns k into -1 - k.
  return sum_of_first<N>((larger_before ^ negative) + (bases & negative));
}

// Finds a least common multiple without dividing. A period is represented by the set of the prime
// powers that divide it, one bit each, and the least common multiple is then the union of the sets.
// For example, 4 is {2, 4} and 6 is {2, 3}. Their union gives 2 * 2 * 3, which is 12.
template <std::size_t N>
struct period_tables {
  // The period of a cycle is at most 32, and odd only up to 16. Each power contributes its prime.
  // Clang 14 to 19 cannot read these arrays in a constant expression unless their length is written
  // out. Clang 22 can.
  static constexpr unsigned even_bits = 5;
  static constexpr unsigned odd_bits = 6;
  static constexpr unsigned powers[even_bits + odd_bits]{2, 4, 8, 16, 32, 3, 9, 5, 7, 11, 13};
  static constexpr unsigned primes[even_bits + odd_bits]{2, 2, 2, 2, 2, 3, 3, 5, 7, 11, 13};

  std::uint16_t set_for[2 * N]{};  // indexed by a cycle's code
  // The number that a set stands for is looked up in two parts, which keeps the tables small.
  std::uint8_t even_part[1U << even_bits]{};
  std::uint16_t odd_part[1U << odd_bits]{};

  constexpr period_tables() noexcept {
    for (unsigned code = 0; code != 2 * N; ++code) {
      const unsigned length = code / 2 + 1;
      set_for[code] = set_of(code % 2 == 1 ? 2 * length : length);
    }
    for (unsigned set = 0; set != 1U << even_bits; ++set)
      even_part[set] = static_cast<std::uint8_t>(number_for(set));
    for (unsigned set = 0; set != 1U << odd_bits; ++set)
      odd_part[set] = static_cast<std::uint16_t>(number_for(set << even_bits));
  }

 private:
  static constexpr std::uint16_t set_of(unsigned period) noexcept {
    unsigned set = 0;
    for (unsigned bit = 0; bit != even_bits + odd_bits; ++bit) {
      if (period % powers[bit] == 0) set |= 1U << bit;
    }
    return static_cast<std::uint16_t>(set);
  }

  static constexpr unsigned number_for(unsigned set) noexcept {
    unsigned number = 1;
    for (unsigned bit = 0; bit != even_bits + odd_bits; ++bit) {
      if (((set >> bit) & 1U) != 0) number *= primes[bit];
    }
    return number;
  }
};

template <std::size_t N>
inline constexpr period_tables<N> periods{};

template <std::size_t N>
inline std::uint64_t vector_period(const signed_permutation<N>& p) noexcept {
  const auto codes = as_array<std::uint8_t>(follow_cycles(p).codes);
  unsigned set = 0;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != N; ++i) set |= periods<N>.set_for[codes[i]];
  constexpr unsigned even_sets = 1U << period_tables<N>::even_bits;
  return std::uint64_t{periods<N>.even_part[set % even_sets]} *
         periods<N>.odd_part[set / even_sets];
}

#else

// These are declared only so that discarded `if constexpr` branches can name them.
template <std::size_t N>
signed_permutation<N> vector_power(const signed_permutation<N>& p, std::uint32_t k) noexcept;
template <std::size_t N>
std::uint8_t vector_lengths(const signed_permutation<N>& p, std::int8_t* out) noexcept;
template <std::size_t N>
std::size_t vector_coxeter_length(const signed_permutation<N>& p) noexcept;
template <std::size_t N>
std::uint64_t vector_period(const signed_permutation<N>& p) noexcept;

#endif

}  // namespace twisted::detail
