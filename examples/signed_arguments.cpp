// Calls a function with every signed order of its heterogeneous arguments, through Boost.Hana.

#include <boost/hana.hpp>
#include <iostream>
#include <set>
#include <sstream>
#include <string>

#include <twisted/hana.hpp>

#include "check.hpp"

namespace hana = boost::hana;

// The negative of a string is the string backwards.
constexpr auto negation =
    hana::overload([](const std::string& text) { return std::string{text.rbegin(), text.rend()}; },
                   [](auto number) { return -number; });

void call_in_every_signed_order(auto function, const auto&... arguments) {
  hana::for_each(twisted::meta::signed_permutations(hana::make_tuple(arguments...), negation),
                 hana::fuse(function));
}

int main() {
  std::set<std::string> calls;
  const auto record = [&calls](const auto& a, const auto& b, const auto& c) {
    std::ostringstream call;
    call << "f(" << a << ", " << b << ", " << c << ')';
    std::cout << call.str() << '\n';
    calls.insert(call.str());
  };
  call_in_every_signed_order(record, 1, 2.5, std::string{"on"});

  check(calls.size() == 48, "there are 48 different calls");
  check(calls.contains("f(no, -1, 2.5)"), "types move with their values");
}
