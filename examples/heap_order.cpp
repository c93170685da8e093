// Heap's order, written in a few lines and proved right at compile time.

#include <iostream>

#include <twisted/io.hpp>

#include "check.hpp"

// [order]
// Permutations by one swap each (B. R. Heap, 1963).
struct heap {
  static constexpr twisted::alphabet symbols = twisted::alphabet::permutation;
  static constexpr bool signed_ruler = false;
  static constexpr bool reads_digit = true;

  static constexpr std::size_t digits(std::size_t n) { return n == 0 ? 0 : n - 1; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t j) { return j + 1; }

  static constexpr void start(std::span<std::int8_t> entry) {
    std::int8_t symbol = 0;
    for (auto& place : entry) place = ++symbol;
  }

  // `digit` is how often digit j has moved since a slower one did.
  static constexpr void step(std::span<std::int8_t> entry, int j, int digit) {
    std::swap(entry[static_cast<std::size_t>(j % 2 == 0 ? 0 : digit)],
              entry[static_cast<std::size_t>(j)]);
  }
  static constexpr void undo(std::span<std::int8_t> entry, int j, int digit) {
    step(entry, j, digit);
  }
};

static_assert(twisted::assert_valid_order<5, heap>());
static_assert(twisted::holds_for_all_steps<5, heap>([](const auto& before, int /*j*/,
                                                       const auto& after) {
  int moved = 0;
  for (std::size_t i = 0; i < 5; ++i) moved += before[i] != after[i] ? 1 : 0;
  return moved == 2;
}));
// [order]

int main() {
  for (const auto& p : twisted::table<3, heap>) std::cout << p << '\n';
  check(twisted::table<4, heap>.back() == twisted::signed_permutation{2, 3, 4, 1},
        "Heap's order ends at 2 3 4 1");
}
