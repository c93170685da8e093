// GCC refuses to inline into a function for another processor, even where it has been told to.

#include <twisted/symmetry.hpp>

[[gnu::target("arch=haswell")]] std::ptrdiff_t use(const twisted::signed_permutation<2>& p,
                                                   std::array<int, 2> v) {
  twisted::apply(p, std::span{v});
  return twisted::negate(twisted::apply(p, v)[0]) + twisted::move_cell(p, {0, 1}, v)[0] +
         twisted::grid_strides(p, v).origin;
}
