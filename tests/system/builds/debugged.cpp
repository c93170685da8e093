// Values for test_printing.py to look at in gdb.

#include <twisted/twisted.hpp>

[[gnu::noinline]] void look(const void* /*kept*/) { __asm__ volatile("" ::: "memory"); }

int main() {
  using namespace twisted;
  struct {
    signed_permutation<4> fixed{-2, 4, -3, -1};
    signed_permutation<> chosen = fixed;
    signed_permutation<0> empty;
    std::array<signed_permutation<1>, 2> entries = table<1>;
    twist move{1, 2};
    generator<3> small;
    generator<6> by_blocks;
    generator<> chosen_by_blocks{6};
    generator<> chosen_small{3};
    generator<3, orders::reflected_gray> bits;
    generator<std::dynamic_extent, orders::reflected_gray> chosen_bits{3};
  } all;
  all.small.next();
  all.by_blocks.next();
  all.chosen_by_blocks.next();
  all.chosen_small.next();
  all.bits.next();
  all.chosen_bits.next();
  look(&all);
}
