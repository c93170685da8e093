// Programs that must not compile. test_misuse.py defines each macro in turn, and looks in the
// compiler's output for the text in the comment beside it. "A && B" asks for both, and for A in
// the first error.

#include <bitset>

#include <twisted/io.hpp>
#include <twisted/meta.hpp>
#include <twisted/parallel.hpp>
#include <twisted/symmetry.hpp>

using namespace twisted;

// An order with no optional member.
struct bare {
  static constexpr bool signed_ruler = false;
  static constexpr std::size_t digits(std::size_t n) { return n; }
  static constexpr int base(std::size_t /*n*/, std::size_t /*j*/) { return 2; }
  static constexpr void start(std::span<std::int8_t> /*entry*/) {}
  static constexpr void step(std::span<std::int8_t> entry, int /*j*/) { ++entry[0]; }
};

[[maybe_unused]] constexpr std::array<signed_permutation<2>, 3> unclosed{{{1, 2}, {2, 1}, {-1, 2}}};

// clang-format off
#if defined(REPEATED_SYMBOL)  // twisted::signed_permutation: a symbol is repeated
constexpr signed_permutation<3> p{1, -1, 2};
#elif defined(ZERO_SYMBOL)  // each symbol must be in 1..n or -n..-1
constexpr signed_permutation<3> p{1, 0, 2};
#elif defined(WRAPPING_SYMBOL)  // each symbol must be in 1..n or -n..-1
constexpr signed_permutation<3> p{257, 2, 3};
#elif defined(TOO_FEW_SYMBOLS)  // give exactly n symbols
signed_permutation<3> p{1, 2};
#elif defined(PERMUTATION_TOO_LONG)  // twisted::signed_permutation: n must be in 0..127
signed_permutation<128> p;
#elif defined(EMPTY_TWIST)  // twisted::twist: length must be in 1..255
constexpr twist t{0, 0};
#elif defined(OVERHANGING_TWIST)  // twisted::apply: the twist overhangs the end
constexpr auto p = apply(twist{2, 2}, signed_permutation<3>{});
#elif defined(NEGATIVE_COUNT)  // twisted::count: n must be in 0..127
constexpr auto c = count(-1);
#elif defined(COUNT_PAST_64_BITS)  // twisted::count: the count does not fit
constexpr auto c = count(17);
#elif defined(RANK_PAST_THE_END)  // twisted::unrank: the rank is negative or past the end
constexpr auto p = unrank<3>(48);
#elif defined(SEEK_PAST_THE_END)  // twisted::generator::seek: the rank is negative or past the end
constexpr bool b = (generator<4>{}.seek(384), true);
#elif defined(FOR_EACH_PAST_THE_END)  // twisted::for_each: the last rank is past the end
constexpr bool b = for_each<3>(0, 49, [](const auto&) {});
#elif defined(FILL_PAST_THE_END)  // twisted::fill: it runs past the end
constexpr bool b = [] { std::array<signed_permutation<3>, 2> out; fill<3>(out, 47); return true; }();
#elif defined(RANK_PAST_64_BITS)  // twisted::rank: the count does not fit; name a wider integer type
auto k = rank(signed_permutation<17>{});
#elif defined(UNRANK_PAST_64_BITS)  // twisted::unrank: the count does not fit; pass a wider integer type
auto p = unrank<17>(5);
#elif defined(VIEW_TOO_LONG)  // twisted::view: the count must fit in 63 bits
view<17> v;
#elif defined(GENERATOR_TOO_LONG)  // twisted::generator: n must be in 0..127
generator<128> g;
#elif defined(NEGATIVE_GENERATOR)  // twisted::generator: n must be in 0..127
constexpr generator g{-1};
#elif defined(TABLE_TOO_LARGE)  // twisted::table: n is past the limit && use twisted::view or twisted::generator
auto& t = table<8>;
#elif defined(TABLE_FAR_TOO_LARGE)  // twisted::table: n is past the limit
auto& t = table<200>;
#elif defined(OTHER_TABLE_TOO_LARGE)  // twisted::table: n is past the limit
auto& t = table<9, orders::zaks>;
#elif defined(CHANGES_TOO_LARGE)  // twisted::changes: n is past the limit
auto& t = changes<8>;
#elif defined(ROTATIONS_TOO_LARGE)  // n is past the limit
auto& t = rotations<8>;
#elif defined(PACKED_TABLE_TOO_LARGE)  // twisted::packed_table: n is past the limit
auto& t = packed_table<7>;
#elif defined(PACKED_CHANGES_TOO_LARGE)  // twisted::packed_changes: n is past the limit
auto& t = packed_changes<9>;
#elif defined(TABLE_BASE_OF_ZERO)  // twisted::ruler_table: every base must be at least 1
auto& t = ruler_table<2, 0>;
#elif defined(GENERATOR_BASE_OF_ZERO)  // twisted::ruler_generator: every base must be at least 1
ruler_generator<2, 0> r;
#elif defined(CONSTANT_BASE_OF_ZERO)  // twisted::ruler_generator: every base must be at least 1
constexpr signed_ruler_generator r{std::array{2, 0}};
#elif defined(RULER_TABLE_TOO_LARGE)  // use ruler_generator
auto& t = signed_ruler_table<1000, 1000>;
#elif defined(WRONG_NUMBER_OF_BASES)  // not one that the order takes
auto& t = table<3, orders::mixed_radix_gray<3, 2>>;
#elif defined(MOVE_WITHOUT_A_NAME)  // twisted::to_string: this kind of move needs an overload
struct new_move { int from, to; };
template <> struct detail::action<new_move> { static constexpr bool rearranges = true, negates = false; };
auto text = to_string(new_move{0, 2});
#elif defined(NOT_AN_ORDER)  // steps_on_a_ruler_term
struct stepless : bare { static void step() {} };
generator<3, stepless> g;
#elif defined(NOT_AN_ORDER_AT_ALL)  // says_whether_its_ruler_is_signed
auto& t = table<3, int>;
#elif defined(NO_RANK)  // twisted::rank: this order has no efficient rank
auto k = rank<bare>(std::array{0, 0});
#elif defined(NO_UNRANK)  // twisted::unrank: this order has no efficient unrank
auto p = unrank<2, bare>(1);
#elif defined(NO_SEEK)  // twisted::generator::seek: this order has no efficient unrank
void f() { generator<2, bare>{}.seek(1); }
#elif defined(NO_UNDO)  // twisted::generator::prev: this order has no undo
bool b = generator<2, bare>{}.prev();
#elif defined(FALSELY_CYCLIC)  // its last move does not close it
struct open : bare { static constexpr bool cyclic = true; };
auto& t = changes<2, open>;
#elif defined(WRONG_LENGTH_OF_DATA)  // twisted::apply: the data must have n elements
auto x = apply(signed_permutation<3>{}, std::array{1, 2});
#elif defined(UNSIGNED_DATA)  // twisted::apply: the elements cannot be negated; pass a negation && std::identity{}
auto x = apply(signed_permutation<2>{}, std::array{1U, 2U});
#elif defined(BOOLEAN_DATA)  // twisted::apply: the elements cannot be negated; pass a negation
auto x = apply(twist{0, 1}, std::array{true, false});
#elif defined(NEGATION_IN_PLACE)  // takes one by value and returns its negative
auto x = apply(twist{0, 1}, std::array{1, 2}, [](int& v) { v = -v; });
#elif defined(NEGATION_WITH_NO_RESULT)  // takes one by value and returns its negative
auto x = apply(signed_permutation<2>{}, std::array{1, 2}, [](auto&& v) { v = -v; });
#elif defined(ARRANGING_WITH_NO_RESULT)  // takes one by value and returns its negative
bool b = for_each_arrangement(std::span<int>{}, [](twist) {}, [](auto&& v) { v = -v; });
#elif defined(READ_ONLY_SPAN)  // twisted::apply: the data must own elements of one type
auto x = apply(twist{0, 1}, std::span<const int>{});
#elif defined(MIXED_STRUCT)  // twisted::apply: the data must own elements of one type && data_traits
struct mixed { int x; float y; };
auto x = apply(twist{0, 1}, mixed{});
#elif defined(ARRAY_IN_A_STRUCT)  // std::span of its elements, or specialise twisted::data_traits
struct buffer { std::int16_t v[3]; };
auto x = apply(twist{0, 1}, buffer{});
#elif defined(VOLATILE_CLASS)  // twisted::apply: the data must own elements of one type
extern volatile std::array<int, 3> readings;
auto x = twisted::apply(twist{0, 1}, readings);
#elif defined(RANK_OF_A_BITSET)  // a std::bitset numbers its bits from the right
auto k = rank<orders::reflected_gray>(std::bitset<4>{});
#elif defined(RANK_OF_BOOLS_AS_SYMBOLS)  // twisted::rank: the entry must be data that holds integers && std::span
auto k = rank(std::array{true});
#elif defined(RANK_OF_TEXT)  // twisted::rank: the entry must be data that holds integers
auto k = rank("1 -3 2");
#elif defined(FOUR_AXES)  // twisted::to_axes: there are letters for n up to 3
auto text = to_axes(signed_permutation<4>{});
#elif defined(UNPARSED)  // twisted::result: there is no value
constexpr auto p = *parse<3>("1 2");
#elif defined(FAILED_PROOF)  // the predicate is false for the permutation shown && at_rank<2> && permutation<3, -1, -2>
static_assert(assert_for_all<3>([](const auto& p) { return p == inverse(p); }));
#elif defined(LATE_FAILED_PROOF)  // at_rank<383> && permutation<-1, 2, 3, 4>
void f() { assert_for_all<4>([](const auto& p) { return p != table<4>.back(); }); }
#elif defined(FAILED_PROOF_OF_BITS)  // at_rank<2> && entry<1, 1>
static_assert(assert_for_all<2, orders::reflected_gray>([](const auto& e) { return e[0] == 0; }));
#elif defined(FAILED_PAIRS)  // false for the pair shown && at_rank<1> && permutation<-2, -1> && at_rank<2> && permutation<2, -1>
static_assert(assert_for_all_pairs<2>([](const auto& p, const auto& q) { return p * q == q * p; }));
#elif defined(FAILED_STEPS)  // false for the step shown && at_rank<5> && permutation<-2, -1, 3> && by_move<
static_assert(assert_for_all_steps<3>([](const auto&, twist t, const auto&) { return t.length == 2; }));
#elif defined(REPEATING_ORDER)  // repeats an earlier one && at_rank<2> && entry<0, 0, 0>
struct flawed : bare { static constexpr void step(std::span<std::int8_t> e, int) { e[0] ^= 1; } };
static_assert(assert_valid_order<3, flawed>());
#elif defined(REPEATING_ORDER_WITH_RANKS)  // repeats an earlier one && at_rank<2> && permutation<1, 2, 3>
struct flawed : orders::zaks { static constexpr auto step(std::span<std::int8_t> e, int) { return zaks::step(e, 2); } static void undo(); };
static_assert(assert_valid_order<3, flawed>());
#elif defined(SIGNS_IN_A_PERMUTATION)  // not in the order's alphabet && at_rank<1> && permutation<-1, 2>
struct flawed : orders::burnt_pancakes { static constexpr alphabet symbols = alphabet::permutation; };
static_assert(assert_valid_order<2, flawed>());
#elif defined(TWO_AMONG_BITS)  // not in the order's alphabet && at_rank<2> && entry<2, 0>
struct flawed : bare { static constexpr alphabet symbols = alphabet::bits; };
static_assert(assert_valid_order<2, flawed>());
#elif defined(BAD_START)  // not in the order's alphabet && at_rank<0> && permutation<9, 9>
struct flawed : orders::plain_changes { static constexpr void start(std::span<std::int8_t> e) { e[0] = e[1] = 9; } };
static_assert(assert_valid_order<2, flawed>());
#elif defined(WRONG_UNDO)  // undo does not lead back && at_rank<0> && permutation<1, 2, 3>
struct flawed : orders::corbett { static constexpr auto undo(std::span<std::int8_t> e, int j) { return step(e, j); } };
static_assert(assert_valid_order<3, flawed>());
#elif defined(WRONG_FROM_DIGITS)  // from_digits does not give && at_rank<2> && entry<1, 0>
struct flawed : orders::binary_counting { static constexpr void from_digits(std::span<std::int8_t> e, std::span<const int> d) { e[0] = 0, e[1] = d[0] != 0; } };
static_assert(assert_valid_order<2, flawed>());
#elif defined(WRONG_TO_DIGITS)  // to_digits is wrong && at_rank<2> && entry<1, 0>
struct flawed : orders::binary_counting { static constexpr void to_digits(std::span<const std::int8_t> e, std::span<int> d) { d[0] = e[1], d[1] = 0; } };
static_assert(assert_valid_order<2, flawed>());
#elif defined(WRONGLY_CYCLIC)  // says it is cyclic && at_rank<3> && entry<3, 0>
struct flawed : bare { static constexpr bool cyclic = true; };
static_assert(assert_valid_order<2, flawed>());
#elif defined(FALSE_BLOCKS)  // enable_blocks && at_rank<3> && permutation<4, 1, 3, 2>
struct flawed : orders::zaks {
  static constexpr void step(std::span<std::int8_t> e, int j) { zaks::step(e, j); if (j == 2 && e[3] != 4) zaks::step(e, 2), std::swap(e[1], e[2]); }
  static void undo(), from_digits(), to_digits();
  static constexpr bool cyclic = false;
  static constexpr std::size_t base(std::size_t, std::size_t j) { return j % 2 == 0 ? 2 : 1; }
};
template <> inline constexpr bool twisted::enable_blocks<flawed> = true;
static_assert(assert_valid_order<4, flawed>());
#elif defined(IDLE_START)  // on an entry of zeros, start does not give && permutation<1, 2>
struct flawed : orders::zaks { static constexpr void start(std::span<std::int8_t>) {} };
static_assert(assert_valid_order<2, flawed>());
#elif defined(UNWRITTEN_POSITION)  // from_digits does not give && at_rank<0> && entry<0, 7>
struct flawed : bare {
  static constexpr void start(std::span<std::int8_t> e) { e[0] = 0, e[1] = 7; }
  static constexpr void from_digits(std::span<std::int8_t> e, std::span<const int> d) { e[0] = static_cast<std::int8_t>(d[0] + 2 * d[1]); }
};
static_assert(assert_valid_order<2, flawed>());
#elif defined(FORGETFUL_MEMORY)  // a walk from the entry shown goes astray && at_rank<1> && entry<1, 0>
struct flawed : bare {
  template <std::size_t> struct memory { std::int8_t k = 0; memory() = default; constexpr explicit memory(std::span<const std::int8_t>) {} };
  static constexpr void step(std::span<std::int8_t> e, int, auto& known) { e[0] = ++known.k; }
  static constexpr void from_digits(std::span<std::int8_t> e, std::span<const int> d) { e[0] = static_cast<std::int8_t>(d[0] + 2 * d[1]), e[1] = 0; }
};
static_assert(assert_valid_order<2, flawed>());
#elif defined(MEMORY_BY_CAPACITY)  // the larger memory of a run-time n && at_rank<1>
struct flawed : bare {
  template <std::size_t C> struct memory { std::int8_t k = C; memory() = default; constexpr explicit memory(std::span<const std::int8_t>) {} };
  static constexpr void step(std::span<std::int8_t> e, int, auto& known) { e[0] = known.k--; e[1] = 1; }
};
static_assert(assert_valid_order<2, flawed>());
#elif defined(NO_MATRIX)  // twisted::from_matrix: that is not a square matrix && data_traits
auto p = from_matrix(std::array{1, 0, 0});
#elif defined(NO_MATRIX_OF_THREE)  // twisted::nearest: that is not a 3 x 3 matrix && data_traits
auto p = nearest(std::array{1, 0, 0, 1});
#elif defined(SYMBOLS_AS_BYTES)  // twisted::from_symbols: that is not data && std::int8_t
auto p = from_symbols(std::array<std::byte, 3>{});
#elif defined(INDICES_AT_A_POINTER)  // twisted::from_indices: that is not data && std::span
auto p = from_indices(static_cast<const int*>(nullptr), 0);
#elif defined(ARRANGING_AN_ARRAY)  // pass a mutable std::span
bool b = for_each_arrangement(std::array{1, 2}, [](twist) {});
#elif defined(ARRANGING_UNSIGNED)  // twisted::for_each_arrangement: the elements cannot be negated && std::identity{}
bool b = for_each_arrangement(std::span<unsigned>{}, [](twist) {});
#elif defined(NOT_INVARIANT)  // require_unchanged_by && 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 1
struct arm { int weight; constexpr arm operator-() const { return *this; } bool operator==(const arm&) const = default; };
static_assert(assert_invariant<20>(std::array<arm, 20>{{{1}, {1}}}, twisted::apply));
#elif defined(TOO_MANY_CLASSES)  // twisted::class_representatives: n is past the limit
auto& t = class_representatives<17>;
#elif defined(GENERATORS_OF_TWO_SIZES)  // twisted::subgroup: the sizes must be the same
auto& t = subgroup<signed_permutation<2>{}, signed_permutation<3>{}>;
#elif defined(NO_GROUP)  // a product or an inverse is not an entry of this order
struct flawed : orders::zaks { static constexpr std::size_t base(std::size_t, std::size_t j) { return j == 1 ? 1 : 2; } };
auto& t = inverse_table<3, flawed>;
#elif defined(ORDER_THAT_BREAKS_A_RULE)  // twisted::apply: the move overhangs the end
struct flawed : bare { static constexpr void start(std::span<std::int8_t> entry) { std::int8_t v = 0; for (auto& e : entry) e = ++v; }
                       static constexpr void step(std::span<std::int8_t> entry, int j) { apply(reversal{0, std::uint8_t(j)}, entry.first(2)); } };
