#include <twisted/greedy.hpp>

#include "support/test.hpp"

namespace {

using twisted::greedy;
using twisted::signed_permutation;
using twisted::twist;

struct add {
  int step;
  int end;
  constexpr std::optional<int> operator()(int x) const {
    return x + step >= 0 && x + step < end ? std::optional{x + step} : std::nullopt;
  }
};

constexpr bool reports(const auto& found, std::size_t size, bool complete, bool cyclic) {
  return found.size() == size && found.complete() == complete && found.cyclic() == cyclic;
}

constexpr std::array prefix_twists{twist{0, 1}, twist{0, 2}, twist{0, 3}};
constexpr std::array single_twists{twist{0, 1}, twist{1, 1}, twist{2, 1}};

TEST_CASE("the result says whether it is complete and whether it is cyclic") {
  CHECK_BOTH(reports(greedy(signed_permutation<3>{}, prefix_twists, 48, 48), 48, true, true));
  CHECK_BOTH(reports(greedy(signed_permutation<3>{}, single_twists, 48, 48), 8, false, true));
  CHECK_BOTH(reports(greedy(0, std::array{add{1, 5}}, 5, 9), 5, true, false));
  CHECK_BOTH(reports(greedy(0, std::array{add{2, 5}}, 5, 9), 3, false, false));
  CHECK_BOTH(reports(greedy(0, std::array<add, 0>{}, 1, 1), 1, true, false));
  CHECK_BOTH(test::same(greedy(0, std::array{add{2, 6}, add{1, 6}, add{-2, 6}}, 6, 6),
                        {0, 2, 4, 5, 3, 1}));
}

TEST_CASE("it refuses to pass its limit, or the total") {
  CHECK_REFUSED("outgrown its limit", greedy(signed_permutation<3>{}, prefix_twists, 48, 47));
  CHECK_REFUSED("more states than the total",
                greedy(signed_permutation<3>{}, prefix_twists, 47, 48));
  CHECK_REFUSED("must be at least 1", greedy(0, std::array{add{1, 5}}, 5, -1));
}

struct counted {
  int value = 0;
  static inline std::size_t comparisons = 0;
  bool operator==(const counted& other) const {
    ++comparisons;
    return value == other.value;
  }
};

TEST_CASE("a lookup takes a few comparisons, however long the list") {
  constexpr int states = 100'000;
  const std::array moves{[](counted c) { return counted{(c.value + 1) % states}; }};
  const auto hash = [](counted c) {
    return static_cast<std::uint64_t>(c.value) * 0x9E3779B97F4A7C15U >> 32U;
  };
  const auto found = greedy(counted{}, moves, states, states, hash);
  auto copy = found;
  copy = greedy(counted{7}, moves, states, states, hash);
  CHECK(reports(found, states, true, true));
  CHECK(copy[1].value == 8);
  CHECK(counted::comparisons < 20 * states);
}

TEST_CASE("the default hash spreads permutations") {
  std::vector<int> buckets(4096);
  for (const auto& p : twisted::table<5>) ++buckets[twisted::detail::integer_hash{}(p) % 4096];
  CHECK(*std::max_element(buckets.begin(), buckets.end()) < 10);
}

}  // namespace
