#include <twisted/symmetry.hpp>

#include <set>

#include "support/test.hpp"

namespace {

using namespace twisted;
using three = signed_permutation<3>;

constexpr int godot_ranks[]{0,  42, 24, 18, 22, 26, 34, 14, 12, 30, 36, 6,
                            10, 38, 46, 2,  44, 40, 32, 28, 20, 16, 8,  4};
constexpr auto godot = tabulate<24>([](std::size_t k) { return unrank<3>(godot_ranks[k]); });
// The identity is not first in these.
constexpr std::array quarter_turns{three{1, -3, 2}, three{1, -2, -3}, three{}, three{1, 3, -2}};
constexpr auto shuffled =
    tabulate<384>([](std::size_t k) { return table<4>[(k * k * 6 + k * 157 + 5) % 384]; });
constexpr std::array trivial{three{}};
constexpr std::array<three, 0> nothing{};
constexpr std::array no_group{three{2, 1, 3}, three{1, 3, 2}, three{2, 1, 3}};

template <std::size_t Size>
bool is_closed(const std::array<signed_permutation<2>, Size>& entries) {
  const std::set all(entries.begin(), entries.end());
  bool closed = all.size() == Size;
  for (const auto& p : entries) {
    for (const auto& q : entries) closed = closed && all.contains(p * q);
  }
  return closed;
}

TEST_CASE("is_group, against all products, on every list of one, two or four of table<2>") {
  int groups = 0;
  for (std::size_t k = 0; k < 4096; ++k) {
    const std::array four{table<2>[k % 8], table<2>[k / 8 % 8], table<2>[k / 64 % 8],
                          table<2>[k / 512]};
    const std::array two{four[0], four[1]};
    REQUIRE(is_group(four) == is_closed(four));
    REQUIRE((is_group(two) == is_closed(two) && is_group(std::array{four[0]}) == (k % 8 == 0)));
    groups += is_group(four) ? 1 : 0;
  }
  CHECK(groups == 3 * 24);
  CHECK_BOTH(is_group(godot) && is_group(shuffled) && is_group(table<0>) &&
             is_group(quarter_turns));
  CHECK_BOTH(!is_group(nothing) && !is_group(no_group) && !is_group(class_representatives<3>));
  CHECK(is_group(rotations<6>));
  for (std::size_t k = 0; k < 192; ++k) {
    auto spoilt = rotations<4>;
    spoilt[k] = table<4>[2 * k + 1];
    REQUIRE(!is_group(spoilt));
  }
}

template <const auto& Group>
void check_tables() {
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < Group.size(); ++i) {
    wrong += index_in<Group>(Group[i]) != i || Group[inverses_in<Group>[i]] != inverse(Group[i]);
    for (std::size_t j = 0; j < Group.size(); ++j)
      wrong += Group[products_in<Group>[i][j]] != Group[i] * Group[j];
  }
  CHECK(wrong == 0);
}

TEST_CASE("a group's tables are in its own numbering") {
  check_tables<godot>();
  check_tables<quarter_turns>();
  check_tables<shuffled>();
  check_tables<trivial>();
  static constexpr auto local =
      subgroup<signed_permutation{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, -1}>;
  check_tables<local>();
  CHECK_BOTH(sizeof(products_in<godot>) == 576 && sizeof(inverses_in<shuffled>) == 768);
  CHECK_BOTH(products_in<table<3>> == product_table<3> && !index_in<godot>(table<3>[1]));
  CHECK(index_in<godot>(generator{3}.current()) == 0U);
  CHECK_REFUSED("twisted::index_in: the sizes", index_in<godot>(signed_permutation<>{1, 2}));
}

constexpr auto keeps_x = [](const auto& p) { return p[0] == 1; };
constexpr auto commute = [](const auto& p, const auto& q) { return p * q == q * p; };

