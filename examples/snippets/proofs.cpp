// The recipes in docs/proofs.md.

#include <twisted/symmetry.hpp>

namespace orders = twisted::orders;

// [ties]
constexpr int size(int v) { return v < 0 ? -v : v; }

constexpr std::size_t dominant_axis(const std::array<int, 3>& v) {
  if (size(v[0]) > size(v[1]) && size(v[0]) > size(v[2])) return 0;
  if (size(v[1]) > size(v[0]) && size(v[1]) > size(v[2])) return 1;
  return 2;  // wrong for {1, 1, 0}
}

constexpr bool picks_a_largest(const std::array<int, 3>& v) {
  const int picked = size(v[dominant_axis(v)]);
  return picked >= size(v[0]) && picked >= size(v[1]) && picked >= size(v[2]);
}

// This passes, because no two magnitudes are ever equal.
static_assert(twisted::assert_for_all<3>([](const auto& p) {
  return picks_a_largest({p[0], p[1], p[2]});
}));

// Digits from 0 to 6 give every vector from -3 to 3, and so every pattern of ties and zeros.
static_assert(!twisted::holds_for_all<3, orders::mixed_radix_gray<7, 7, 7>>([](const auto& d) {
  return picks_a_largest({d[0] - 3, d[1] - 3, d[2] - 3});
}));
// [ties]

// [network]
constexpr int median_of_9(auto v) {
  const auto order = [&](std::size_t i, std::size_t j) {
    if (v[j] < v[i]) std::swap(v[i], v[j]);
  };
  const auto sort = [&](std::size_t i, std::size_t j, std::size_t k) {
    order(i, j);
    order(j, k);
    order(i, j);
  };
  for (std::size_t row = 0; row != 9; row += 3) sort(row, row + 1, row + 2);
  for (std::size_t column = 0; column != 3; ++column) sort(column, column + 3, column + 6);
  sort(2, 4, 6);
  return v[4];
}

static_assert(twisted::assert_for_all<9, orders::reflected_gray>([](const auto& bits) {
  int ones = 0;
  for (const int bit : bits) ones += bit;
  return median_of_9(bits) == (ones >= 5 ? 1 : 0);
}));
// [network]

// test_causes.py compiles this file with a typing slip, and looks for its row and its column.
#if !defined(SLIP)
#define SLIP 0
#endif
constexpr int typed[4][4]{{0, 1, 2, 3}, {2, 0, 3, 1}, {3, 2 + SLIP, 1, 0}, {1, 3, 0, 2}};
constexpr twisted::signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};

// [cells]
// The two digits are a row and a column. A wrong typed[2][1] is shown as entry<2, 1>.
static_assert(twisted::assert_for_all<2, orders::mixed_radix_gray<4, 4>>([](const auto& cell) {
  const auto [row, column] = cell;
  return std::cmp_equal(typed[row][column], twisted::on_corners(turns[row], column));
}));
// [cells]

int main() {}
