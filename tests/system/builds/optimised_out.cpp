// Values of which only a part is left when look() is called, for test_printing.py to print in gdb.

#include <twisted/twisted.hpp>

[[gnu::noinline]] void look() { __asm__ volatile("" ::: "memory"); }

std::int8_t unknown(std::int8_t number) {
  const volatile std::int8_t hidden = number;
  return hidden;
}

int main() {
  twisted::twist move;
  move.position = static_cast<std::uint8_t>(unknown(0));
  move.length = static_cast<std::uint8_t>(unknown(1));
  std::optional<twisted::signed_permutation<2>> found{std::in_place};
  found->detail_symbols[0] = unknown(1);
  found->detail_symbols[1] = unknown(2);
  look();
  return move.length - found->detail_symbols[0];
}
