// Checks whose messages pass through other functions on their way to the hook. Each is made twice,
// because a compiler inlines a function that has only one caller. test_images.py looks for the
// text.

#include <twisted/symmetry.hpp>

#include "board.hpp"

using namespace twisted;

volatile int two = 2;

int program() {
  for (const twist t : {twist{0, int{two}}, twist{int{two} - 1, 1}}) {
    generator g{int{two}};
    const auto p = apply(t, g.current());
    board::check(count(int{two}) == 8 && rank(p) != 0, "the sizes are accepted");
    board::check(twist_distance(p, g.current()) == 1 && twist_distance(g.current(), p) == 1,
                 "one twist lies between them");
  }
  return 0;
}
