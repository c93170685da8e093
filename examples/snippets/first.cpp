#include <iostream>
#include <twisted/io.hpp>

static_assert(twisted::table<3>[1] == twisted::signed_permutation{1, -3, -2});

int main() {
  twisted::generator g{3};  // n can come at run time, up to 127
  while (g.next())
    std::cout << g.last_twist() << " gives " << twisted::to_string(g.current()) << '\n';
}
