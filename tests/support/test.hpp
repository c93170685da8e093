#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include <twisted/io.hpp>

// Evaluates one expression twice: in the compiler, and when the test runs.
#define CHECK_BOTH(...)       \
  static_assert(__VA_ARGS__); \
  CHECK((__VA_ARGS__))

// A broken precondition: it throws, and what() contains `rule`.
#define CHECK_REFUSED(rule, ...) \
  CHECK(test::refusal([&] { static_cast<void>(__VA_ARGS__); }) == doctest::Contains(rule))

namespace test {

__extension__ using uint128 = unsigned __int128;
using twisted::signed_permutation;

doctest::String refusal(const auto& call) {
  try {
    call();
  } catch (const twisted::precondition_error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

// Whether two ranges hold the same values, whatever their types.
template <class A, class B = std::initializer_list<int>>
constexpr bool same(const A& a, const B& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

// The lines of a file in tests/data.
inline std::vector<std::string> data_lines(const std::string& name) {
  std::ifstream file{std::string{TWISTED_TEST_DATA} + "/" + name};
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  REQUIRE_FALSE(lines.empty());
  return lines;
}

// Calls check.operator()<N>() for each N given.
template <std::size_t... N>
void for_sizes(const auto& check) {
  (check.template operator()<N>(), ...);
}

}  // namespace test
