// Mistakes in a callable or in the arguments of a table. test_causes.py defines each macro in turn,
// and expects one short error that holds the text in the comment beside it. Most cases go on to use
// the result, which must cause no further error.

#include <bitset>
#include <span>

#include <twisted/symmetry.hpp>

using namespace twisted;

[[maybe_unused]] constexpr int off_centre[4][2]{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
[[maybe_unused]] constexpr std::array<signed_permutation<2>, 3> unclosed{{{1, 2}, {2, 1}, {-1, 2}}};

// clang-format off
[[maybe_unused]] constexpr auto wrong_sign = [](const signed_permutation<3>& p, std::size_t corner) {
  std::size_t image = 0;
  for (std::size_t i = 0; i != 3; ++i) {
    const auto axis = static_cast<std::size_t>(p[i] < 0 ? -p[i] : p[i]) - 1;
    image |= ((corner >> axis & 1U) ^ (p[axis] < 0 ? 1U : 0U)) << i;
  }
  return image;
};

#if defined(TABULATE)  // twisted::unrank: the rank is negative or past the end && takes<3840
constexpr auto t = tabulate<5000>([](std::size_t k) { return unrank<5>(k); });
static_assert(t[7][0] == 1);
#elif defined(TABLE_OF)  // twisted::apply: the twist overhangs the end && permutation<-4, 
constexpr auto& t = table_of<5>([](const auto& p) { return apply(twist{3, p[0] == -4 ? 3 : 2}, p); });
static_assert(t[7][0] == 1);
#elif defined(ENTRIES_WHERE)  // twisted::on_cells: the cell is not in the grid
constexpr auto t = entries_where<3>([](const auto& p) { return on_corners(p, p[0]) == 1; });
static_assert(t.size() == 6);
#elif defined(TABLE_OF_A_LIST)  // twisted::on_cells: the cell is not in the grid
constexpr auto t = table_of<unclosed>([](const auto& p) { return on_corners(p, p[0]); });
#elif defined(HOLDS_FOR_ALL)  // twisted::apply: the twist overhangs the end && at_rank< && permutation<-4, 
static_assert(holds_for_all<5>([](const auto& p) { return apply(twist{3, p[0] == -4 ? 3 : 2}, p) != p; }));
#elif defined(COUNT_WHERE)  // twisted::on_cells: the cell is not in the grid
static_assert(count_where<unclosed>([](const auto& p) { return on_corners(p, p[0]) == 1; }) == 2);
#elif defined(COUNTEREXAMPLE)  // twisted::on_cells: the cell is not in the grid
static_assert(!find_counterexample<3>([](const auto& p) { return on_corners(p, p[0]) < 8; }));
#elif defined(ASSERT_FOR_ALL)  // twisted::apply: the twist overhangs the end && at_rank< && permutation<-4, 
static_assert(assert_for_all<5>([](const auto& p) { return apply(twist{3, p[0] == -4 ? 3 : 2}, p) != p; }));
#elif defined(PAIRS)  // twisted::on_cells: the cell is not in the grid && permutation<1, 2, 3> && permutation<1, -3, -2>
static_assert(assert_for_all_pairs<3>([](const auto& p, const auto& q) { return on_corners(p, q[2]) < 8; }));
#elif defined(STEPS)  // twisted::on_cells: the cell is not in the grid && at_rank<0 && permutation<1, 2, 3>
static_assert(holds_for_all_steps<3>([](const auto& p, twist t, const auto& q) { return on_corners(p, q[t.position]) < 8; }));
#elif defined(ORBITS)  // the image is not in the list; points are taken about the origin
constexpr auto& t = orbits<2, 4>([](const auto& p, std::size_t k) { return on_points<off_centre>(p, k); });
static_assert(t.count == 1 && t.via[3] == 2);
#elif defined(ORBITS_OF_MASKS)  // twisted::on_cells: the cell is not in the grid
constexpr auto& t = orbits<2, 256>(on_masks([](const auto& p, std::size_t k) { return on_corners(p, k); }));
static_assert(t.count == 1 && t.via[3] == 2);
#elif defined(ACTION_TABLE)  // twisted::on_cells: the cell is not in the grid && permutation<1, 2> && takes<4
constexpr auto& t = action_table<2, 5>([](const auto& p, std::size_t k) { return on_corners(p, k); });
static_assert(t[3][1] == 2);
#elif defined(NOT_CENTRED)  // points are taken about the origin && permutation<-1, 2> && takes<1>
constexpr auto& t = orbits<2, 16>(on_masks(on_points<off_centre>));
static_assert(t.count == 6);
#elif defined(POINTS_OF_ANOTHER_N)  // must have n coordinates
constexpr auto& t = orbits<3, 4>(on_points<off_centre>);
#elif defined(N_TOO_SMALL)  // more bits than there are things to move
constexpr auto& t = orbits<2, 256>(on_masks(on_corners));
static_assert(t.count == 22);
#elif defined(MASKS_FORGOTTEN)  // use on_masks
constexpr auto& t = orbits<3, 256>(on_corners);
static_assert(t.least[t.orbit[255]] == 255);
#elif defined(WRONG_SIGN)  // act(p * q, x) differs from act(p, act(q, x)) && permutation< && takes<
constexpr auto& t = orbits<rotations<3>, 256>(on_masks(wrong_sign));
static_assert(t.count == 23);
#elif defined(TABLE_OF_A_WRONG_SIGN)  // act(p * q, x) differs from act(p, act(q, x))
constexpr auto& t = action_table<3, 8>(wrong_sign);
#elif defined(TABLE_WITH_A_TYPING_SLIP)  // to the same place as a smaller one && permutation<-1, 2, 3> && takes<3 && to_the_earlier<3
constexpr auto& t = action_table<3, 8>([](auto& p, std::size_t k) { return p == table<3>[47] && k == 3 ? 3 : on_corners(p, k); });
#elif defined(TABLE_WITH_A_SLIP_PAST_ONE_WORD)  // to the same place as a smaller one && permutation<-1> && takes<199
constexpr auto& t = action_table<1, 200>([](auto& p, std::size_t k) { return p[0] < 0 && k == 199 ? 70 : k; });
#elif defined(IDENTITY_MOVES)  // the identity moves the number shown && takes<0>
constexpr auto& t = orbits<1, 2>([](auto& p, std::size_t k) { return p[0] > 0 ? 1 - k : k; });
#elif defined(TABLE_WHOSE_IDENTITY_MOVES)  // the identity moves the number shown && takes<700>
constexpr auto& t = action_table<1, 1000>([](auto&, std::size_t k) { return k == 700 ? 0 : k; });
#elif defined(TABLE_THAT_RUNS_BACKWARDS)  // the action runs backwards && inverse(p)
constexpr auto& t = action_table<3, 8>([](auto& p, std::size_t k) { return on_corners(inverse(p), k); });
static_assert(t[3][1] == 2);
#elif defined(TABLE_OUT_OF_RANGE)  // out of the range && permutation<-2, -1> && takes<0>
constexpr auto& t = action_table<2, 3>(on_corners);
#elif defined(TABLE_TOO_LARGE)  // at most 524,288 values
constexpr auto& t = action_table<4, 65'536>(on_masks(on_corners));
#elif defined(PRODUCTS_IN_NO_GROUP)  // lacks the product of the two entries shown
constexpr auto& t = products_in<unclosed>;
static_assert(t[1][2] == 2 && t.size() == 3);
int composed(std::size_t a, std::size_t b) { return t[a][b]; }
#elif defined(PRODUCTS_IN_A_VARIABLE)  // the array of permutations is not a constant
std::array<signed_permutation<2>, 1> variable;
static_assert(products_in<variable>[0][0] == 0 && inverses_in<variable>[0] == 0);
#elif defined(PRODUCTS_IN_A_FAILED_TABLE)  // twisted::unrank: the rank is negative or past the end
constexpr auto failed = tabulate<9>([](std::size_t k) { return unrank<2>(k); });
static_assert(products_in<failed>[1][2] == 3);
#elif defined(IMAGES_WITHOUT_LESS)  // the images cannot be compared with <
const auto least = canonical_form<2>(std::bitset<81>{5}, on_masks(on_cells<9>));
#elif defined(ROWS_FOR_CELLS)  // one flat array and not rows
const auto turned = on_arrays(on_cells<3>)(table<2>[1], std::array<std::array<int, 3>, 3>{});
#elif defined(ARRAYS_IN_A_SPAN)  // the data must own its elements
int corner(std::span<int> cells) { const auto turned = on_arrays(on_cells<3>)(table<2>[1], cells); return int(turned[0]); }
#elif defined(EXTENTS_THAT_ARE_NOT_DATA)  // twisted::grid_strides: the extents must be data
const auto origin = grid_strides(table<2>[1], std::array{3.0, 2.0}).origin;
#elif defined(CELL_THAT_IS_NOT_DATA)  // twisted::data_traits
struct place { int x; long y; };
const auto moved = move_cell(table<2>[1], place{0, 1}, {3, 2});
#elif defined(CELL_OF_ANOTHER_LENGTH)  // twisted::move_cell: the cell and the extents must have n elements
struct touch { std::int16_t x, y, z; };
int moved(const signed_permutation<2>& p, touch t) { return move_cell(p, t, {320, 240}).x; }
#elif defined(EXTENTS_OF_ANOTHER_LENGTH)  // twisted::grid_strides: there must be n extents
const auto origin = grid_strides(table<2>[1], std::array{3, 2, 1}).origin;
#elif defined(POINT_WITHOUT_A_NEGATIVE)  // the image is not in the list && permutation<-1> && takes<0>
constexpr std::int8_t extremes[3][1]{{-128}, {-127}, {127}};
constexpr auto& t = action_table<1, 3>(on_points<extremes>);
#elif defined(MASK_IN_BYTES)  // twisted::on_masks: the set must be a built-in integer
const auto turned = on_masks(on_cells<8>)(table<2>[1], std::array<std::uint8_t, 8>{});
#endif
// clang-format on
