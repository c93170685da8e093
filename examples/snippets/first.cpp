#include <twisted/twisted.hpp>

// A table: the 48 signed permutations of 3 symbols, in a std::array that the compiler computes.
static_assert(twisted::table<3>[1] == twisted::signed_permutation{1, -3, -2});

// A proof: for 4 symbols, every step is one twist of one or two neighbours.
static_assert(twisted::holds_for_all_steps<4>([](auto before, twisted::twist t, auto after) {
  return t.length <= 2 && twisted::apply(t, before) == after;
}));

int main() {
  // A generator: the same order at run time, for up to 127 symbols, in constant time per step.
  twisted::generator<20> walk;
  for (int step = 0; step != 19; ++step) walk.next();
  return walk.current()[0] == -20 ? 0 : 1;
}
