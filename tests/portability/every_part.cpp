// Uses every part of the public interface once, and checks the results. .ci/matrix builds it with
// each compiler, in each standard. The unit tests go deeper, but with fewer compilers.

#include <cstdio>
#include <random>
#include <sstream>
#include <tuple>
#include <vector>

#include <twisted/find_orbits.hpp>
#include <twisted/greedy.hpp>
#include <twisted/hana.hpp>
#include <twisted/io.hpp>
#if !defined(NO_THREADS)
#include <twisted/parallel.hpp>
#endif

#include "../support/built_in_orders.hpp"

// clang-format off
namespace {

using namespace twisted;
using three = signed_permutation<3>;
namespace hana = boost::hana;

int failures = 0;

void check(bool holds, int line) {
  if (holds) return;
  std::printf("line %d is false\n", line);
  ++failures;
}

#define RUN(...) check(static_cast<bool>(__VA_ARGS__), __LINE__)
#define BOTH(...) static_assert(__VA_ARGS__); RUN(__VA_ARGS__)

constexpr three p{2, -1, 3};  // rank 18

struct axes { float x, y, z; };
struct axes_class {
  constexpr axes_class(int a, int b, int c) : x{a}, y{b}, z{c} {}
  int x, y, z;
};
struct stamped { long time; int v[3]; };

// Both have a one-index [], which must not be mistaken for C++23's [row, column].
struct row_vector {
  int v[3];
  static constexpr int rows() { return 1; }
  static constexpr int cols() { return 3; }
  constexpr int& operator()(std::size_t /*row*/, std::size_t column) { return v[column]; }
  constexpr const int& operator()(std::size_t /*row*/, std::size_t column) const { return v[column]; }
  constexpr int operator[](std::size_t i) const { return v[i]; }
};
struct by_columns {
  double v[9];
  static constexpr int rows() { return 3; }
  static constexpr int cols() { return 3; }
  constexpr double at(std::size_t row, std::size_t column) const { return v[3 * column + row]; }
  constexpr double operator[](std::size_t i) const { return v[i]; }
};

struct own_order : orders::plain_changes {};

}  // namespace

template <>
struct twisted::data_traits<stamped> {
  static constexpr std::array<int, 3> elements(const stamped& s) { return {s.v[0], s.v[1], s.v[2]}; }
  static constexpr stamped rebuild(const stamped& s, const std::array<int, 3>& v) { return {s.time, {v[0], v[1], v[2]}}; }
};

