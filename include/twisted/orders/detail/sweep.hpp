#pragma once

// What plain changes and twisted plain changes share: symbols that sweep past their neighbours.

#include <twisted/core/negate.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Finds a symbol in constant time. The largest symbol makes nearly every move, so the others'
// places are kept as if it were absent, and its moves update one number.
template <std::size_t Capacity>
class sweep_memory {
 public:
  constexpr sweep_memory() = default;

  constexpr explicit sweep_memory(std::span<const std::int8_t> entry) noexcept {
    std::uint8_t place = 0;
    for (const std::int8_t symbol : entry) {
      if (magnitude(symbol) == entry.size()) {
        largest_ = place;
      } else {
        places_[magnitude(symbol)] = place++;
      }
    }
  }

  [[nodiscard]] constexpr std::size_t position(std::size_t n, std::size_t symbol) const noexcept {
    return symbol == n ? largest_ : position_of_smaller(symbol);
  }

  // Exchanges symbol n - |j| + 1 with its left (j > 0) or right neighbour, and returns the lower
  // of their positions.
  template <bool Negate>
  constexpr std::size_t exchange(std::span<std::int8_t> symbols, int j) noexcept {
    std::int8_t* const entry = symbols.data();
    std::size_t from = largest_;
    std::size_t to = from - static_cast<std::size_t>(j);
    if (j == 1 || j == -1) [[likely]] {
      largest_ = to;
    } else {
      const std::size_t symbol = symbols.size() + 1 - magnitude(j);
      from = position_of_smaller(symbol);
      to = j > 0 ? from - 1 : from + 1;
      std::ranges::swap(places_[symbol], places_[magnitude(entry[to])]);
    }
    const std::int8_t mover = entry[from];
    entry[from] = Negate ? opposite(entry[to]) : entry[to];
    entry[to] = Negate ? opposite(mover) : mover;
    return (from + to) / 2;
  }

 private:
  [[nodiscard]] constexpr std::size_t position_of_smaller(std::size_t symbol) const noexcept {
    assume(symbol <= Capacity);
    return places_[symbol] + (places_[symbol] >= largest_ ? 1U : 0U);
  }

  std::size_t largest_ = 0;
  std::uint8_t places_[Capacity + 1]{};
};

// Puts `symbol` at `position` among the first `length` symbols, moving the later ones right.
constexpr void insert(std::int8_t* entry, std::size_t length, std::size_t position, int symbol) {
  for (std::size_t i = length; i > position; --i) entry[i] = entry[i - 1];
  entry[position] = static_cast<std::int8_t>(symbol);
}

// The Gray digits of plain changes are inversion counts: digit n - v, from 0, says how many
// smaller symbols stand to the right of v.
constexpr void from_inversions(std::span<std::int8_t> entry, std::span<const int> digits) {
  const std::size_t n = entry.size();
  for (std::size_t v = 1; v <= n; ++v) {
    insert(entry.data(), v - 1, v - 1 - static_cast<std::size_t>(digits[n - v]),
           static_cast<int>(v));
  }
}

constexpr void to_inversions(std::span<const std::int8_t> entry, std::span<int> digits) {
  const std::size_t n = entry.size();
  for (std::size_t i = 0; i < n; ++i) {
    const std::size_t v = magnitude(entry[i]);
    int passed = 0;
    for (std::size_t k = i + 1; k < n; ++k, stay_scalar())
      passed += magnitude(entry[k]) < v ? 1 : 0;
    digits[n - v] = passed;
  }
}

}  // namespace twisted::detail
