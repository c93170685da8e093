// The recipes in docs/firmware.md.

#include <algorithm>

#include <twisted/symmetry.hpp>

// [buffer]
constexpr twisted::signed_permutation mounting{1, -3, 2};

union vendor_sample {
  std::int16_t raw[3];
  std::uint8_t bytes[6];
};
struct vendor_frame {
  std::uint32_t time;
  float accel[3];
};

constexpr void remap(float* xyz) { twisted::apply(mounting, std::span<float, 3>{xyz, 3}); }
constexpr void remap(vendor_sample& s) { twisted::apply(mounting, std::span{s.raw}); }
constexpr void remap(vendor_frame& f) { twisted::apply(mounting, std::span{f.accel}); }
// [buffer]

static_assert([] {
  vendor_sample sample{.raw = {1, 2, -32768}};
  vendor_frame frame{7, {1, 2, 3}};
  float buffer[]{1, 2, 3, 4};
  remap(sample);
  remap(frame);
  remap(buffer + 1);
  return sample.raw[1] == 32767 && frame.time == 7 && frame.accel[1] == -3 &&
         std::to_array(buffer) == std::array<float, 4>{1, 2, -4, 3};
}());

// [angles]
// The angles are multiples of 90 degrees. The roll acts first, then the pitch, and then the yaw.
constexpr twisted::signed_permutation<3> from_angles(int roll, int pitch, int yaw) {
  constexpr twisted::signed_permutation x{1, -3, 2}, y{3, 2, -1}, z{-2, 1, 3};  // 90 degrees each
  return power(z, yaw / 90) * power(y, pitch / 90) * power(x, roll / 90);
}

struct named {
  int code;  // the vendor's number, which may have gaps
  twisted::signed_permutation<3> turn;
};
constexpr named vendor_list[]{{0, from_angles(0, 0, 0)},
                              {2, from_angles(0, 0, 90)},
                              {12, from_angles(0, 180, 0)},
                              {10, from_angles(180, 0, 90)},
                              {27, from_angles(0, 180, 270)}};  // the same rotation as 10

constexpr const named* find(int code) {
  const named* const found = std::ranges::find(vendor_list, code, &named::code);
  return found == std::end(vendor_list) ? nullptr : found;
}
// [angles]

// These are ArduPilot's.
static_assert(from_angles(180, 0, 90) == twisted::signed_permutation{2, 1, -3});
static_assert(from_angles(90, 0, 90) == twisted::signed_permutation{3, 1, 2});
static_assert(from_angles(90, 90, 0) == twisted::signed_permutation{2, -3, -1});
static_assert(from_angles(90, 180, 90) == twisted::signed_permutation{3, -1, -2});
static_assert(from_angles(-90, 0, 0) == from_angles(270, 0, 0));
static_assert(find(1) == nullptr && find(27)->turn == find(10)->turn);

// [covariance]
using matrix = std::array<std::array<float, 3>, 3>;

// Returns M * C * transpose(M): it moves the elements within each row, and then the rows.
constexpr matrix turned(const twisted::signed_permutation<3>& p, matrix c) {
  for (auto& row : c) row = twisted::apply(p, row);
  return twisted::apply(p, c,
                        [](const auto& row) { return std::array{-row[0], -row[1], -row[2]}; });
}
// [covariance]

struct vector3 {
  int x, y, z;
  friend constexpr bool operator==(vector3, vector3) = default;
  constexpr vector3 operator-() const { return {-x, -y, -z}; }
};

static_assert(twisted::assert_for_all<3>([](const auto& p) {
  constexpr matrix c{{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}};
  const auto m = twisted::to_matrix<float>(p);
  matrix expected{};
  for (std::size_t k = 0; k != 81; ++k) {
    const std::size_t i = k % 3, j = k / 3 % 3, a = k / 9 % 3, b = k / 27;
    expected[i][j] += m[i][a] * c[a][b] * m[j][b];
  }
  return turned(p, c) == expected;
}));

// A struct of three rows has only its rows moved, which is M * C.
struct three_rows {
  vector3 a, b, c;
};
static_assert(twisted::apply(mounting, three_rows{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}).b ==
              vector3{-7, -8, -9});

// [cross]
constexpr vector3 remap_cross_product(const twisted::signed_permutation<3>& p, const vector3& v) {
  return twisted::determinant(p) > 0 ? twisted::apply(p, v) : -twisted::apply(p, v);
}
// [cross]

constexpr vector3 cross(const vector3& a, const vector3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
static_assert(twisted::assert_for_all<3>([](const auto& p) {
  constexpr vector3 a{1, 2, 4};
  constexpr vector3 b{3, -5, 7};
  return remap_cross_product(p, cross(a, b)) == cross(twisted::apply(p, a), twisted::apply(p, b));
}));

// [touch]
struct touch {
  int x, y;
};

constexpr touch on_screen(const twisted::signed_permutation<2>& p, touch raw) {
  const touch inside{std::clamp(raw.x, 0, 319), std::clamp(raw.y, 0, 239)};
  return twisted::move_cell(p, inside, {320, 240});
}
// [touch]

static_assert(on_screen({2, -1}, {320, -3}).x == 0 && on_screen({2, -1}, {-1, 999}).y == 319);

// [tilt]
// Whether each row and each column is within 30 degrees of its axis. The squared tangent of that
// angle is a third.
constexpr bool is_near(const float (&m)[3][3], const twisted::signed_permutation<3>& p) {
  for (std::size_t i = 0; i != 3; ++i) {
    const std::size_t j = twisted::to_sign_mask(p).indices[i];
    float row = 0;
    float column = 0;
    for (std::size_t k = 0; k != 3; ++k) {
      if (k != j) row += m[i][k] * m[i][k];
      if (k != i) column += m[k][j] * m[k][j];
    }
    if (3 * row > m[i][j] * m[i][j] || 3 * column > m[i][j] * m[i][j]) return false;
  }
  return true;
}
// [tilt]

constexpr float failed[3][3]{{1, 0, 0}, {0, 0.999F, 0.04F}, {0, 0.999F, 0.05F}};
constexpr float at_29_degrees[3][3]{{0.485F, 0.875F, 0}, {-0.875F, 0.485F, 0}, {0, 0, 1}};
constexpr float at_31_degrees[3][3]{{0.515F, 0.857F, 0}, {-0.857F, 0.515F, 0}, {0, 0, 1}};
static_assert(!is_near(failed, *twisted::nearest(failed)));
static_assert(is_near(at_29_degrees, *twisted::nearest(at_29_degrees)));
static_assert(!is_near(at_31_degrees, *twisted::nearest(at_31_degrees)));

int main() {}
