// A user's table or proof, chosen by WORKLOAD.
#include <twisted/twisted.hpp>

using namespace twisted;

#if WORKLOAD == 1
constexpr auto made = table_of<6>([](const auto& p) { return rank(inverse(p)); });
const void* kept() { return &made; }
#elif WORKLOAD == 2
const void* kept() { return &product_table<4>; }
#elif WORKLOAD == 3
static_assert(holds_for_all_steps<6>([](const auto& before, twist move, const auto& after) {
  return (move.length == 1 || move.length == 2) && apply(move, before) == after;
}));
#elif WORKLOAD == 4
static_assert(assert_valid_order<6, orders::twisted_plain_changes>());
#endif
