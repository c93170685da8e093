#pragma once

// Ranks as mixed-radix numbers. Digit 0 has the first base and changes fastest.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// size() bases, read as bases[0], bases[1], ... A std::span<const int> is one such list.
template <class Bases>
concept base_list = requires(const Bases& bases, std::size_t j) {
  { bases.size() } -> std::convertible_to<std::size_t>;
  { bases[j] } -> std::convertible_to<int>;
};

// Writes the digits of `rank`. False if it is negative or not below the product of the bases.
template <integer Rank>
constexpr bool split_rank(const Rank& rank, const base_list auto& bases, int* digits) {
  using wide = widened<Rank>;
  if (is_negative(rank)) return false;
  auto rest = static_cast<wide>(rank);
  for (std::size_t j = 0; j < bases.size(); ++j) {
    const auto base = static_cast<wide>(bases[j]);
    digits[j] = static_cast<int>(static_cast<wide>(rest % base));
    rest /= base;
  }
  return rest == wide{0};
}

// Whether the counter can go up by `steps`. Working on the digits, it cannot overflow at any rank.
constexpr bool has_room(const base_list auto& bases, const int* digits, std::size_t steps) {
  for (std::size_t j = 0; j < bases.size() && steps != 0; ++j) {
    steps = (steps + static_cast<std::size_t>(digits[j])) / static_cast<std::size_t>(bases[j]);
  }
  return steps == 0;
}

// The product of the bases must fit in Rank.
template <integer Rank>
constexpr Rank join_rank(const base_list auto& bases, const int* digits) {
  using wide = widened<Rank>;
  wide rank{0};
  for (std::size_t j = bases.size(); j-- > 0;) {
    rank = rank * static_cast<wide>(bases[j]) + static_cast<wide>(digits[j]);
  }
  return static_cast<Rank>(rank);
}

// The product of the bases, or 0 if it does not fit in Count.
template <integer Count>
constexpr Count product_or_zero(const base_list auto& bases) {
  Count product{1};
  for (std::size_t j = 0; j < bases.size(); ++j) {
    if (!multiply(product, bases[j])) return Count{0};
  }
  return product;
}

enum class numeral : std::uint8_t { counting, gray };

// Converts digits to the other numeral. In the reflected Gray code a digit runs backwards exactly
// when the Gray digits above it have an odd sum.
constexpr void reflect(numeral into, const base_list auto& bases, int* digits) {
  bool backwards = false;
  for (std::size_t j = bases.size(); j-- > 0;) {
    const int given = digits[j];
    if (backwards) digits[j] = bases[j] - 1 - given;
    backwards ^= ((into == numeral::gray ? digits[j] : given) & 1) != 0;
  }
}

}  // namespace twisted::detail
