// grid_strides, and on_arrays for a cube, which uses the same strides.

#include <boost/multiprecision/cpp_int.hpp>
#include <numeric>

#include <twisted/symmetry.hpp>

#include "support/test.hpp"

namespace {

using namespace twisted;
using any = signed_permutation<>;

constexpr signed_permutation turn{2, -1};

// The number of a cell in the turned grid, straight from the definition.
std::ptrdiff_t turned_number(const any& p, const int* sides, const int* cell) {
  std::ptrdiff_t number = 0;
  for (std::size_t i = p.size(); i-- != 0;) {
    const int axis = std::abs(p[i]) - 1;
    number = number * sides[axis] + (p[i] > 0 ? cell[axis] : sides[axis] - 1 - cell[axis]);
  }
  return number;
}

// Calls check(number, coordinates) for each cell.
void for_each_cell(const std::vector<int>& sides, const auto& check) {
  const int cells = std::accumulate(sides.begin(), sides.end(), 1, std::multiplies{});
  for (int number = 0; number != cells; ++number) {
    std::vector<int> cell;
    for (int rest = number; const int side : sides) {
      cell.push_back(rest % side);
      rest /= side;
    }
    check(static_cast<std::size_t>(number), cell);
  }
}

TEST_CASE("the strides give each cell's number in the turned grid") {
  test::for_sizes<0, 1, 2, 3, 4>([]<std::size_t N>() {
    std::vector sides{3, 1, 5, 2};
    sides.resize(N);
    for (const auto& p : table<N>) {
      const auto fixed = grid_strides(p, sides);
      const auto chosen = grid_strides(any{p}, sides);
      REQUIRE(std::count(chosen.step.begin() + N, chosen.step.end(), 0) == max_size - N);
      for_each_cell(sides, [&](std::size_t /*number*/, const std::vector<int>& cell) {
        const std::ptrdiff_t expected = turned_number(p, sides.data(), cell.data());
        REQUIRE(std::inner_product(cell.begin(), cell.end(), fixed.step.begin(), fixed.origin) ==
                expected);
        REQUIRE(std::inner_product(cell.begin(), cell.end(), chosen.step.begin(), chosen.origin) ==
                expected);
      });
    }
  });
}

constexpr bool are_those_of_3_by_2(const auto& strides) {
  const auto [origin, step] = strides;
  static_assert(std::same_as<decltype(origin), const std::ptrdiff_t>);
  return origin == 4 && step == std::array<std::ptrdiff_t, 2>{-2, 1};
}

TEST_CASE("it takes the extents that move_cell takes") {
  struct size {
    std::uint8_t width, height;
  };
  CHECK_BOTH(are_those_of_3_by_2(grid_strides(turn, {3, 2})));
  CHECK_BOTH(are_those_of_3_by_2(grid_strides(turn, size{3, 2})));
  CHECK_BOTH(are_those_of_3_by_2(grid_strides(any{turn}, std::array{3ULL, 2ULL})));
  CHECK_BOTH(grid_strides(any{turn}, {3, 2}).step[0] == -2);
  CHECK(are_those_of_3_by_2(grid_strides(turn, std::vector<boost::multiprecision::cpp_int>{3, 2})));
  CHECK(are_those_of_3_by_2(grid_strides(generator{2}.current() * turn, std::pair{3, 2})));
  CHECK(grid_strides(generator{2}.current(), std::pair{3, 2}).step[1] == 3);
}

TEST_CASE("extents that are too small or too large") {
  constexpr const char* rule = "grid_strides: an extent is below 1, or too large";
  CHECK_REFUSED(rule, grid_strides(turn, {3, 0}));
  CHECK_REFUSED(rule, grid_strides(turn, {-3, -2}));
  CHECK_REFUSED(rule, grid_strides(turn, std::array<std::int8_t, 2>{-1, 2}));
  CHECK_REFUSED(rule,
                grid_strides(turn, std::array<test::uint128, 2>{(test::uint128{1} << 64U) + 1, 2}));
  CHECK_REFUSED("there must be n extents", grid_strides(turn, {3}));
  CHECK_REFUSED("there must be n extents", grid_strides(any{turn}, std::array{3, 2, 1}));
  CHECK_REFUSED("there must be n extents", grid_strides(any{turn}, std::vector{3}));

  // Every size of factor, with the largest partner that fits, the next, and some that wrap round.
  constexpr auto most = static_cast<std::uint64_t>(std::numeric_limits<std::ptrdiff_t>::max());
  for (std::uint64_t power = 2; power <= most / 2 + 1; power *= 2) {
    for (const std::uint64_t a : {power - 1, power, power + 1}) {
      const std::uint64_t b = most / a;
      CHECK(grid_strides(signed_permutation{-1, -2}, std::array{a, b}).origin ==
            static_cast<std::ptrdiff_t>(a * b - 1));
      CHECK_REFUSED(rule, grid_strides(turn, std::array{a, b + 1}));
      CHECK_REFUSED(rule, grid_strides(turn, std::array{2 * b + 2, a}));
    }
  }
}

template <std::size_t Side, std::size_t N>
void check_cube() {
  const std::vector<int> sides(N, Side);
  std::vector<int> numbers;
  for_each_cell(
      sides, [&](std::size_t number, const auto&) { numbers.push_back(static_cast<int>(number)); });
  for (const auto& p : table<N>) {
    const std::vector<int> moved = on_arrays(on_cells<Side>)(p, numbers);
    REQUIRE(on_arrays(on_cells<Side>)(any{p}, numbers) == moved);
    for_each_cell(sides, [&](std::size_t number, const std::vector<int>& cell) {
      REQUIRE(moved[static_cast<std::size_t>(turned_number(p, sides.data(), cell.data()))] ==
              numbers[number]);
    });
  }
}

TEST_CASE("on_arrays turns a cube of any side") {
  test::for_sizes<0, 1, 2, 3>([]<std::size_t N>() {
    check_cube<1, N>();
    check_cube<2, N>();
    check_cube<3, N>();
    check_cube<9, N>();
  });
  check_cube<2, 4>();
  static constexpr int built_in[]{1, 2, 3, 4};
  CHECK_BOTH(on_arrays(on_corners)(turn, built_in) == std::array{2, 4, 1, 3});
}

}  // namespace
