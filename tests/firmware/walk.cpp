// A whole image: walks the generator and compares it with the table.

#include <twisted/twisted.hpp>

#include "board.hpp"

int program() {
  twisted::generator<5> g;
  const auto* expected = twisted::table<5>.begin();
  do {
    if (g.current() != *expected++) return 1;
  } while (g.next());
  return expected == twisted::table<5>.end() ? 0 : 1;
}