namespace {

void values() {
  BOTH(max_size == 127 && max_bases == 256 && get<1>(p) == -1 && count(4) == 384 && negate(5) == -5 && integer<long>);
  BOTH(twisted::apply(p, axes{1, 2, 3}).y < 0 && twisted::apply(p, axes_class{1, 2, 3}).x == 2);
  BOTH(twisted::apply(p, stamped{7, {1, 2, 3}}).v[1] == -1 && twisted::apply(p, row_vector{{1, 2, 3}})[0] == 2);
  BOTH(twisted::apply(p, std::tuple{1, 2, 3}) == std::tuple{2, -1, 3});
  RUN(twisted::apply(p, std::vector{1, 2, 3}) == std::vector{2, -1, 3});
  BOTH(twisted::apply(twist{0, 2}, p) == three{1, -2, 3} && twisted::apply(reversal{0, 2}, p) == three{-1, 2, 3});
  BOTH(twisted::apply(prefix_rotation{3, true}, p) == three{3, 2, -1} && twisted::apply(coxeter_move{2}, p)[2] == -3);
  BOTH(twisted::apply(digit_step{0, 1}, std::array{0, 0})[0] == 1 && twisted::apply(suffix_complement{1}, std::array{0, 0})[1] == 1);
  const precondition_handler before = set_precondition_handler(nullptr);
  RUN(before == nullptr);
  try {
    RUN(unrank<3>(48 + failures) != p && false);
  } catch (const precondition_error& error) {
    RUN(std::string_view{error.what()}.starts_with("twisted::unrank"));
  }
}

void matrices_and_text() {
  constexpr double flat[9]{0, 1, 0, -1, 0, 0, 0, 0, 1};
  BOTH(p * inverse(p) == three{} && determinant(p) == 1 && to_matrix(p)[1][0] == -1 && to_quaternion(p)[3] < 0);
  BOTH(*from_matrix(flat) == p && *nearest(flat) == p && *from_matrix(to_matrix(p)) == p);
  BOTH(*from_matrix(by_columns{{0, -1, 0, 1, 0, 0, 0, 0, 1}}) == p);
  BOTH(*parse<3>("+Y-X+Z") == p && *parse_matrix("0 1 0; -1 0 0; 0 0 1") == p && *parse_nearest("0 .9 0; -1 0 .1; 0 0 1") == p);
  constexpr result<three> bad = parse<3>("1 1 2");
  BOTH(bad.error() == input_error{cause::repeated_symbol, 2});
  constexpr permutation_and_mask parts = to_sign_mask(p);
  BOTH(parts.sign_mask == 2 && from_sign_mask(parts.indices, parts.sign_mask) == p);
  BOTH(*from_indices(parts.indices, parts.sign_mask) == p && *from_symbols(p) == p);
  constexpr fixed_text text = to_text(p);
  BOTH(text == "2 -1 3" && to_axes(p) == "+Y-X+Z" && to_matrix_text(p) == "0, 1, 0; -1, 0, 0; 0, 0, 1");
  std::ostringstream stream;
  stream << p;
  PrintTo(counterexample<3>{18, p}, &stream);
  RUN(stream.str() == "2 -1 3rank 18: 2 -1 3" && to_string(p) == "2 -1 3" && std::hash<three>{}(p) != std::hash<three>{}(three{}));
  RUN(to_c_array("a", std::array{0.5F}) == "static const float a[1] = {0.5f};\n");
}

template <order Order>
void check_order() {
  std::size_t k = 0;
  generator<4, Order> g;
  for_each<4, Order>([&](const entry_t<4, Order>& entry) {
    RUN(entry == table<4, Order>[k] && entry == g.current() && entry == unrank<4, Order>(k) && rank<Order>(entry) == k);
    const move_t<Order> move = g.next() ? g.last_move() : move_t<Order>{};
    ++k;
    RUN(k == count<Order>(4) || move == changes<4, Order>[k - 1]);
  });
  RUN(k == count<Order>(4));
}

void traversal() {
#define CHECK_ORDER(name) check_order<orders::name>();
  EACH_BUILT_IN_ORDER(CHECK_ORDER)
  check_order<orders::mixed_radix_gray<3, 2, 2, 2>>();
  BOTH(own_order::symbols == alphabet::permutation && !enable_blocks<own_order> && assert_valid_order<3, own_order>());
  BOTH(ruler_table<3, 2>[2] == 2 && signed_ruler_table<3, 2>[3] == -1 && ruler_generator<3, 2>{}.next() == 1);
  RUN(signed_ruler_generator{std::vector{3, 2}}.next() == 1);
  constexpr const packed_entries<3>& entries = packed_table<3>;
  constexpr const packed_twists<3>& twists = packed_changes<3>;
  BOTH(table<3>[18] == p && view<3>{}[18] == p && entries[18] == p && twists[18] == changes<3>[18] && rotations<3>[9] == p);
  BOTH(shard<3>(1, 2) == rank_range{24, 48});

  // These are large enough for the vector instructions.
  std::vector<signed_permutation<6>> some(1000);
  fill<6>(some, 5);
  std::uint64_t k = 0;
  for_each(6, [&](std::span<const std::int8_t> entry) { k += rank(entry) == k ? 1U : 0U; });
  RUN(k == 46080 && some[999] == unrank<6>(1004));
  std::mt19937 engine{std::random_device{}()};
  const auto random = sample<16>(engine);
  RUN(random * inverse(random) == signed_permutation<16>{});

  int calls = 0;
  std::array<double, 5> reals{1, 2, 3, 4, 5};
  for_each_twist<5>([&](twist) { ++calls; });
  for_each_arrangement(std::span{reals}, [&](twist) { calls += reals[0] < 0 ? 1 : 0; });
  for_each_image(std::array{1, 1, 0}, [&](const auto&) { ++calls; });
  for (const auto& v : permutations(std::array{1U, 2U, 3U})) calls += v[0] == 3 ? 1 : 0;
  for (const auto& v : signed_permutations(std::array{1, 2})) calls += v[0] < 0 ? 1 : 0;
  for (const int term : signed_ruler_generator<3, 2>{}) calls += term < 0 ? 1 : 0;
  RUN(calls == 3839 + 1920 + 12 + 2 + 4 + 2);
  static constexpr std::array keys{1, 2, 4};
  static_assert(assert_for_all_permutations<keys>([](auto v) { return v[0] + v[1] + v[2] == 7; }));
  static_assert(assert_for_all_signed_permutations<keys>([](auto v) { return v[0] != v[1]; }));
}

constexpr auto starts_positive = [](const three& q) { return q[0] > 0; };
constexpr auto keeps_sign = [](const auto& a, const auto& b) { return determinant(a * b) == determinant(a) * determinant(b); };
constexpr auto is_a_step = [](const auto& before, twist t, const auto& after) { return twisted::apply(t, before) == after; };

void proofs() {
  BOTH(tabulate<9>([](std::size_t k) { return k * k; }, pieces_of<2>)[8] == 64);
  BOTH(!table_of<3>(starts_positive)[4] && entries_where<3>(starts_positive).size() == 24 && count_where<3>(starts_positive) == 24);
  constexpr counterexample<3> first = *find_counterexample<3>(starts_positive);
  BOTH(first.rank == 4 && !holds_for_all<3>(starts_positive) && assert_for_all<3>([](const three& q) { return q[0] != 0; }));
  BOTH(holds_for_all_pairs<2>(keeps_sign) && assert_for_all_pairs<2>(keeps_sign));
  BOTH(holds_for_all_steps<3>(is_a_step) && assert_for_all_steps<3>(is_a_step));
  BOTH(product_table<3>[18][inverse_table<3>[18]] == 0);
}

constexpr int sides[4][2]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
constexpr signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};

