// A user's table or proof, chosen by WORK.
#include <twisted/twisted.hpp>

using namespace twisted;

#if WORK == 1
constexpr auto made = table_of<6>([](const auto& p) { return rank(inverse(p)); });
const void* kept() { return &made; }
#elif WORK == 2
const void* kept() { return &product_table<4>; }
#elif WORK == 3
static_assert(holds_for_all_steps<6>([](const auto& before, twist move, const auto& after) {
  return (move.length == 1 || move.length == 2) && apply(move, before) == after;
}));
#elif WORK == 4
static_assert(assert_valid_order<6, orders::twisted_plain_changes>());
#endif
