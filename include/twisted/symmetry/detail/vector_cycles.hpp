#pragma once

// Powers and cycles in one vector register, for 4 <= n <= 16. Only where can_shuffle().

#include <twisted/group/detail/branchless.hpp>
#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted::detail {

// Every period for n <= 16 divides this: it is twice the least common multiple of 1 to 16.
inline constexpr std::int32_t common_period = 1'441'440;

// For each position, 2 (length - 1) of its cycle, plus 1 if that is negative.
using cycle_codes = std::array<std::uint8_t, 16>;

#if defined(TWISTED_DETAIL_VECTORS)

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> vector_power(const signed_permutation<N>& p,
                                                                std::uint32_t k) noexcept {
  auto product = __builtin_bit_cast(bytes16, lane_numbers + 1);
  for (bytes16 square = vector_of(p); k != 0; k /= 2, square = times(square, square)) {
    if (k % 2 == 1) product = times(square, product);
  }
  return permutation_in<N>(product);
}

// All positions go round their cycles at once, and each keeps the code of its first return.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline cycle_codes vector_cycles(const signed_permutation<N>& p) noexcept {
  const bytes16 symbols = vector_of(p);
  const auto next = __builtin_bit_cast(unsigned16, magnitudes(symbols)) - 1;
  const auto minus = __builtin_bit_cast(unsigned16, symbols) >> 7;
  unsigned16 reached = 2 * lane_numbers;  // twice the position, plus 1 if it has been negated
  unsigned16 first = ~unsigned16{};
  TWISTED_DETAIL_UNROLL
  for (std::size_t step = 0; step != N; ++step) {
    reached = keys_at(reached, next) ^ minus;
    const unsigned16 off = reached ^ 2 * lane_numbers;
    const auto away = __builtin_bit_cast(unsigned16, (off & 0xFE) != 0);
    first = lesser_keys(first, (off + static_cast<std::uint8_t>(2 * step)) | away);
  }
  return __builtin_bit_cast(cycle_codes, first);
}

#else

// Named by templates that are then never instantiated.
template <std::size_t N>
signed_permutation<N> vector_power(const signed_permutation<N>& p, std::uint32_t k) noexcept;
template <std::size_t N>
cycle_codes vector_cycles(const signed_permutation<N>& p) noexcept;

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

// A counting sort, in which a cycle of length k is counted k times. Returns how many cycles there
// are.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline std::uint8_t lengths_from(const cycle_codes& codes,
                                                       std::int8_t* lengths) noexcept {
  std::uint8_t positions[33]{};  // by signed length, from -16
  std::uint64_t present = 0;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = 0; i != N; ++i) {
    const int length = with_sign(codes[i] / 2 + 1, static_cast<std::int8_t>(codes[i] << 7U));
    ++positions[16 + length];
    present |= std::uint64_t{1} << (16 - length);
  }
  std::uint8_t count = 0;
  while (present != 0) {
    const int length = 16 - TWISTED_DETAIL_TRAILING_ZEROS(present);
    lengths[count++] = static_cast<std::int8_t>(length);
    positions[16 + length] = static_cast<std::uint8_t>(positions[16 + length] - magnitude(length));
    present &= present - (positions[16 + length] == 0 ? 1 : 0);
  }
  return count;
}

}  // namespace twisted::detail