TEST_CASE("an array stands for N in tables and proofs, and its indices for ranks") {
  CHECK_BOTH(table_of<godot>([](const auto& p) { return rank(p); })[1] == 42);
  CHECK_BOTH(entries_where<godot>(keeps_x) == std::array{godot[0], godot[4], godot[8], godot[12]});
  CHECK_BOTH(count_where<godot>(keeps_x) == 4 && count_where<no_group>(keeps_x) == 1);
  CHECK_BOTH(holds_for_all<quarter_turns>(keeps_x) && !holds_for_all<godot>(keeps_x));
  CHECK_BOTH(holds_for_all_pairs<quarter_turns>(commute) &&
             !holds_for_all_pairs<no_group>(commute));
  CHECK_BOTH(find_counterexample<godot>(keeps_x)->rank == 1 &&
             find_counterexample<godot>(keeps_x)->permutation == godot[1]);
  CHECK_BOTH(assert_for_all<quarter_turns>(keeps_x) &&
             assert_for_all_pairs<quarter_turns>(commute, pieces_of<3>));
  CHECK_BOTH(
      assert_for_all<class_representatives<7>>([](const auto& p) { return period(p) <= 24; }));
  std::vector<three> visited;
  CHECK(holds_for_all<godot>([&](const auto& p) { return visited.push_back(p), true; }));
  CHECK(test::same(visited, godot));
}

TEST_CASE("an empty array has empty tables, and everything holds for it") {
  CHECK_BOTH(table_of<nothing>(keeps_x).empty() && entries_where<nothing>(keeps_x).empty());
  CHECK_BOTH(count_where<nothing>(keeps_x) == 0 && !find_counterexample<nothing>(keeps_x));
  CHECK_BOTH(holds_for_all<nothing>(std::not_fn(keeps_x)) && holds_for_all_pairs<nothing>(commute));
  CHECK_BOTH(assert_for_all<nothing>(keeps_x) && assert_for_all_pairs<nothing>(commute));
}

template <const auto& Group>
void check_against_a_search() {
  constexpr auto act = on_masks(on_corners);
  for (unsigned x = 0; x < 256; ++x) {
    std::vector<unsigned> images;
    images.reserve(Group.size());
    for (const auto& p : Group) images.push_back(act(p, x));
    const auto least = std::min_element(images.begin(), images.end());
    const auto found = canonical_form<Group>(x, act);
    REQUIRE((found.image == *least &&
             found.permutation == Group[static_cast<std::size_t>(least - images.begin())]));
    const bool fixed = std::set(images.begin(), images.end()).size() == 1;
    const auto breaking = breaking_generator<Group>(x, act);
    REQUIRE((is_invariant<Group>(x, act) == fixed && !breaking == fixed));
    if (breaking) REQUIRE((act(*breaking, x) != x && index_in<Group>(*breaking)));
  }
}

TEST_CASE("a group stands for N in canonical forms and invariants") {
  check_against_a_search<godot>();
  check_against_a_search<quarter_turns>();
  check_against_a_search<trivial>();
  check_against_a_search<table<3>>();
  CHECK_BOTH(assert_invariant<quarter_turns>(std::array{7, 0, 0}, twisted::apply));
  CHECK_REFUSED("it is changed by 1 -3 2",
                assert_invariant<quarter_turns>(std::array{7, 1, 0}, twisted::apply));
  constexpr std::size_t n = 3;
  CHECK_BOTH(canonical_form<n>(128, on_masks(on_corners)).image == 1);
}

constexpr std::array<signed_permutation<0>, 1> no_symbols{};
constexpr signed_permutation<0> no_symbols_built_in[1]{};

template <auto& Group>
constexpr bool moves_nothing() {
  constexpr auto stay = [](const auto& /*p*/, std::size_t k) { return k; };
  return orbits<Group, 3>(stay).count == 3 && action_table<Group, 3>(stay)[0][2] == 2 &&
         products_in<Group>[0][0] == 0 && is_invariant<Group>(std::size_t{1}, stay) &&
         table_of<Group>([](auto p) { return p; }).size() == 1;
}

TEST_CASE("a listed group of no symbols") {
  CHECK_BOTH(moves_nothing<no_symbols>());
  CHECK_BOTH(moves_nothing<no_symbols_built_in>());
}

TEST_CASE("MagicaVoxel's rotation byte") {
  constexpr auto& bytes = table_of<3>([](const auto& p) {
    const auto [columns, signs] = to_sign_mask<unsigned>(p);
    return columns[0] + 4U * columns[1] + 16 * signs;
  });
  CHECK_BOTH(bytes[0] == 4 && bytes[rank(three{2, -3, -1})] == 105);
}

}  // namespace
