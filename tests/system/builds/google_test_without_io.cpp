// Has GoogleTest compile its printers in a file that lacks io.hpp. The linker may keep these for
// the whole program.

#include <gtest/gtest.h>

#include <twisted/symmetry.hpp>

std::string printed_elsewhere() {
  using namespace twisted;
  using testing::PrintToString;
  constexpr signed_permutation p{1, -3, -2};
  return PrintToString(p) + PrintToString(signed_permutation<>{p}) + PrintToString(twist{1, 2}) +
         PrintToString(cycle_type(p)) + PrintToString(table<1>) +
         PrintToString(find_counterexample<3>([](const auto& q) { return q[0] > 0; }));
}
