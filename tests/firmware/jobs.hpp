#pragma once

// What firmware uses the library for, and the same jobs written by hand. job.cpp runs one of them.
//
// Each job has an `input` and an `output`, and a number of `cases`, such as mountings. It is done
// in two ways, which must give the same output.

#include <new>

#include <twisted/symmetry.hpp>

#if __has_include("emitted.h")
#include "emitted.h"  // from `twisted emit 3 --apply --name emitted`
#endif

namespace jobs {

// The four ways in which drivers hold three axes. `set` is an assignment, written out for an array.
template <class T>
struct plain_struct {
  T x, y, z;
};
template <class T>
struct xyz_class {
  constexpr xyz_class() = default;
  constexpr xyz_class(T a, T b, T c) : x{a}, y{b}, z{c} {}
  T x{}, y{}, z{};
};
template <class T>
using std_array = std::array<T, 3>;
template <class T>
using built_in_array = T[3];

template <int Axis, class Axes>
[[gnu::always_inline]] inline auto axis(const Axes& v) {
  if constexpr (requires { v[0]; }) {
    return v[Axis];
  } else if constexpr (Axis == 0) {
    return v.x;
  } else {
    return Axis == 1 ? v.y : v.z;
  }
}

template <class Axes>
using value_of =
    std::conditional_t<std::is_array_v<Axes>, std_array<std::remove_extent_t<Axes>>, Axes>;

template <class Axes>
[[gnu::always_inline]] inline void set(Axes& out, const value_of<Axes>& v) {
  if constexpr (std::is_array_v<Axes>) {
    out[0] = v[0];
    out[1] = v[1];
    out[2] = v[2];
  } else {
    out = v;
  }
}

inline constexpr twisted::signed_permutation imu{1, -3, 2};
inline constexpr twisted::signed_permutation compass{2, 1, -3};

template <template <class> class Axes>
struct constant_mounting {
  using input = Axes<float>;
  using output = input;
  static constexpr int cases = 1;

  static void ours(const input& in, output& out, int /*k*/) { set(out, twisted::apply(imu, in)); }
  static void by_hand(const input& in, output& out, int /*k*/) {
    set(out, {axis<0>(in), -axis<2>(in), axis<1>(in)});
  }
};

template <template <class> class Axes>
struct three_sensors {
  struct input {
    Axes<float> accel, gyro, mag;
  };
  using output = input;
  static constexpr int cases = 1;

  static void ours(const input& in, output& out, int /*k*/) {
    set(out.accel, twisted::apply(imu, in.accel));
    set(out.gyro, twisted::apply(imu, in.gyro));
    set(out.mag, twisted::apply(compass, in.mag));
  }
  static void by_hand(const input& in, output& out, int /*k*/) {
    set(out.accel, {axis<0>(in.accel), -axis<2>(in.accel), axis<1>(in.accel)});
    set(out.gyro, {axis<0>(in.gyro), -axis<2>(in.gyro), axis<1>(in.gyro)});
    set(out.mag, {axis<1>(in.mag), axis<0>(in.mag), -axis<2>(in.mag)});
  }
};

template <template <class> class Axes>
struct stored_mounting {
  using input = Axes<std::int16_t>;
  using output = input;
  static constexpr int cases = 48;

  static void ours(const input& in, output& out, int k) {
    set(out, twisted::apply(twisted::table<3>[static_cast<std::size_t>(k)], in));
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = twisted::table<3>[static_cast<std::size_t>(k)].data();
    const std::int16_t from[3]{axis<0>(in), axis<1>(in), axis<2>(in)};
    auto* const to = reinterpret_cast<std::int16_t*>(&out);
    for (int i = 0; i != 3; ++i) {
      const int a = signed_axes[i];
      const int value = a > 0 ? from[a - 1] : -from[-a - 1];
      to[i] = static_cast<std::int16_t>(a < 0 && value == 32768 ? 32767 : value);
    }
  }
};

#if defined(EMITTED_N)
struct emitted_function : stored_mounting<built_in_array> {
  static void ours(const input& in, output& out, int k) {
    std::int8_t entry[EMITTED_N];
    if (emitted_get(static_cast<std::uint32_t>(k), entry) != 0) emitted_apply(entry, in, out);
  }
};
#endif

// A driver's own buffer, changed in place.
struct constant_mounting_in_place {
  using input = int;
  using output = float[3];
  static constexpr int cases = 1;