static_assert(assert_valid_order<3, flawed>());
#elif defined(PRODUCTS_IN_NO_GROUP)  // lacks the product of the two entries shown && at_rank<1> && permutation<2, 1> && at_rank<2> && permutation<-1, 2>
auto& t = products_in<unclosed>;
#elif defined(INVERSES_IN_NO_GROUP)  // lacks the product of the two entries shown
auto& t = inverses_in<unclosed>;
#elif defined(INDEX_IN_NO_GROUP)  // lacks the product of the two entries shown
auto k = index_in<unclosed>(unclosed[0]);
#elif defined(FORM_UNDER_NO_GROUP)  // lacks the product of the two entries shown
auto least = canonical_form<unclosed>(1, on_corners);
#elif defined(INVARIANT_UNDER_NO_GROUP)  // lacks the product of the two entries shown
bool b = is_invariant<unclosed>(1, on_corners);
#elif defined(ORBITS_UNDER_NO_GROUP)  // lacks the product of the two entries shown
auto& t = orbits<unclosed, 4>(on_corners);
#elif defined(GROUP_WITHOUT_IDENTITY)  // lacks the product && at_rank<0> && permutation<-1>
constexpr std::array list{signed_permutation{-1}};
auto& t = products_in<list>;
#elif defined(GROUP_WITH_A_REPEAT)  // the entry shown twice && at_rank<1> && at_rank<2> && permutation<-1>
constexpr std::array list{table<1>[0], table<1>[1], table<1>[1]};
auto& t = products_in<list>;
#elif defined(EMPTY_GROUP)  // that is not a group, because it is empty
constexpr std::array<signed_permutation<2>, 0> list{};
auto& t = inverses_in<list>;
#elif defined(INDEX_OF_ANOTHER_SIZE)  // twisted::index_in: the sizes must be the same
auto k = index_in<table<2>>(table<3>[0]);
#elif defined(NOT_INVARIANT_UNDER_A_GROUP)  // require_unchanged_by
static_assert(assert_invariant<rotations<2>>(1, on_corners));
#elif defined(FAILED_PROOF_OVER_A_LIST)  // false for the permutation shown && at_rank<2> && permutation<-1, 2>
static_assert(assert_for_all<unclosed>([](const auto& p) { return p[0] > 0; }));
#elif defined(ORBITS_OUT_OF_RANGE)  // out of the range && at_rank<1> && permutation<-2, -1> && takes<0>
auto& t = orbits<2, 3>(on_corners);
#elif defined(MASKS_OUT_OF_RANGE)  // out of the range && takes<1>
auto& t = orbits<2, 32>(on_masks(on_cells<5>));
#elif defined(NEGATIVE_IMAGE)  // out of the range && permutation<-1> && takes<1>
auto& t = orbits<1, 2>([](const auto& p, int x) { return p[0] * x; });
#elif defined(OVERLAPPING_ORBITS)  // the classes overlap && at_rank<1> && permutation<-1> && takes<1> && to_the_earlier<0>
auto& t = orbits<1, 2>([](const auto& p, std::size_t x) { return p[0] > 0 ? x : 0; });
#elif defined(MOVING_IDENTITY)  // the identity moves the number shown && takes<0>
auto& t = orbits<1, 2>([](const auto&, std::size_t) { return 1; });
#elif defined(TOO_MANY_NUMBERS)  // twisted::orbits: the size must be in 1..65,536
auto& t = orbits<2, 65'537>(on_corners);
#elif defined(ORBITS_OF_TOO_MANY)  // n is past the limit
auto& t = orbits<7, 128>(on_corners);
#elif defined(CAPTURING_ACTION)  // the callable captures
void f(std::size_t y) { static_cast<void>(orbits<2, 4>([y](const auto&, std::size_t x) { return x + y; })); }
#elif defined(EMPTY_GRID)  // twisted::on_cells: the side must be at least 1
auto& act = on_cells<0>;
#elif defined(C_ARRAY_OF_POINTERS)  // twisted::to_c_array: the table must be an array of integers
auto text = to_c_array("names", std::array{"a", "b"});
#elif defined(CAPTURING_TABLE)  // the callable captures
void f(int x) { static_cast<void>(table_of<3>([x](const auto&) { return x; })); }
#elif defined(CAPTURING_PROOF)  // the callable captures && constexpr variables at namespace scope
void f(int x) { assert_for_all<3>([x](const auto&) { return x > 0; }); }
#elif defined(FUNCTION_FOR_A_LAMBDA)  // call your function from it
constexpr bool yes(const signed_permutation<3>&) { return true; }
auto& t = entries_where<3>(yes);
#elif defined(TABLE_AT_RUN_TIME)  // measure
int measure();
const auto t = tabulate<3>([](std::size_t k) { return k == 0 ? measure() : 0; });
#elif defined(TABULATE_TOO_LARGE)  // twisted::tabulate: the size is past the limit
auto& t = tabulate<1'000'000>([](std::size_t k) { return k; });
#elif defined(TOO_MANY_POINTERS)  // past the limit for values that hold pointers
auto& t = tabulate<200'000>([](std::size_t) { return ""; });
#elif defined(DERIVED_TABLE_TOO_LARGE)  // n is past the limit for a derived table
auto& t = table_of<7>([](const auto& p) { return p[0]; });
#elif defined(PRODUCT_TABLE_TOO_LARGE)  // twisted::product_table: n is past the limit
auto& t = product_table<5>;
#elif defined(ORDER_TOO_LARGE)  // n is past the limit
static_assert(assert_valid_order<7, orders::twisted_plain_changes>());
#elif defined(SEVEN_TYPES)  // twisted::meta: the list is past the limit
using all = meta::permutations_t<std::tuple<int, int, int, int, int, int, int>>;
#elif defined(FIVE_SIGNED_TYPES)  // twisted::meta: the list is past the limit
using all = meta::signed_permutations_t<std::tuple<int, int, int, int, int>, std::add_pointer_t>;
#elif defined(ARRANGING_NO_LIST)  // the list must be a template of types
using all = meta::permutations_t<std::index_sequence<1, 2>>;
#elif defined(APPLYING_TO_NO_LIST)  // the list must be a template of types
using turned = meta::apply_t<twist{0, 1}, int>;
#elif defined(NO_NEGATION_OF_TYPES)  // the action negates a type
using turned = meta::apply_t<twist{0, 1}, std::tuple<int>>;
#elif defined(NEGATING_AN_INDEX)  // must be signed if the action negates one
using turned = meta::apply_t<twist{0, 1}, std::index_sequence<1>>;
#elif defined(LIST_OF_ANOTHER_LENGTH)  // the data must have n elements
using turned = meta::apply_t<signed_permutation{2, 1}, std::tuple<int>>;
#elif defined(MOVE_PAST_A_LIST)  // the move does not fit the data
using turned = meta::apply_t<twist{0, 2}, std::tuple<int>>;
#elif defined(TOO_MANY_CONSTANTS)  // twisted::meta: n is past the limit
bool finished = meta::for_each_constant<5>([]<auto P> {});
#elif defined(TOO_LONG_AN_ARRAY_OF_CONSTANTS)  // twisted::meta: the array is past the limit
bool finished = meta::for_each_constant<rotations<5>>([]<auto P> {});
#elif defined(ARRAY_OF_VARIABLES)  // the array of entries must be constexpr
auto entries = table<3>;
bool finished = meta::for_each_constant<entries>([]<auto P> {});
#elif defined(CONSTANT_AS_AN_ARGUMENT)  // must take its entry as a template argument
bool finished = meta::for_each_constant<3>([](auto) {});
#elif defined(TOO_LARGE_FOR_A_CONSTANT)  // twisted::meta: n is past the limit
auto lead = meta::with_constant(signed_permutation<5>{}, []<auto P> { return P[0]; });
#elif defined(CONSTANT_OF_A_RUN_TIME_SIZE)  // n must be a constant
auto lead = meta::with_constant(signed_permutation<>{}, []<auto P> { return P[0]; });
#elif defined(RESULTS_OF_SEVERAL_TYPES)  // must return one type for every entry
auto lead = meta::with_constant(table<3>[1], []<auto P> { return std::integral_constant<int, P[0]>{}; });
#elif defined(ACCUMULATING_BY_VALUE)  // must change their first argument
auto sum = parallel::accumulate<3>(0, [](int n, const auto&) { return n + 1; }, std::plus{});
#elif defined(ADDING_TO_A_COPY)  // must change their first argument && by reference
auto sum = parallel::accumulate<3>(std::vector<int>(4), [](std::vector<int> h, const auto&) { ++h[0]; }, [](auto& h, const auto& later) { h[0] += later[0]; });
#elif defined(ADDING_TO_A_GENERIC_COPY)  // must change their first argument
auto sum = parallel::accumulate<3>(std::array<int, 4>{}, [](auto h, const auto&) { ++h[0]; }, [](auto& h, const auto& later) { h[0] += later[0]; });
#elif defined(MERGING_INTO_A_COPY)  // must change their first argument
void merge(int total, int later) { total += later; }
auto sum = parallel::accumulate<3>(0, [](int& n, const auto&) { ++n; }, merge);
#elif defined(MERGING_INTO_A_GENERIC_COPY)  // must change their first argument
auto sum = parallel::accumulate<3>(0, [](int& n, const auto&) { ++n; }, [](auto total, auto later) { total += later; });
#elif defined(ADDING_TO_A_DEDUCED_COPY)  // must change their first argument && auto&
auto sum = parallel::accumulate<3>(std::vector<int>(4), []<class T>(std::vector<T> h, const auto&) { ++h[0]; }, [](auto& h, const auto& later) { h[0] += later[0]; });
#elif defined(ADDING_TO_A_COPY_OF_ANY_N)  // must change their first argument
auto sum = parallel::accumulate<3>(0, []<std::size_t N>(auto n, const signed_permutation<N>&) { ++n; }, [](int& n, int later) { n += later; });
#elif defined(SUM_OF_HALVES_IN_AN_INT)  // an integer cannot hold floating-point values && 0.0
auto sum = parallel::transform_reduce<4>(0, std::plus{}, [](const auto&) { return 0.5; });
#elif defined(SUM_OF_HALVES_IN_A_PAIR)  // an integer cannot hold floating-point values
auto sum = parallel::transform_reduce<4>(std::pair{0, 0}, [](auto a, auto b) { return std::pair{a.first + b.first, a.second + b.second}; }, [](const auto&) { return std::pair{1, 0.5}; });
#elif defined(NEGATING_A_NUMBER_CLASS_AS_AN_INT)  // the elements cannot be negated
struct fixed { double value; fixed(double given) : value{given} {} operator double() const { return value; } };
auto turned = twisted::apply(signed_permutation{-1}, std::array<fixed, 1>{0.5}, [](int x) { return -x; });
#elif defined(NEGATING_A_NUMBER_CLASS_TO_AN_INT)  // the elements cannot be negated
struct fixed { double value; fixed(double given) : value{given} {} operator double() const { return value; } };
auto turned = twisted::apply(signed_permutation{-1}, std::array<fixed, 1>{0.5}, [](auto x) -> int { return int(-x); });
#elif defined(APPLY_TO_A_PADDED_VECTOR)  // the data must own elements of one type
struct padded { int x, y, z, pad; static constexpr std::size_t size() { return 3; } const int* data() const { return &x; } };
auto turned = twisted::apply(signed_permutation{1, 2, 3, 4}, padded{});
#elif defined(INVARIANT_OF_A_VIEW)  // must return a value, and not a view
bool same(std::array<int, 2>& b) { return is_invariant<2>(std::array{1, 2}, [&](const auto& p, const auto& x) { b = twisted::apply(p, x); return std::pair{std::tie(b[0], b[1]), 0}; }); }
#elif defined(CONSTANT_VISITOR_RETURNS_ZERO)  // returned a 0 or the like
static_assert(meta::for_each_constant<2>([]<auto P> { return true & (P[0] > 0); }));
#elif defined(COUNT_PAST_AN_INT)  // too narrow for it && std::int64_t{0}
auto sum = parallel::transform_reduce<10>(0, std::plus{}, [](const auto&) { return true; });
#elif defined(COUNT_IN_A_BOOL)  // too narrow for it
auto sum = parallel::transform_reduce<3>(false, std::plus{}, [](const auto&) { return true; });
#elif defined(COMBINING_IN_AN_INT)  // the function that combines values cannot hold
auto sum = parallel::transform_reduce<3>(0.0, std::plus<int>{}, [](const auto&) { return 0.5; });
#elif defined(SEARCH_FOR_A_NUMBER)  // the predicate must return a bool
auto found = parallel::find_first<3>([](const auto& p) { return determinant(p); });
#elif defined(PROOF_OF_A_NUMBER)  // the predicate must return a bool && == 1
static_assert(assert_for_all<3>([](const auto& p) { return determinant(p); }));
#elif defined(PROOF_OF_A_POINTER)  // the predicate must return a bool && != nullptr
static_assert(holds_for_all<3>([](const auto& p) { return p.data(); }));
#elif defined(PROOF_OF_A_CONSTANT_NUMBER)  // the predicate must return a bool
static_assert(assert_for_all_pairs<unclosed>([](const auto&, const auto&) { return std::integral_constant<int, 1>{}; }));
#elif defined(STEPS_OF_A_NUMBER)  // the predicate must return a bool
bool b = holds_for_all_steps<9>([](const auto&, twist t, const auto&) { return t.length; });
#elif defined(FILTER_BY_A_NUMBER)  // the predicate must return a bool
auto& t = entries_where<3>([](const auto& p) { return determinant(p); });
#elif defined(COUNT_OF_A_NUMBER)  // the predicate must return a bool
auto n = count_where<rotations<3>>([](const auto& p) { return p[0]; });
#elif defined(INVARIANT_OF_TOO_MANY)  // there are too many && three generators
bool b = is_invariant<7>(std::array<int, 7>{}, [](const auto& p, const auto& x) { return twisted::apply(p, x); });
#elif defined(CONSTANT_INVARIANT_OF_TOO_MANY)  // there are too many && three generators
static_assert(is_invariant<6>(0, [](const auto&, int x) { return x; }));
#elif defined(INVARIANT_ONLY_UNDER_GENERATORS)  // it is changed by a permutation
static_assert(assert_invariant<4>(std::array{1, 2, 3, 4}, [](const auto& p, auto x) { return std::array{twisted::apply(p, x)[3] == -4}; }));
#elif defined(MEMBERS_OUT_OF_ORDER)  // a struct must declare x, y and z in that order && data_traits
struct reading { short z, y, x; };
auto turned = twisted::apply(table<3>[1], reading{});
#elif defined(CELL_OUT_OF_ORDER)  // a struct must declare x, y and z in that order && data_traits
struct place { int y, x; };
auto moved = move_cell(table<2>[1], place{}, {3, 2});
#elif defined(TUPLE_OF_REFERENCES)  // would hold copies && std::tuple{a, b} && std::ref(a)
void f(int a, int b) { meta::apply<signed_permutation{2, 1}>(std::tie(a, b)) = std::tuple{5, 6}; }
#elif defined(TUPLE_OF_FORWARDED_REFERENCES)  // would hold copies
auto f(int a) { return meta::apply<signed_permutation{2, 1}>(std::forward_as_tuple(a, 2)); }
#elif defined(NEGATION_OF_ANOTHER_KIND)  // a type that can hold the element
auto x = twisted::apply(table<2>[1], std::array{0.5F, 1.5F}, [](int v) { return -v; });
#elif defined(NEGATION_WITH_A_NARROW_RESULT)  // a type that can hold the element
auto x = twisted::apply(table<2>[1], std::array{0.1, 1.5}, [](auto v) { return -float(v); });
#elif defined(NEGATION_WITH_A_NARROW_PARAMETER)  // a type that can hold the element
auto x = twisted::apply(table<2>[1], std::array{100'000, 1}, [](short v) { return -v; });
#elif defined(NARROW_NEGATION_OF_A_TUPLE)  // a type that can hold the element
auto x = meta::apply<twist{0, 1}>(std::tuple{0.5, 'a'}, [](int v) { return -v; });
#elif defined(MATRIX_WITHOUT_A_SHAPE)  // lacks rows() and cols()
struct square { int operator()(int, int) const; std::size_t size() const; const int* data() const; };
auto p = from_matrix(square{});
#elif defined(PRODUCTS_IN_TOO_MANY)  // twisted::products_in: the group is past the limit && index_in
auto& t = products_in<rotations<5>>;
#elif defined(FLOATS_AS_TEXT)  // twisted::to_string: the data must hold integers
auto text = twisted::to_string(std::array{0.5, 1.5});
#elif defined(RANK_PAST_A_BYTE)  // twisted::rank: the count does not fit
auto k = rank<orders::reflected_gray, std::uint8_t>(std::array<int, 9>{});
#elif defined(DATA_IN_BRACES)  // a list in braces has no type && std::array{x, y, z}
auto turned(float x, int y, float z) { return twisted::apply(table<3>[1], {x, y, z}); }
#elif defined(VOLATILE_PERMUTATION)  // not volatile && rank
auto turned(volatile signed_permutation<3>& p) { return twisted::apply(p, std::array{1, 2, 3}); }
#elif defined(ARGUMENTS_EXCHANGED)  // the first argument must be a signed permutation or a move
auto turned = twisted::apply(std::array{1, 2, 3}, table<3>[1]);
#elif defined(TUPLE_OF_MIXED_TYPES)  // twisted::meta::apply
auto turned = twisted::apply(table<2>[1], std::tuple{1, 2.5});
#elif defined(FUNCTION_FOR_SOME_CONSTANTS)  // accept every entry
auto lead = meta::with_constant(table<3>[1], []<auto P>() requires(P[0] > 0) { return P[0]; });
#elif defined(VISITOR_FOR_SOME_CONSTANTS)  // accept every entry
bool finished = meta::for_each_constant<3>([]<auto P>() requires(P[0] > 0) {});
#elif defined(CONSTANT_OF_ANOTHER_N)  // must have the type of the entries
auto lead = meta::with_constant<rotations<3>>(table<2>[1], []<auto P> { return P[0]; });
#elif defined(CONSTANT_FROM_NO_ENTRIES)  // the array is empty
constexpr std::array<signed_permutation<2>, 0> none{};
auto lead = meta::with_constant<none>(table<2>[1], []<auto P> { return P[0]; });
#elif defined(TOO_MANY_TRANSPOSES)  // twisted::meta: n is past the limit
auto lead = meta::with_constant<orders::plain_changes>(signed_permutation<7>{}, []<auto P> { return P[0]; });
#elif defined(VALUES_IN_AN_ARRAY)  // the values must be a std::tuple
auto turned = meta::apply<table<2>[1]>(std::array{1, 2});
#elif defined(LIST_OF_EXACTLY_THREE)  // must take any number of types
template <class, class, class> struct triple;
using all = meta::permutations_t<triple<int, char, long>>;
#elif defined(TOO_MANY_PAIRS)  // n is past the limit for a proof in a constant expression
static_assert(holds_for_all_pairs<5>([](const auto&, const auto&) { return true; }));
#endif
// clang-format on
