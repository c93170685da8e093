#pragma once

// Finds how an accelerometer is mounted, from readings at rest in known poses. Integers only.
//
// Take three poses unless you know that the sensor is not mirrored. Real devices often are: in
// udev's hardware database, 134 of the 157 mountings that are signed permutations are mirror
// images.

#include <twisted/twisted.hpp>

namespace mounting {

using sample = std::array<std::int16_t, 3>;

/// The axis of the body that points up.
enum class up : std::int8_t { x = 1, y, z, minus_x = -1, minus_y = -2, minus_z = -3 };

struct reading {
  up pose;
  sample measured;
};

enum class refusal : std::uint8_t {
  none,
  not_at_rest,  ///< a reading is not between 0.75 g and 1.25 g
  no_fit,       ///< a pose was tilted by more than about 26 degrees, or the readings disagree
  ambiguous,    ///< the poses do not use enough different axes
};

/// What an erased flash cell holds. No mounting has this rank.
inline constexpr std::uint8_t uncalibrated = 0xFF;

struct calibration {
  std::uint8_t rank = uncalibrated;  ///< the one byte to store
  refusal refused = refusal::none;
};

constexpr std::uint32_t square(std::int32_t value) {
  return static_cast<std::uint32_t>(value * value);
}

constexpr std::uint32_t squared_length(const sample& v) {
  return square(v[0]) + square(v[1]) + square(v[2]);
}

// Whether the mounting turns the reading to within atan(1/2) of its pose's axis. Cones that narrow
// do not overlap, so noise can cause a refusal but not a wrong answer.
constexpr bool explains(const twisted::signed_permutation<3>& mount, const reading& r) {
  const sample body = twisted::apply(mount, r.measured);
  const int axis = static_cast<int>(r.pose);
  const int along = axis > 0 ? body[static_cast<std::size_t>(axis - 1)]
                             : -body[static_cast<std::size_t>(-axis - 1)];
  return along > 0 && squared_length(body) - square(along) <= square(along) / 4;
}

/// Two readings choose among the 24 rotations. Three choose among all 48 signed permutations, so a
/// mirrored sensor is found too. `one_g` is what the sensor reads for gravity.
template <std::size_t Readings>
  requires(Readings == 2 || Readings == 3)
constexpr calibration calibrate(const std::array<reading, Readings>& readings, std::int16_t one_g) {
  for (const reading& r : readings) {
    const std::uint32_t length = squared_length(r.measured);
    if (length < square(one_g * 3 / 4) || length > square(one_g * 5 / 4)) {
      return {.refused = refusal::not_at_rest};
    }
  }
  calibration found{.refused = refusal::no_fit};
  // The rotations are the even ranks.
  for (std::size_t rank = 0; rank < twisted::table<3>.size(); rank += Readings == 2 ? 2 : 1) {
    bool fits = true;
    for (const reading& r : readings) fits = fits && explains(twisted::table<3>[rank], r);
    if (!fits) continue;
    if (found.refused == refusal::none) return {.refused = refusal::ambiguous};
    found = {.rank = static_cast<std::uint8_t>(rank)};
  }
  return found;
}

// [remap]
/// Turns a sample to the body's axes. Returns false, and leaves it, if the stored byte is not a
/// rank.
constexpr bool remap(std::uint8_t stored, std::array<std::int16_t, 3>& axes) {
  if (stored >= twisted::table<3>.size()) return false;
  twisted::apply(twisted::table<3>[stored], std::span { axes });
  return true;
}
// [remap]

}  // namespace mounting
