// The manual's examples of derived tables.

#include <twisted/twisted.hpp>

#include "../check.hpp"

// [tables]
constexpr auto squares = twisted::tabulate<256>([](std::size_t k) { return k * k; });

constexpr auto sign_masks = twisted::table_of<3>(
    [](const auto& p) { return twisted::to_sign_mask<std::uint8_t>(p).sign_mask; });

constexpr auto is_involution = [](const auto& p) { return p == twisted::inverse(p); };
constexpr auto involutions = twisted::entries_where<3>(is_involution);
static_assert(involutions.size() == 20 && twisted::count_where<3>(is_involution) == 20);

static_assert(twisted::product_table<3>[22][twisted::inverse_table<3>[22]] == 0);
// [tables]

constexpr auto collatz = twisted::tabulate<100>(
    [](std::size_t k) {
      int steps = 0;
      for (++k; k != 1; ++steps) k = k % 2 == 0 ? k / 2 : 3 * k + 1;
      return steps;
    },
    twisted::pieces_of<1>);

static_assert(twisted::holds_for_all_steps<4>([](const auto& before, auto move, const auto& after) {
  return move.length <= 2 && twisted::apply(move, before) == after;
}));

int main() {
  check(squares[12] == 144 && sign_masks[1] == 0b110 && collatz[26] == 111, "the tables");
}
