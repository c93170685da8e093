#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include <twisted/io.hpp>

#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
#define TEST_HAS_INT128
#else
#include <boost/multiprecision/cpp_int.hpp>
#endif

// Evaluates one expression twice: in the compiler, and when the test runs.
#define CHECK_BOTH(...)       \
  static_assert(__VA_ARGS__); \
  CHECK((__VA_ARGS__))

// A broken precondition: it throws, and what() contains `rule`.
#define CHECK_REFUSED(rule, ...) \
  CHECK(test::refusal([&] { static_cast<void>(__VA_ARGS__); }, rule) == doctest::String{rule})

namespace test {

#if defined(TEST_HAS_INT128)
__extension__ using uint128 = unsigned __int128;
#else
using uint128 = boost::multiprecision::uint128_t;
#endif

// `rule` if the call is refused with a message that contains it, or else what happened.
doctest::String refusal(const auto& call, const char* rule) {
  try {
    call();
  } catch (const twisted::precondition_error& error) {
    return std::strstr(error.what(), rule) != nullptr ? rule : error.what();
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
  std::ifstream file{std::string{TWISTED_TEST_DATA "/"}.append(name)};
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