void symmetry() {
  constexpr cycle_lengths cycles = cycle_type(p);
  BOTH(cycles[1] == -2 && period(p) == 4 && power(p, -1) == inverse(p) && coxeter_length(three{1, 2, -3}) == 1);
  BOTH(twist_distance(p, three{}) == 2 && !for_each_twist_between(p, three{}, [](twist) { return false; }));
  std::array<int, 127> reversed{};
  for (std::size_t i = 0; i != 127; ++i) reversed[i] = 127 - static_cast<int>(i);
  RUN(twist_distance(signed_permutation<127>{reversed}, signed_permutation<127>{}) == 127 * 126 / 2);
  BOTH(subgroup<p>.size() == 4 && class_representatives<3>.size() == 10 && is_group(turns));
  BOTH(index_in<turns>(turns[2]) == 2U && products_in<turns>[1][1] == 2 && inverses_in<turns>[1] == 3);
  BOTH(on_cells<3>(turns[2], 0) == 8 && on_points<sides>(turns[3], 0) == 1 && move_cell(turns[1], {0, 1}, {3, 2}) == std::array{1, 2});
  BOTH(grid_strides(turns[1], {3, 2}).origin == 4 && on_arrays(on_corners)(turns[2], std::array{5, 6, 7, 8}) == std::array{8, 7, 6, 5});
  constexpr auto on_sets = on_masks(on_corners);
  constexpr least_image least = canonical_form<3>(128, on_sets);
  RUN(least.image == 1 && canonical_form<5>(1U << 31U, on_sets).image == 1);
  BOTH(is_invariant<3>(255, on_sets) && assert_invariant<turns>(15, on_sets) && breaking_generator<3>(1, on_sets).has_value());
  BOTH(orbits<rotations<3>, 256>(on_sets).count == 23 && action_table<turns, 4>(on_corners)[2][0] == 3);
  RUN(find_orbits<3>(256, on_sets).count == 22);
}

void extras() {
  constexpr std::array moves{twist{0, 2}, twist{1, 1}, twist{0, 1}};
  const greedy_result listed = greedy(signed_permutation<2>{}, moves, 8, 8);
  RUN(listed.complete() && listed[5] == table<2>[5] && greedy_move<twist, three>);

  BOTH(std::same_as<meta::apply_t<p, std::tuple<int, char, void>, std::add_pointer_t>, std::tuple<char, int*, void>>);
  BOTH(std::same_as<meta::apply_t<p, std::integer_sequence<int, 4, 5, 6>>, std::integer_sequence<int, 5, -4, 6>>);
  BOTH(std::tuple_size_v<meta::permutations_t<std::tuple<int, char, void>>> == 6);
  BOTH(std::tuple_size_v<meta::signed_permutations_t<std::tuple<int, char>, std::vector>> == 8);
  RUN(!meta::for_each_constant<3>([]<auto P>() { return P != p; }) && meta::for_each_constant<turns>([]<auto P>() {}));
  RUN(meta::with_constant(p, []<auto P>() { return P; }) == p);

  BOTH(meta::to_permutation(meta::constants<p>) == p && meta::to_twist(hana::make_tuple(0, 2)) == twist{0, 2});
  BOTH(meta::to_ruler_table(meta::constants<ruler_table<3, 2>>) == ruler_table<3, 2>);
  BOTH(meta::apply<p>(hana::make_tuple(1, 2L, 'c')) == hana::make_tuple(2L, -1, 'c'));
  BOTH(hana::length(meta::ordering<2>) == 8U && hana::length(meta::signed_permutations(hana::make_tuple(1, 2L))) == 8U);
  BOTH(hana::at_c<0>(hana::at_c<1>(meta::permutations(hana::make_tuple(1, 'b')))) == 'b');

#if !defined(NO_THREADS)
  const parallel::options two{.threads = 2};
  const parallel::status done = parallel::for_each<6>([](const auto&) {}, two);
  const parallel::outcome positive = parallel::transform_reduce<6>(0, std::plus{}, [](const auto& q) { return q[0] > 0 ? 1 : 0; }, two);
  RUN(parallel::accumulate<4>(0, [](int& n, const auto&) { ++n; }, [](int& n, int later) { n += later; }, two).value == 384);
  RUN(!done.stopped && positive.value == 23040 && parallel::find_first<3>([](const three& q) { return q == p; }, two).value == 18U);
#endif
}

}  // namespace
// clang-format on

int main() {
  values();
  matrices_and_text();
  traversal();
  proofs();
  symmetry();
  extras();
  return failures;
}
