// Checks the recipes in sensors.hpp.

#include "sensors.hpp"

using namespace sensors;
using twisted::signed_permutation;

constexpr bool same(const auto& a, const auto& b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

static_assert(same(remap({1, 2, 3}), vector3{1, -3, 2}));
static_assert(same(remap_saturating({1, 2, -32768}), sample{1, 32767, 2}));
static_assert(same(remap_wrapping({1, 2, -32768}), sample{1, -32768, 2}));

static_assert([] {
  float buffer[]{1, 2, 3, 4};
  remap_in_place(buffer + 1);
  std::int16_t fifo[32][3]{};
  fifo[31][2] = 5;
  remap_buffer(imu_mounting, fifo);
  return std::to_array(buffer) == std::array<float, 4>{1, 2, -4, 3} && fifo[31][1] == -5;
}());

constexpr bool gives(bool (*change)(std::uint8_t, vector3&), std::uint8_t number,
                     vector3 expected) {
  vector3 v{1, 2, 3};
  return change(number, v) && same(v, expected);
}
constexpr bool refuses(bool (*change)(std::uint8_t, vector3&), std::uint8_t number) {
  vector3 v{1, 2, 3};
  return !change(number, v) && same(v, vector3{1, 2, 3});
}
static_assert(gives(remap_for_board, 1, {2, -1, 3}) && gives(remap_for_board, 7, {-2, -1, -3}));
static_assert(refuses(remap_for_board, 8) && refuses(remap_for_board, 255));
static_assert(gives(remap_for_code, 0, {1, 2, 3}) && gives(remap_for_code, 27, {2, 1, -3}));
static_assert(refuses(remap_for_code, 1) && refuses(remap_for_code, 4) &&
              refuses(remap_for_code, 28));

// Bosch's drivers put a timestamp after the axes.
struct timed_sample {
  std::int16_t x, y, z;
  std::uint32_t sensortime;
};
template <>
struct twisted::data_traits<timed_sample> {
  static constexpr auto elements(const timed_sample& s) { return std::array{s.x, s.y, s.z}; }
  static constexpr timed_sample rebuild(const timed_sample& s,
                                        const std::array<std::int16_t, 3>& v) {
    return {v[0], v[1], v[2], s.sensortime};
  }
};
constexpr timed_sample timed = twisted::apply(imu_mounting, timed_sample{1, 2, 3, 77});
static_assert(same(timed, sample{1, -3, 2}) && timed.sensortime == 77);

// These are ArduPilot's.
static_assert(from_angles(180, 0, 90) == signed_permutation{2, 1, -3});
static_assert(from_angles(90, 0, 90) == signed_permutation{3, 1, 2});
static_assert(from_angles(90, 90, 0) == signed_permutation{2, -3, -1});
static_assert(from_angles(90, 180, 90) == signed_permutation{3, -1, -2});
static_assert(from_angles(-90, 0, 0) == from_angles(270, 0, 0));
static_assert(vendor_list[27] == vendor_list[10]);

template <int Yaw>
concept compiles = requires { typename std::integral_constant<int, from_angles(0, 0, Yaw)[0]>; };
static_assert(compiles<90> && !compiles<45>);

// The BNO055's placements P0 to P7, of which P1 is the default. They are the eight boards above.
static_assert([] {
  constexpr unsigned configs[]{0x21, 0x24, 0x24, 0x21, 0x24, 0x21, 0x21, 0x24};
  constexpr unsigned signs[]{4, 0, 6, 2, 3, 1, 7, 5};
  constexpr std::size_t board[]{3, 0, 2, 1, 6, 5, 7, 4};
  signed_permutation<3> p;
  for (std::size_t k = 0; k != 8; ++k) {
    if (!read_bno055(configs[k], signs[k], p) || p != boards[board[k]]) return false;
  }
  return !read_bno055(0x25, 0, p) && !read_bno055(0x34, 0, p) && !read_bno055(0xFF, 0xFF, p);
}());

static_assert([] {
  signed_permutation<3> p;
  return read_stored({1, -3, 2}, p) && !read_stored({-1, -1, -1}, p) &&
         !read_stored({0, 0, 0}, p) && p == imu_mounting;
}());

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
constexpr auto opposite = [](const vector3& v) { return vector3{-v.x, -v.y, -v.z}; };
static_assert(
    same(twisted::apply(imu_mounting, three_rows{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, opposite).b,
         vector3{-7, -8, -9}));

constexpr vector3 cross(const vector3& a, const vector3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
static_assert(twisted::assert_for_all<3>([](const auto& p) {
  constexpr vector3 a{1, 2, 4};
  constexpr vector3 b{3, -5, 7};
  return same(twisted::apply(for_cross_products(p), cross(a, b)),
              cross(twisted::apply(p, a), twisted::apply(p, b)));
}));

constexpr float failed[3][3]{{1, 0, 0}, {0, 0.999F, 0.04F}, {0, 0.999F, 0.05F}};
constexpr float at_29_degrees[3][3]{{0.485F, 0.875F, 0}, {-0.875F, 0.485F, 0}, {0, 0, 1}};
constexpr float at_31_degrees[3][3]{{0.515F, 0.857F, 0}, {-0.857F, 0.515F, 0}, {0, 0, 1}};
static_assert(!is_near(failed, *twisted::nearest(failed)));
static_assert(is_near(at_29_degrees, *twisted::nearest(at_29_degrees)));
static_assert(!is_near(at_31_degrees, *twisted::nearest(at_31_degrees)));

int main() {}