  static void ours(const input& /*in*/, output& v, int /*k*/) { twisted::apply(imu, std::span{v}); }
  static void by_hand(const input& /*in*/, output& v, int /*k*/) { set(v, {v[0], -v[2], v[1]}); }
};

struct touch_point {
  struct input {
    std::int16_t x, y;
  };
  using output = input;
  static constexpr int cases = 8;
  static constexpr std::uint16_t input_mask = 127;  // keeps the point on the screen

  static void ours(const input& in, output& out, int k) {
    out = twisted::move_cell(twisted::table<2>[static_cast<std::size_t>(k)], in, { 320, 240 });
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = twisted::table<2>[static_cast<std::size_t>(k)].data();
    const auto along = [&](int a) {
      const int at = a == 1 || a == -1 ? in.x : in.y;
      return static_cast<std::int16_t>(a > 0 ? at : (a == -1 ? 319 : 239) - at);
    };
    out = {along(signed_axes[0]), along(signed_axes[1])};
  }
};

struct panel {
  using input = std::array<std::uint8_t, std::size_t{32} * 8>;
  using output = input;
  static constexpr int cases = 8;

  // This is the recipe of examples/display.cpp.
  static void ours(const input& picture, output& memory, int k) {
    const auto& mounting = twisted::table<2>[static_cast<std::size_t>(k)];
    const auto [origin, step] =
        twisted::grid_strides(twisted::inverse(mounting), std::array{32, 8});
    std::uint8_t* to = memory.data();
    for (int y = 0; y != 8; ++y) {
      for (int x = 0; x != 32; ++x)
        *to++ = *(picture.data() + (origin + x * step[0] + y * step[1]));
    }
  }
  static void by_hand(const input& picture, output& memory, int k) {
    const std::int8_t* const signed_axes = twisted::table<2>[static_cast<std::size_t>(k)].data();
    const bool swapped = signed_axes[0] % 2 == 0;
    int across = swapped ? 8 : 1;
    int down = swapped ? 1 : 32;
    int origin = 0;
    if (signed_axes[0] < 0) {
      origin += 31 * across;
      across = -across;
    }
    if (signed_axes[1] < 0) {
      origin += 7 * down;
      down = -down;
    }
    std::uint8_t* to = memory.data();
    for (int y = 0; y != 8; ++y) {
      for (int x = 0; x != 32; ++x) *to++ = *(picture.data() + (origin + x * across + y * down));
    }
  }
};

struct led_cube {
  using input = std::array<std::uint8_t, std::size_t{8} * 8 * 8>;
  using output = input;
  static constexpr int cases = 6;

  static const twisted::signed_permutation<3>& turn(int k) {
    return twisted::table<3>[9 * static_cast<std::size_t>(k)];
  }

  static void ours(const input& in, output& out, int k) {
    // This is `const auto out = ...`, at a given address.
    new (&out) output{twisted::on_arrays(twisted::on_cells<8>)(turn(k), in)};
  }
  static void by_hand(const input& in, output& out, int k) {
    int step[3];
    int origin = 0;
    int stride = 1;
    for (const int a : turn(k)) {
      step[(a < 0 ? -a : a) - 1] = a < 0 ? -stride : stride;
      if (a < 0) origin += 7 * stride;
      stride *= 8;
    }
    const std::uint8_t* from = in.data();
    for (int z = 0; z != 8; ++z) {
      for (int y = 0; y != 8; ++y) {
        std::uint8_t* const row = out.data() + (origin + y * step[1] + z * step[2]);
        for (std::ptrdiff_t x = 0; x != 8; ++x) row[x * step[0]] = *from++;
      }
    }
  }
};

// To assign so large an array, the compiler makes a temporary and calls memcpy.
struct led_cube_assigned : led_cube {
  static void ours(const input& in, output& out, int k) {
    out = twisted::on_arrays(twisted::on_cells<8>)(turn(k), in);
  }
};

}  // namespace jobs
