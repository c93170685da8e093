// tests/limits has the largest subgroups and classes.

#include <twisted/symmetry.hpp>

#include <map>
#include <random>
#include <set>

#include "support/test.hpp"

namespace {

using namespace twisted;
using any = signed_permutation<>;

constexpr signed_permutation<3> quarter_turn{1, -3, 2};

// The distance of every entry from `start`, by a search.
template <class Move>
std::map<signed_permutation<4>, std::size_t> search(const signed_permutation<4>& start,
                                                    const std::vector<Move>& moves) {
  std::map<signed_permutation<4>, std::size_t> distance{{start, 0}};
  std::vector queue{start};
  for (std::size_t k = 0; k < queue.size(); ++k) {
    for (const Move move : moves) {
      const auto next = twisted::apply(move, queue[k]);
      if (distance.emplace(next, distance[queue[k]] + 1).second) queue.push_back(next);
    }
  }
  return distance;
}

TEST_CASE("power and period, against repeated products") {
  for (const auto& p : table<4>) {
    signed_permutation<4> product;
    std::uint64_t first_return = 0;
    for (int k = 1; k <= 17; ++k) {
      product = product * p;
      REQUIRE((power(p, k) == product && power(p, -k) == inverse(product)));
      if (first_return == 0 && product == table<4>[0]) first_return = static_cast<std::uint64_t>(k);
    }
    REQUIRE(period(p) == first_return);
  }
  CHECK_BOTH(power(quarter_turn, -5) == inverse(quarter_turn) && period(any{quarter_turn}) == 4 &&
             period(any{}) == 1);
  CHECK_BOTH(power(quarter_turn, INT64_MIN) == table<3>[0] &&
             power(quarter_turn, std::int8_t{-127}) == quarter_turn);
  constexpr signed_permutation third{2, 3, 1};
  CHECK_BOTH(power(third, ~std::uint64_t{0}) == table<3>[0] &&
             power(third, test::uint128{1} << 64U) == third);
}

TEST_CASE("a period beyond 32 bits") {
  std::vector<int> symbols;
  for (const int length : {8, 9, 5, 7, 11, 13, 17, 19, 37}) {
    const auto first = static_cast<int>(symbols.size()) + 1;
    for (int i = 1; i <= length; ++i) symbols.push_back(i < length ? first + i : -first);
  }
  CHECK(period(any{symbols}) == 2ULL * 8 * 9 * 5 * 7 * 11 * 13 * 17 * 19 * 37);
}

TEST_CASE("cycle types are equal exactly for conjugates") {
  for (const auto& p : table<3>) {
    std::set<signed_permutation<3>> conjugates;
    for (const auto& g : table<3>) conjugates.insert(g * p * inverse(g));
    for (const auto& q : table<3>)
      REQUIRE((cycle_type(p) == cycle_type(q)) == conjugates.contains(q));
  }
  CHECK_BOTH(test::same(cycle_type(quarter_turn), {1, -2}) &&
             cycle_type(any{quarter_turn}) == cycle_type(quarter_turn));
}

TEST_CASE("the classes are OEIS A000712") {
  constexpr std::array terms{1U, 2U, 5U, 10U, 20U, 36U, 65U, 110U, 185U};
  test::for_sizes<0, 1, 2, 3, 4, 5, 6, 7, 8>([&]<std::size_t N>() {
    std::set<cycle_lengths> types;
    for (const auto& p : class_representatives<N>) types.insert(cycle_type(any{p}));
    CHECK((types.size() == terms[N] && class_representatives<N>.size() == terms[N]));
    CHECK(class_representatives<N>[0] == signed_permutation<N>{});
  });
}

TEST_CASE("the distances, against searches") {
  for (const auto& [p, length] : search<coxeter_move>({}, {{0}, {1}, {2}, {3}}))
    REQUIRE(coxeter_length(p) == length);
  std::vector<int> by_length(10);
  for (const auto& p : table<3>) ++by_length.at(coxeter_length(p));
  CHECK(test::same(by_length, {1, 3, 5, 7, 8, 8, 7, 5, 3, 1}));  // OEIS A128084

  const std::vector<twist> twists{{0, 1}, {1, 1}, {2, 1}, {3, 1}, {0, 2}, {1, 2}, {2, 2}};
  for (const std::size_t from : {0U, 101U, 250U}) {
    const auto distances = search(table<4>[from], twists);
    REQUIRE(distances.size() == 384);
    for (const auto& [q, distance] : distances)
      REQUIRE(twist_distance(table<4>[from], q) == distance);
  }
  CHECK_BOTH(twist_distance(quarter_turn, table<3>[0]) == 2 &&
             coxeter_length(any{-1, -2, -3}) == 9);
  CHECK_BOTH(!for_each_twist_between(quarter_turn, table<3>[0], [](twist /*t*/) { return false; }));
  CHECK_REFUSED("twisted::twist_distance: the sizes", twist_distance(any{1}, quarter_turn));
}

TEST_CASE("seeded properties, up to the largest n") {
  std::mt19937 random{13};
  for (std::size_t n = 0; n <= 127; ++n) {
    CAPTURE(n);
    const any p = sample(n, random);
    const any q = sample(n, random);
    const auto k = static_cast<std::int64_t>(random()) - 2'000'000'000;
    REQUIRE((power(p, period(p)) == unrank(n, 0) && power(p, k) * p == power(p, k + 1)));
    REQUIRE(cycle_type(q * p * inverse(q)) == cycle_type(p));
    REQUIRE(coxeter_length(p) == coxeter_length(inverse(p)));
    any walked = p;
    std::size_t steps = 0;
    for_each_twist_between(p, std::span<const std::int8_t>{q}, [&](twist t) {
      walked = twisted::apply(t, walked);
      ++steps;
      return t.length <= 2;
    });
    REQUIRE((walked == q && steps == twist_distance(p, q) && steps == twist_distance(q, p)));
  }
}

TEST_CASE("subgroups") {
  CHECK_BOTH(subgroup<quarter_turn, signed_permutation{2, 3, 1}> == rotations<3>);
  CHECK_BOTH(subgroup<signed_permutation<0>{}>.size() == 1 &&
             subgroup<table<3>[0], table<3>[0]>.size() == 1);
  CHECK_BOTH(subgroup<any{quarter_turn}> ==
             entries_where<3>([](const auto& p) { return p[0] == 1 && determinant(p) == 1; }));

  // Past 64-bit ranks.
  constexpr signed_permutation<18> identity;
  const auto& spread =
      subgroup<twisted::apply(twist{0, 1}, identity), twisted::apply(reversal{0, 18}, identity),
               twisted::apply(twist{8, 2}, identity)>;
  const std::set distinct(spread.begin(), spread.end());
  CHECK(distinct.size() == spread.size());
  for (std::size_t k = 1; k < spread.size(); ++k) {
    CHECK(rank<test::uint128>(spread[k - 1]) < rank<test::uint128>(spread[k]));
    CHECK(distinct.contains(spread[k] * spread[k / 2]));
  }
  CHECK(spread.size() == 16);
}

}  // namespace
