#include <random>

#include "support/reference.hpp"
#include "support/test.hpp"

namespace {

using test::same;
using twisted::ruler_table;
using twisted::signed_ruler_table;

TEST_CASE("ruler tables match the OEIS") {
  CHECK_BOTH(
      same(ruler_table<2, 2, 2, 2>, {1, 2, 1, 3, 1, 2, 1, 4, 1, 2, 1, 3, 1, 2, 1}));  // A001511
  CHECK_BOTH(same(signed_ruler_table<2, 2, 2, 2>,                                     // A164677
                  {1, 2, -1, 3, 1, -2, -1, 4, 1, 2, -1, -3, 1, -2, -1}));
  CHECK_BOTH(ruler_table<2, 2, 2, 2, 2>[15] == 5 && signed_ruler_table<2, 2, 2, 2, 2>[15] == 5);
  CHECK_BOTH(same(std::span{ruler_table<2, 3, 4, 5>}.first(24),  // A055881
                  {1, 2, 1, 2, 1, 3, 1, 2, 1, 2, 1, 3, 1, 2, 1, 2, 1, 3, 1, 2, 1, 2, 1, 4}));
  CHECK_BOTH(same(ruler_table<4, 3, 2>,  // A235748
                  {1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 2, 1, 1, 1, 2, 1, 1, 1}));
  CHECK_BOTH(same(signed_ruler_table<3, 2>, {1, 1, 2, -1, -1}));
}

TEST_CASE("a base of 1 keeps its index and never appears") {
  CHECK_BOTH(ruler_table<>.empty() && ruler_table<1>.empty() && signed_ruler_table<1, 1>.empty());
  CHECK_BOTH(same(signed_ruler_table<1, 2, 1, 3, 1>, {2, 4, -2, 4, 2}));
  CHECK_BOTH(twisted::ruler_generator{}.next() == 0 && twisted::ruler_generator<1>{}.prev() == 0);
}

TEST_CASE("a table of several pieces") {
  CHECK(same(signed_ruler_table<7, 300, 2>, reference::ruler({7, 300, 2}, true)));
}

constexpr bool walks_there_and_back() {
  twisted::signed_ruler_generator<3, 1, 2, 4> ruler;
  constexpr auto expected = signed_ruler_table<3, 1, 2, 4>;
  ruler.seek(expected.size());
  if (ruler.next() != 0) return false;
  for (std::size_t k = expected.size(); k-- > 0;) {
    if (ruler.prev() != expected[k]) return false;
  }
  return ruler.prev() == 0 && ruler.next() == 1;
}

TEST_CASE("bases fixed at compile time") { CHECK_BOTH(walks_there_and_back()); }

// Runs of next() and prev() and some seeks, against the recursive definition.
template <class Ruler>
bool wanders_truly(const std::vector<int>& bases, bool is_signed, std::mt19937& random) {
  const std::vector<int> expected = reference::ruler(bases, is_signed);
  Ruler ruler{bases};
  for (const int term : expected) {
    if (ruler.next() != term) return false;
  }
  std::size_t at = expected.size();
  for (int leg = 0; leg < 100; ++leg) {
    if (random() % 8 == 0) ruler.seek(at = random() % (expected.size() + 1));
    const bool forwards = random() % 2 == 0;
    for (auto steps = random() % (leg % 2 == 0 ? 4 : 90); steps > 0; --steps) {
      if (forwards && ruler.next() != (at == expected.size() ? 0 : expected[at++])) return false;
      if (!forwards && ruler.prev() != (at == 0 ? 0 : expected[--at])) return false;
    }
  }
  return true;
}

TEST_CASE("random bases, walked at random") {
  std::mt19937 random{2311};
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<int> bases(random() % 8);
    for (int& base : bases) base = 1 + static_cast<int>(random() % (trial % 2 == 0 ? 2 : 4));
    if (trial % 50 == 0 && !bases.empty()) bases[random() % bases.size()] = 300;
    INFO("bases ", twisted::to_string(bases));
    REQUIRE(wanders_truly<twisted::ruler_generator<>>(bases, false, random));
    REQUIRE(wanders_truly<twisted::signed_ruler_generator<>>(bases, true, random));
  }
}

TEST_CASE("digit() is the Gray code that the terms describe, after steps or a seek") {
  const std::vector bases{1, 3, 2, 1, 5};
  twisted::signed_ruler_generator stepped{bases};
  twisted::signed_ruler_generator sought{bases};
  std::vector<int> digits(bases.size());
  for (int position = 1; position < 30; ++position) {
    const int term = stepped.next();
    digits.at(reference::index(std::abs(term) - 1)) += term > 0 ? 1 : -1;
    sought.seek(position);
    for (std::size_t j = 1; j <= bases.size(); ++j) {
      CHECK(stepped.digit(j) == digits[j - 1]);
      CHECK(sought.digit(j) == digits[j - 1]);
    }
  }
}

TEST_CASE("the most bases, and the largest") {
  twisted::ruler_generator binary{std::vector<int>(twisted::max_bases, 2)};
  binary.seek(~test::uint128{0});
  CHECK(binary.next() == 129);
  CHECK(binary.prev() == 129);

  constexpr int largest = std::numeric_limits<int>::max();
  twisted::signed_ruler_generator<largest, largest> wide;
  wide.seek(largest - 1);
  CHECK(wide.next() == 2);
  CHECK(wide.next() == -1);
}

}  // namespace
