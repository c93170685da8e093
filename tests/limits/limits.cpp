// The other documented limits. test_limits.py compiles this with no flag beyond -std=c++20.

#include <twisted/symmetry.hpp>

using namespace twisted;

// The order with the dearest step, and the table with the most entries.
static_assert(table<8, orders::corbett>.back() == unrank<8, orders::corbett>(40'319));
static_assert(changes<16, orders::reflected_gray>.back() == digit_step{0, -1});

static_assert(packed_table<6>[46'079] == signed_permutation{-1, 2, 3, 4, 5, 6});

// is_group's limit falls as n grows. These are the 1,024 ways to negate the first ten symbols.
constexpr auto negations = tabulate<1024>([](std::size_t signs) {
  signed_permutation<32> p;
  for (int i = 0; i != 10; ++i) {
    if ((signs >> i & 1U) != 0) p = apply(twist{i, 1}, p);
  }
  return p;
});
static_assert(is_group(negations));

// The largest action_table.
constexpr auto& unmoved =
    action_table<3, 10'922>([](const auto& /*p*/, std::size_t k) { return k; });
static_assert(unmoved[47][10'921] == 10'921);

int main() {
  static_assert(sizeof(packed_changes<8>) == 20'288);
  generator<8> g;
  for (const twist t : packed_changes<8>) {
    if (t != (g.next() ? g.last_twist() : twist{0, 1})) return 1;
  }
  return g.next() ? 2 : 0;
}
