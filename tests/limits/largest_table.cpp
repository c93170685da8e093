// A table with its changes and rotations, compared with the generator when it runs.
// test_limits.py gives it the largest n.

#include <twisted/twisted.hpp>

int main() {
  constexpr std::size_t n = SYMBOLS;
  static_assert(twisted::table<n>.size() == ENTRIES);
  twisted::generator g{n};
  for (std::size_t k = 0; k < twisted::table<n>.size(); ++k) {
    if (twisted::table<n>[k] != twisted::signed_permutation<n>{g.current()}) return 1;
    if (twisted::changes<n>[k] != (g.next() ? g.last_twist() : twisted::twist{0, 1})) return 2;
    if (k % 2 == 0 && twisted::rotations<n>[k / 2] != twisted::table<n>[k]) return 3;
  }
  return 0;
}
