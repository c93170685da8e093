// What GoogleTest prints for our values. test_printing.py reads it.

#include <gtest/gtest.h>

#include <iostream>

#include <twisted/io.hpp>
#include <twisted/symmetry.hpp>

int main() {
  using namespace twisted;
  constexpr signed_permutation p{1, -3, -2};
  const auto show = [](const auto& value) { std::cout << testing::PrintToString(value) << '\n'; };
  show(p);
  show(signed_permutation<>{p});
  show(twist{1, 2});
  show(cycle_type(p));
  show(table<1>);
  show(find_counterexample<3>([](const auto& q) { return q[0] > 0; }));
}
