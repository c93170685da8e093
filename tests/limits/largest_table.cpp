// The largest table with its changes and rotations, compared with the generator when it runs.

#include <twisted/twisted.hpp>

int main() {
  static_assert(twisted::table<7>.size() == 645'120);
  twisted::generator g{7};
  for (std::size_t k = 0; k < twisted::table<7>.size(); ++k) {
    if (twisted::table<7>[k] != twisted::signed_permutation<7>{g.current()}) return 1;
    if (twisted::changes<7>[k] != (g.next() ? g.last_twist() : twisted::twist{0, 1})) return 2;
    if (k % 2 == 0 && twisted::rotations<7>[k / 2] != twisted::table<7>[k]) return 3;
  }
  return 0;
}
