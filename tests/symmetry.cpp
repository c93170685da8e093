// tests/limits has the largest subgroups and classes.

#include <twisted/symmetry.hpp>

#include <map>
#include <random>
#include <set>

#include "../examples/npn/npn.hpp"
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
      return walked = twisted::apply(t, walked), ++steps, t.length <= 2;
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

constexpr auto unsigned_action = [](const auto& p, const auto& x) {
  return twisted::apply(p, x, std::identity{});
};

TEST_CASE("invariance from the generators is invariance under the whole group") {
  for (int code = 0; code < 16; ++code) {
    const std::array x{code & 1, code >> 1 & 1, code >> 2 & 1, code >> 3};
    CHECK(is_invariant<4>(x, unsigned_action) ==
          holds_for_all<4>([&](const auto& p) { return unsigned_action(p, x) == x; }));
    CHECK(is_invariant<4>(x, twisted::apply) == (code == 0));
  }
  CHECK_BOTH(is_invariant<0>(std::array<int, 0>{}, twisted::apply) &&
             is_invariant<1>(std::array{1}, unsigned_action));
  CHECK_BOTH(!breaking_generator<127>(std::array<int, 127>{}, twisted::apply) &&
             assert_invariant<2>(std::array{5, 5}, unsigned_action));
  CHECK_BOTH(breaking_generator<3>(std::array{1, 1, 1}, twisted::apply) ==
             signed_permutation{-1, 2, 3});
  CHECK_BOTH(breaking_generator<3>(std::array{1, 2, 2}, unsigned_action) ==
             signed_permutation{2, 1, 3});
  CHECK_BOTH(breaking_generator<3>(std::array{1, 1, 2}, unsigned_action) ==
             signed_permutation{2, 3, 1});
  CHECK_REFUSED("changed by 2 1 3", assert_invariant<2>(std::array{1, 2}, unsigned_action));
}

// The truth table g for which g(apply(p, x)) is f(x).
constexpr auto on_inputs = [](const auto& p, std::uint64_t f) {
  std::uint64_t g = 0;
  for (unsigned x = 0; x < 1U << p.size(); ++x) {
    unsigned y = 0;
    for (unsigned i = 0; i < p.size(); ++i)
      y |= ((x >> ((p[i] < 0 ? -p[i] : p[i]) - 1) & 1U) ^ (p[i] < 0 ? 1U : 0U)) << i;
    g |= (f >> x & 1U) << y;
  }
  return g;
};

struct by_twists {
  int* twists;
  std::uint64_t operator()(const signed_permutation<4>& p, std::uint64_t f) const {
    return on_inputs(p, f);
  }
  std::uint64_t operator()(twist t, std::uint64_t f) const {
    return ++*twists, npn::word_twist{t}(f);
  }
};

TEST_CASE("canonical forms are the NPN example's") {
  std::mt19937 random{4};
  int twists = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const std::uint64_t f = random() % 65'536;
    const auto walked = canonical_form<4>(f, by_twists{&twists});
    const auto plain = canonical_form<4>(f, on_inputs);
    REQUIRE((walked.image == plain.image && walked.permutation == plain.permutation));
    REQUIRE(on_inputs(plain.permutation, f) == plain.image);
    REQUIRE(std::min(plain.image, canonical_form<4>(f ^ 0xFFFF, on_inputs).image) ==
            npn::canonicalise<4>(f).table);
  }
  CHECK(twists == 40 * 383);

  std::set<std::uint64_t> classes;
  for (std::uint64_t f = 0; f < 256; ++f)
    classes.insert(std::min(canonical_form<3>(f, on_inputs).image,
                            canonical_form<3>(f ^ 255, on_inputs).image));
  CHECK(classes.size() == 14);  // OEIS A000370
  CHECK_BOTH(canonical_form<4>(std::uint64_t{0x8000}, on_inputs).image == 1);
  CHECK_BOTH(canonical_form<3>(std::array{2.0, -3.0, 1.0}, twisted::apply).image ==
             std::array{-3.0, -2.0, -1.0});
  CHECK_BOTH(canonical_form<2>(std::array<std::int8_t, 2>{5, -128}, twisted::apply).image[0] ==
             -128);
}

}  // namespace
