#pragma once

// Powers, cycles and lengths in one vector register, for 4 <= n <= 16. Only where can_shuffle().

#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted::detail {

// Every period for n <= 16 divides this: it is twice the least common multiple of 1 to 16.
inline constexpr std::int32_t common_period = 1'441'440;

// For each position, 2 (length - 1) of its cycle, plus 1 if that is negative.
using cycle_codes = std::array<std::uint8_t, 16>;

#if defined(TWISTED_DETAIL_VECTORS)

// Each is below 32.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline std::size_t sum_of_first(unsigned16 lanes) noexcept {
  const auto words = __builtin_bit_cast(
      shuffled_words, lanes & __builtin_bit_cast(unsigned16, lane_numbers < std::uint8_t{N}));
  constexpr std::uint64_t ones = 0x0101010101010101U;
  return (words[0] * ones >> 56U) + (words[1] * ones >> 56U);
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> vector_power(const signed_permutation<N>& p,
                                                                std::uint32_t k) noexcept {
  auto product = __builtin_bit_cast(bytes16, lane_numbers + 1);
  for (bytes16 square = vector_of(p); k != 0; k /= 2, square = times(square, square)) {
    if (k % 2 == 1) product = times(square, product);
  }
  return permutation_in<N>(product);
}

struct cycle_lanes {
  unsigned16 codes;
  unsigned16 leads;  // all ones at the first position of each cycle
};

// All positions go round their cycles at once, and each keeps the code of its first return.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline cycle_lanes go_round(const signed_permutation<N>& p) noexcept {
  const bytes16 symbols = vector_of(p);
  const auto next = __builtin_bit_cast(unsigned16, magnitudes(symbols)) - 1;
  const auto minus = __builtin_bit_cast(unsigned16, symbols) >> 7;
  const unsigned16 home = 2 * lane_numbers;
  unsigned16 reached = home;  // twice the position, plus 1 if it has been negated
  unsigned16 lowest = home;
  unsigned16 first = ~unsigned16{};
  TWISTED_DETAIL_UNROLL
  for (std::size_t step = 0; step != N; ++step) {
    reached = keys_at(reached, next) ^ minus;
    lowest = lesser_keys(lowest, reached);
    const unsigned16 off = reached ^ home;
    const auto away = __builtin_bit_cast(unsigned16, __builtin_bit_cast(signed16, off) > 1);
    first = lesser_keys(first, (off + static_cast<std::uint8_t>(2 * step)) | away);
  }
  return {first, __builtin_bit_cast(unsigned16, lowest == home)};
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline cycle_codes vector_cycles(const signed_permutation<N>& p) noexcept {
  return __builtin_bit_cast(cycle_codes, go_round(p).codes);
}

// Each cycle's place among the lengths is the number of those that go before it. Returns how many
// there are, and leaves zeros after them.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline std::uint8_t vector_lengths(const signed_permutation<N>& p,
                                                         std::int8_t* out) noexcept {
  const cycle_lanes found = go_round(p);
  const unsigned16 minus = -(found.codes & 1);
  const unsigned16 lengths = ((((found.codes >> 1) + 1) ^ minus) - minus) & found.leads;
  const unsigned16 keys = (lengths + 32) & found.leads;
  unsigned16 places{};
  TWISTED_DETAIL_UNROLL
  for (std::uint8_t other = 0; other != N; ++other) {
    const unsigned16 theirs =
        keys_at(keys, unsigned16{} + other) - __builtin_bit_cast(unsigned16, lane_numbers > other);
    places -= __builtin_bit_cast(
        unsigned16, __builtin_bit_cast(signed16, theirs) > __builtin_bit_cast(signed16, keys));
  }
  const auto place = __builtin_bit_cast(cycle_codes, places);
  const auto length = __builtin_bit_cast(cycle_codes, lengths);
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != N; ++i) out[place[i]] = static_cast<std::int8_t>(length[i]);
  return static_cast<std::uint8_t>(sum_of_first<N>(found.leads & 1));
}

// The sum of the Gray digits in coxeter_changes, each of which counts the larger symbols before
// one.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline std::size_t vector_coxeter_length(
    const signed_permutation<N>& p) noexcept {
  const bytes16 symbols = vector_of(p);
  const auto sizes = __builtin_bit_cast(unsigned16, magnitudes(symbols));
  unsigned16 passed{};
  TWISTED_DETAIL_UNROLL
  for (std::uint8_t back = 1; back != N; ++back) {
    const auto earlier = __builtin_bit_cast(signed16, keys_at(sizes, lane_numbers - back));
    passed -= __builtin_bit_cast(unsigned16, earlier > __builtin_bit_cast(signed16, sizes));
  }
  const auto minus = __builtin_bit_cast(unsigned16, __builtin_bit_cast(signed16, symbols) < 0);
  return sum_of_first<N>((passed ^ minus) + ((std::uint8_t{2 * N + 2} - 2 * sizes) & minus));
}

#else

// Named by templates that are then never instantiated.
template <std::size_t N>
signed_permutation<N> vector_power(const signed_permutation<N>& p, std::uint32_t k) noexcept;
template <std::size_t N>
cycle_codes vector_cycles(const signed_permutation<N>& p) noexcept;
template <std::size_t N>
std::uint8_t vector_lengths(const signed_permutation<N>& p, std::int8_t* out) noexcept;
template <std::size_t N>
std::size_t vector_coxeter_length(const signed_permutation<N>& p) noexcept;

#endif

// A bit for each prime power that can divide a cycle's period, so that a union is a common
// multiple.
struct period_tables {
  std::uint16_t powers_in[32]{};  // by a cycle's code
  std::uint8_t twos[32]{};        // by the low five bits
  std::uint16_t odd[64]{};        // by the rest

  constexpr period_tables() noexcept {
    constexpr unsigned powers[]{2, 4, 8, 16, 32, 3, 9, 5, 7, 11, 13};
    constexpr unsigned primes[]{2, 2, 2, 2, 2, 3, 3, 5, 7, 11, 13};
    for (unsigned k = 0; k != 64; ++k) {
      unsigned even_part = 1;
      unsigned odd_part = 1;
      unsigned found = 0;
      for (unsigned bit = 0; bit != 11; ++bit) {
        if (bit < 5 && (k >> bit & 1U) != 0) even_part *= primes[bit];
        if (bit >= 5 && (k >> (bit - 5) & 1U) != 0) odd_part *= primes[bit];
        if ((k / 2 + 1) * (k % 2 + 1) % powers[bit] == 0) found |= 1U << bit;
      }
      odd[k] = static_cast<std::uint16_t>(odd_part);
      if (k < 32)
        twos[k] = static_cast<std::uint8_t>(even_part),
        powers_in[k] = static_cast<std::uint16_t>(found);
    }
  }
};

template <std::same_as<period_tables> Tables>
inline constexpr Tables made_when_used{};

template <std::size_t N>
TWISTED_DETAIL_INLINE inline std::uint64_t period_from(const cycle_codes& codes) noexcept {
  const auto& tables = made_when_used<std::conditional_t<N != 0, period_tables, void>>;
  unsigned powers = 0;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != N; ++i) powers |= tables.powers_in[codes[i]];
  return std::uint64_t{tables.twos[powers % 32]} * tables.odd[powers / 32];
}

}  // namespace twisted::detail
