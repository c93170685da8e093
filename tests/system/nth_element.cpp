// Proves that std::nth_element finds the median of SYMBOLS values, with the library or without it.

#include <algorithm>
#include <numeric>
#include <twisted/twisted.hpp>

constexpr auto keys = [] {
  std::array<int, SYMBOLS> values{};
  std::iota(values.begin(), values.end(), 0);
  return values;
}();

constexpr auto finds_the_median = [](auto v) {
  std::nth_element(v.begin(), v.begin() + SYMBOLS / 2, v.end());
  return v[SYMBOLS / 2] == SYMBOLS / 2;
};

#if defined(OURS)
static_assert(twisted::assert_for_all_permutations<keys>(finds_the_median));
#else
static_assert([] {
  auto v = keys;
  do {
    if (!finds_the_median(v)) return false;
  } while (std::next_permutation(v.begin(), v.end()));
  return true;
}());
#endif
