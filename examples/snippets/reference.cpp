// The examples in the reference.

#include <twisted/twisted.hpp>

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
}

}  // namespace

int main() {
  generator();
  traversals();
}
