#pragma once

// The recipes for sensors in docs/drivers.md. sensors.cpp checks them, and tests/firmware measures
// them.

#include <twisted/meta.hpp>
#include <twisted/symmetry.hpp>

namespace sensors {

// [constant]
struct vector3 {
  float x, y, z;
};

inline constexpr twisted::signed_permutation imu_mounting{1, -3, 2};

constexpr vector3 remap(const vector3& v) { return twisted::apply(imu_mounting, v); }
// [constant]

// [minus]
struct sample {
  std::int16_t x, y, z;
};

constexpr sample remap_saturating(const sample& s) { return twisted::apply(imu_mounting, s); }

constexpr sample remap_wrapping(const sample& s) {
  return twisted::apply(imu_mounting, s, [](auto value) { return -value; });
}
// [minus]

// [buffer]
constexpr void remap_in_place(float* xyz) {
  twisted::apply(imu_mounting, std::span<float, 3>{xyz, 3});
}

constexpr void remap_buffer(twisted::signed_permutation<3> p, std::int16_t (&fifo)[32][3]) {
  for (auto& axes : fifo) twisted::apply(p, std::span{axes});
}
// [buffer]

// [boards]
inline constexpr twisted::signed_permutation<3> boards[]{
    {1, 2, 3},   {2, -1, 3}, {-1, -2, 3}, {-2, 1, 3},     // face up
    {-1, 2, -3}, {2, 1, -3}, {1, -2, -3}, {-2, -1, -3}};  // face down

// Returns false if there is no such board.
[[nodiscard]] constexpr bool remap_for_board(std::uint8_t board, vector3& v) {
  int index = 0;
  twisted::meta::for_each_constant<boards>([&]<auto P> {
    if (index == board) v = twisted::apply(P, v);
    ++index;
  });
  return board < index;
}
// [boards]

// [angles]
inline void an_angle_is_not_a_multiple_of_90() {}  // Not constexpr, so a call does not compile.

// The roll acts first, then the pitch, and then the yaw.
consteval twisted::signed_permutation<3> from_angles(int roll, int pitch, int yaw) {
  if (roll % 90 != 0 || pitch % 90 != 0 || yaw % 90 != 0) an_angle_is_not_a_multiple_of_90();
  constexpr twisted::signed_permutation x{1, -3, 2}, y{3, 2, -1}, z{-2, 1, 3};  // 90 degrees each
  return power(z, yaw / 90) * power(y, pitch / 90) * power(x, roll / 90);
}

// The index is the vendor's number. These are only five of ArduPilot's, so add those that you need.
inline constexpr auto vendor_list = [] {
  std::array<std::optional<twisted::signed_permutation<3>>, 28> list{};
  list[0] = std::optional{from_angles(0, 0, 0)};
  list[2] = std::optional{from_angles(0, 0, 90)};
  list[10] = std::optional{from_angles(180, 0, 90)};
  list[12] = std::optional{from_angles(0, 180, 0)};
  list[27] = std::optional{from_angles(0, 180, 270)};  // the same rotation as 10
  return list;
}();

// Returns false if the list lacks that number.
[[nodiscard]] constexpr bool remap_for_code(std::uint8_t code, vector3& v) {
  if (code >= vendor_list.size() || !vendor_list[code]) return false;
  v = twisted::apply(*vendor_list[code], v);
  return true;
}
// [angles]

// [registers]
// `config` has two bits for the source of each of x, y and z, from the lowest. `sign` has a bit for
// each of z, y and x. Returns false if they are not a mounting.
[[nodiscard]] constexpr bool read_bno055(unsigned config, unsigned sign,
                                         twisted::signed_permutation<3>& p) {
  const std::array sources{config & 3U, (config >> 2U) & 3U, (config >> 4U) & 3U};
  const unsigned x_first = ((sign >> 2U) & 1U) | (sign & 2U) | ((sign & 1U) << 2U);
  const auto read = twisted::from_indices(sources, x_first);
  if (read) p = *read;
  return read.has_value();
}

// The bytes are symbols, such as {1, -3, 2}. Returns false if they are not, as in erased flash.
[[nodiscard]] constexpr bool read_stored(const std::int8_t (&bytes)[3],
                                         twisted::signed_permutation<3>& p) {
  const auto read = twisted::from_symbols(bytes);
  if (read) p = *read;
  return read.has_value();
}
// [registers]

// [covariance]
using matrix = std::array<std::array<float, 3>, 3>;

// Returns M * C * transpose(M). It moves the elements within each row, and then within each column.
constexpr matrix turned(const twisted::signed_permutation<3>& p, const matrix& c) {
  matrix result;
  for (std::size_t i = 0; i != 3; ++i) result[i] = twisted::apply(p, c[i]);
  for (std::size_t j = 0; j != 3; ++j) {
    const auto column = twisted::apply(p, std::array{result[0][j], result[1][j], result[2][j]});
    for (std::size_t i = 0; i != 3; ++i) result[i][j] = column[i];
  }
  return result;
}
// [covariance]

// [cross]
// Call this once, and apply its result to each cross product.
constexpr twisted::signed_permutation<3> for_cross_products(
    const twisted::signed_permutation<3>& p) {
  return twisted::determinant(p) > 0 ? p : p * twisted::signed_permutation{-1, -2, -3};
}
// [cross]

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

}  // namespace sensors
