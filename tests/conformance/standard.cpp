// The standard library's types, and the library's own.

#include <deque>
#include <forward_list>
#include <list>
#include <ranges>
#include <tuple>
#include <valarray>
#include <version>
#if defined(__cpp_lib_mdspan)
#include <mdspan>
#endif

#include "conformance/laws.hpp"

namespace {

using namespace conformance;

template <class Array>
struct wrapped {
  Array array;
};

TEST_CASE("arrays, tuples and containers") {
  VECTOR(changed, 3, (on_heap(wrapped<int[3]>{{a, b, c}}).array));
  VECTOR(changed, 3, std::array{a, b, c});
  VECTOR(changed, 3, std::array{x, y, z});
  VECTOR(changed, 3, std::tuple{a, b, c});
  VECTOR(changed, any, std::vector{a, b, c});
  VECTOR(changed, any, std::deque{a, b, c});
  VECTOR(changed, any, std::list{a, b, c});
  VECTOR(changed, any, std::valarray<int>{a, b, c});
  VECTOR(none, any, std::forward_list{a, b, c});
  VECTOR(none, any, std::tuple{a, y, c});
  VECTOR(none, any, on_heap(std::array{a, b, c}).data());
}

TEST_CASE("views") {
  VECTOR(read, 3, std::span<const int, 3>{on_heap(std::array{a, b, c})});
  VECTOR(read, any, std::span<const int>{on_heap(std::array{a, b, c})});
// An older Clang cannot compile libstdc++'s views.
#if !defined(__clang__) || __clang_major__ >= 16
  VECTOR(read, any, std::ranges::subrange{on_heap(std::array{a, b, c})});
  VECTOR(read, any, on_heap(std::array{z, y, x}) | std::views::reverse);
  VECTOR(read, any, on_heap(std::array{-a, -b, -c}) | std::views::transform(std::negate{}));
#endif
}

TEST_CASE("matrices") {
  const int nested[3][3]{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}};
  MATRIX(list, 3, nested);
  MATRIX(list, 3, by_rows);
  MATRIX(list, 3, twisted::to_matrix<double>(p));
  MATRIX(list, any, twisted::to_matrix(signed_permutation<>{p}));
  MATRIX(list, any, std::vector<std::vector<int>>{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}});
  MATRIX(list, any, std::list<int>(by_rows, by_rows + 9));
}

#if defined(__cpp_lib_mdspan)
TEST_CASE("mdspan") {
  using square = std::extents<int, 3, 3>;
  using strided = std::layout_stride::mapping<square>;
  MATRIX(grid, any, std::mdspan{+by_rows, 3, 3});
  MATRIX(grid, 3, std::mdspan{+by_rows, square{}});
  MATRIX(grid, 3, std::mdspan<const int, square, std::layout_left>{by_columns});
  MATRIX(grid, 3, std::mdspan{+by_columns, strided{square{}, std::array{1, 3}}});
  MATRIX(none, any, std::mdspan{+by_rows, 2, 4});
  MATRIX(none, any, std::mdspan{+by_rows, 3, 3, 1});
  MATRIX(list, any, std::mdspan{+by_rows, 9});
  VECTOR(read, any, std::mdspan{on_heap(std::array{a, b, c}).data(), 3});
  VECTOR(read, any, std::mdspan{on_heap(std::array{a, b, c}).data(), 1, 3});
}
#endif

}  // namespace
