// Calibrates a simulated, noisy sensor in all 48 mountings. Runs on the host and on the micro:bit.

#include "../microbit/board.hpp"
#include "mounting.hpp"

namespace {

using board::check;
using mounting::refusal;
using mounting::sample;
using mounting::up;

constexpr std::int16_t one_g = 16384;

class simulated_sensor {
 public:
  explicit simulated_sensor(const twisted::signed_permutation<3>& mount) : mount_{mount} {}

  // Gravity along the pose's axis, with up to 1/8 g of noise on every axis.
  mounting::reading at_rest(up pose) {
    sample body{};
    for (int axis = 1; axis <= 3; ++axis) {
      noise_ = noise_ * 1664525U + 1013904223U;
      const int upwards = static_cast<int>(pose);
      int gravity = 0;
      if (upwards == axis) gravity = one_g;
      if (upwards == -axis) gravity = -one_g;
      body[static_cast<std::size_t>(axis - 1)] =
          static_cast<std::int16_t>(gravity + static_cast<int>(noise_ >> 20U) - 2048);
    }
    return {pose, twisted::apply(twisted::inverse(mount_), body)};
  }

  template <std::same_as<up>... Poses>
  mounting::calibration calibrate(Poses... poses) {
    return mounting::calibrate(std::array{at_rest(poses)...}, one_g);
  }

 private:
  twisted::signed_permutation<3> mount_;
  std::uint32_t noise_ = 1;
};

refusal refusal_of(const sample& level) {
  return mounting::calibrate<2>({{{up::z, level}, {up::x, {one_g, 0, 0}}}}, one_g).refused;
}

}  // namespace

int program() {
  for (std::uint8_t rank = 0; rank < 48; ++rank) {
    simulated_sensor sensor{twisted::table<3>[rank]};
    check(sensor.calibrate(up::z, up::minus_x, up::y).rank == rank,
          "three poses find any mounting");
    check(rank % 2 == 1 || sensor.calibrate(up::z, up::x).rank == rank, "two find any rotation");
    check(sensor.calibrate(up::z, up::minus_z).refused == refusal::ambiguous,
          "one axis is too few");
    check(sensor.calibrate(up::z, up::x, up::x).refused == refusal::ambiguous,
          "48 need three axes");
  }
  check(refusal_of({0, 11585, 11585}) == refusal::no_fit, "a tilt of 45 degrees is refused");
  check(refusal_of({one_g, 0, 0}) == refusal::no_fit, "one reading for two poses is refused");
  check(refusal_of({0, 0, 0}) == refusal::not_at_rest, "free fall is refused");
  check(refusal_of({-32768, -32768, -32768}) == refusal::not_at_rest, "a shock is refused");

  // A mounting as udev writes it. This is a mirror image, which two poses take for a rotation.
  constexpr auto mirrored = *twisted::parse_matrix<3>("0, 1, 0; 1, 0, 0; 0, 0, 1");
  check(simulated_sensor{mirrored}.calibrate(up::z, up::x).rank != twisted::rank(mirrored),
        "two poses miss a mirror");

  const std::uint8_t stored =
      simulated_sensor{*twisted::parse<3>("+X-Z+Y")}.calibrate(up::z, up::x).rank;
  sample full_scale{10, -32768, -32768};
  check(mounting::remap(stored, full_scale) && full_scale == sample{10, 32767, -32768},
        "full scale keeps the right sign");
  check(!mounting::remap(mounting::uncalibrated, full_scale), "erased flash is not a mounting");

  board::print("mounted as ");
  board::print(twisted::to_axes(twisted::table<3>[stored]).c_str());
  board::print("\n");
  return 0;
}
