// Interrupt handlers in sections of their own. test_images.py lists what each one calls.

#include <twisted/twisted.hpp>

template <std::size_t N>
using axes = std::span<std::int16_t, N>;

[[gnu::section(".four")]] void remap(const twisted::signed_permutation<4>& p, axes<4> a,
                                     axes<4> b) {
  twisted::apply(p, a);
  twisted::apply(p, b);
}

[[gnu::section(".nine")]] void remap(const twisted::signed_permutation<9>& p, axes<9> a,
                                     axes<9> b) {
  twisted::apply(p, a);
  twisted::apply(p, b);
}
