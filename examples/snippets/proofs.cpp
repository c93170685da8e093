// The recipes in docs/proofs.md.

// Each recipe is followed by a false claim, to show that it can fail. test_causes.py also compiles
// this file with each SLIP, and looks at the error.
#if !defined(SLIP)
#define SLIP 0
#endif

#include <functional>

#include <twisted/twisted.hpp>

// With SLIP 3 it leaves out the last comparison.
constexpr void sort_4(std::array<unsigned, 4>& v) {
  constexpr std::size_t network[][2]{{0, 1}, {2, 3}, {0, 2}, {1, 3}, {1, 2}};
  for (const auto& [i, j] : std::span{network}.first(SLIP == 3 ? 4 : 5)) {
    if (v[j] < v[i]) std::swap(v[i], v[j]);
  }
}

// [sorts]
constexpr std::array keys{3U, 17U, 99U, 250U};

static_assert(twisted::assert_for_all_permutations<keys>([](auto v) {
  sort_4(v);
  return v == keys;
}));
// [sorts]

struct position {
  int x, y, z;
};
// With SLIP 4 it forgets a sign.
constexpr int norm(position v) { return v.x * v.x + v.y * v.y + v.z * (SLIP == 4 ? 4 : v.z); }

constexpr position start{1, 2, 4};  // a struct of x, y and z

static_assert(twisted::assert_for_all_signed_permutations<start>([](auto v) {
  return norm(v) == norm(start);
}));

namespace orders = twisted::orders;

struct point {
  int x, y;
};

constexpr int orientation(point a, point b, point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

constexpr std::array<point, 3> corners{{{1, 2}, {5, 3}, {2, 7}}};

// [alternating]
static_assert(twisted::assert_for_all<3, orders::plain_changes>([](const auto& p) {
  const auto [a, b, c] = twisted::apply(p, corners, std::identity{});
  return orientation(a, b, c) == determinant(p) * orientation(corners[0], corners[1], corners[2]);
}));
// [alternating]

static_assert(!twisted::holds_for_all<3, orders::plain_changes>([](const auto& p) {
  const auto [a, b, c] = twisted::apply(p, corners, std::identity{});
  return orientation(a, b, c) == orientation(corners[0], corners[1], corners[2]);
}));

using vector3 = std::array<int, 3>;

constexpr vector3 cross(const vector3& a, const vector3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

// [commutes]
constexpr auto commutes = [](const auto& p) {
  constexpr vector3 a{1, 2, 4};
  constexpr vector3 b{3, -5, 7};
  return cross(twisted::apply(p, a), twisted::apply(p, b)) == twisted::apply(p, cross(a, b));
};
static_assert(twisted::assert_for_all<twisted::rotations<3>>(commutes));
static_assert(!twisted::holds_for_all<3>(commutes));  // A mirror reverses it.
// [commutes]

// The maximum norm, if `unsigned_axis` is 7. Otherwise it forgets the sign on that axis.
constexpr int norm_without(const std::array<int, 7>& v, std::size_t unsigned_axis) {
  int most = 0;
  for (std::size_t i = 0; i != 7; ++i) {
    const int along = v[i] < 0 && i != unsigned_axis ? -v[i] : v[i];
    if (along > most) most = along;
  }
  return most;
}
constexpr int norm(const std::array<int, 7>& v) { return norm_without(v, 7); }

// [seven]
using vector7 = std::array<int, 7>;

constexpr twisted::signed_permutation<7> generators[]{
    {-1, 2, 3, 4, 5, 6, 7}, {2, 1, 3, 4, 5, 6, 7}, {2, 3, 4, 5, 6, 7, 1}};

constexpr bool generators_keep(int (*f)(const vector7&), const auto& digits) {
  vector7 v{};
  for (std::size_t i = 0; i != 7; ++i) v[i] = digits[i] - 1;
  int changes = 0;
  for (const auto& g : generators) changes += f(twisted::apply(g, v)) != f(v) ? 1 : 0;
  return changes == 0;
}

using every_vector = orders::mixed_radix_gray<3, 3, 3, 3, 3, 3, 3>;
static_assert(twisted::assert_for_all<7, every_vector>([](const auto& digits) {
  return generators_keep(norm, digits);
}));
// [seven]

constexpr int wrong_norm(const vector7& v) { return norm_without(v, 4); }
static_assert(!twisted::holds_for_all<7, every_vector>([](const auto& digits) {
  return generators_keep(wrong_norm, digits);
}));
// Yet no generator changes it on this one vector.
static_assert(generators_keep(wrong_norm, vector7{2, 3, 4, 5, 6, 7, 8}));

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

// [ties]
// This passes, because no two magnitudes are ever equal.
static_assert(twisted::assert_for_all<3>([](const auto& p) {
  return picks_a_largest({p[0], p[1], p[2]});
}));

// Digits from 0 to 6 give every vector from -3 to 3, and so every pattern of ties and zeros.
static_assert(!twisted::holds_for_all<3, orders::mixed_radix_gray<7, 7, 7>>([](const auto& d) {
  return picks_a_largest({d[0] - 3, d[1] - 3, d[2] - 3});
}));
// [ties]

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

constexpr int typed[4][4]{{0, 1, 2, 3}, {2, 0, 3, 1}, {3, SLIP == 1 ? 3 : 2, 1, 0}, {1, 3, 0, 2}};
constexpr twisted::signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};

// Corner x + 2y of a square, after some quarter turns.
constexpr int turned_corner(int quarters, int corner) {
  const auto [x, y] =
      twisted::apply(turns[quarters], std::array{corner % 2 * 2 - 1, corner / 2 * 2 - 1});
  return (x + 1) / 2 + (y + 1);
}

// The two digits are a row and a column. A wrong typed[2][1] is shown as entry<2, 1>.
static_assert(twisted::assert_for_all<2, orders::mixed_radix_gray<4, 4>>([](const auto& cell) {
  const auto [row, column] = cell;
  return typed[row][column] == turned_corner(row, column);
}));

int main() {}
