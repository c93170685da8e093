// The examples in the reference.

#include <random>
#include <vector>

#include <twisted/symmetry.hpp>

#include "../check.hpp"

namespace {

using twisted::signed_permutation;
using twisted::twist;

// [values]
constexpr signed_permutation p{2, -3, 1};
static_assert(p[1] == -3 && p.size() == 3);
static_assert(twisted::apply(p, std::array{10, 20, 30}) == std::array{20, -30, 10});
static_assert(twisted::apply(twist{0, 2}, p) == signed_permutation{3, -2, 1});
// [values]

// [count]
static_assert(twisted::count(4) == 384);
static_assert(twisted::count<twisted::orders::plain_changes>(4) == 24);
// [count]

// [ranks]
static_assert(twisted::rank(signed_permutation{1, -3, 2}) == 22);
static_assert(twisted::unrank<3>(22) == signed_permutation{1, -3, 2});  // signed_permutation<3>
static_assert(twisted::unrank(3, 22) == signed_permutation{1, -3, 2});  // signed_permutation<>
// [ranks]

// [matrices]
constexpr auto matrix = twisted::to_matrix(signed_permutation{2, -1});
static_assert(matrix[0] == std::array{0, 1} && matrix[1] == std::array{-1, 0});
static_assert(*twisted::from_matrix(matrix) == signed_permutation{2, -1});
static_assert(twisted::from_matrix(std::array{1, 1, 0, 0}).error().cause ==
              twisted::cause::crowded_row);
// [matrices]

// [masks]
constexpr auto parts = twisted::to_sign_mask(signed_permutation{2, -3, 1});
static_assert(parts.indices[0] == 1 && parts.sign_mask == 0b010);
static_assert(twisted::from_sign_mask(parts.indices, parts.sign_mask) ==
              signed_permutation{2, -3, 1});
// [masks]

// [proofs]
constexpr auto starts_positive = [](const auto& entry) { return entry[0] > 0; };
static_assert(!twisted::holds_for_all<3>(starts_positive));
static_assert(twisted::count_where<3>(starts_positive) == 24);
static_assert(twisted::find_counterexample<3>(starts_positive)->rank == 4);
// [proofs]

// [cycles]
constexpr signed_permutation quarter_turn{2, -1, 3};
static_assert(twisted::period(quarter_turn) == 4);
static_assert(twisted::power(quarter_turn, -1) == twisted::inverse(quarter_turn));
static_assert(twisted::cycle_type(quarter_turn)[1] == -2);
// [cycles]

// [actions]
static_assert(twisted::on_cells<3>(signed_permutation{2, 1}, 1) == 3);  // (1, 0) goes to (0, 1)
constexpr auto on_sets = twisted::on_masks(twisted::on_corners);
static_assert(on_sets(signed_permutation{-1, 2}, 0b0101) == 0b1010);
static_assert(twisted::orbits<2, 16>(on_sets).count == 6);
// [actions]

void rulers() {
  // [rulers]
  twisted::signed_ruler_generator ruler{std::vector{3, 2}};
  ruler.seek(3);
  const int term = ruler.next();     // -1: digit 1 goes down
  const int digit = ruler.digit(1);  // 1
  // [rulers]
  check(term == -1 && digit == 1, "the ruler generator");
}

void generator() {
  // [generator]
  twisted::generator<3> g;
  g.seek(46);
  const bool moved = g.next();     // true, and g.current() is now -1 2 3
  const twist t = g.last_twist();  // twist{1, 2}
  const bool again = g.next();     // false: that was the last entry
  // [generator]
  check(moved && !again && t == twist{1, 2} && g.current() == signed_permutation{-1, 2, 3},
        "the generator");
}

void traversals() {
  // [for_each]
  int rotations = 0;
  twisted::for_each<4>([&](const signed_permutation<4>& entry) {
    if (twisted::determinant(entry) == 1) ++rotations;  // 192 in all
  });

  // With a run-time n the entry is a span. Returning false stops the traversal.
  const bool finished =
      twisted::for_each(20, [](std::span<const std::int8_t> entry) { return entry[0] == 1; });
  // [for_each]
  check(rotations == 192 && !finished, "for_each");

  // [sample]
  std::mt19937 engine{std::random_device{}()};
  const signed_permutation<50> fixed = twisted::sample<50>(engine);
  const signed_permutation<> chosen = twisted::sample(50, engine);
  // [sample]
  check(chosen.size() == 50 && fixed != chosen, "two samples of so many differ");
}

}  // namespace

int main() {
  rulers();
  generator();
  traversals();
}
