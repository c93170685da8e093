#pragma once

// Jobs for sensors, which job.cpp runs.

#include "recipes.hpp"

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

// The rest are the recipes.

using sensors::vector3;

struct named_mounting {
  using input = vector3;
  using output = input;
  static constexpr int cases = 1;

  static void ours(const input& in, output& out, int /*k*/) { out = sensors::remap(in); }
  static void by_hand(const input& in, output& out, int /*k*/) { out = {in.x, -in.z, in.y}; }
};

struct literal_mounting : named_mounting {
  static void ours(const input& in, output& out, int /*k*/) {
    out = twisted::apply(twisted::signed_permutation{1, -3, 2}, in);
  }
};

struct local_mounting : named_mounting {
  static void ours(const input& in, output& out, int /*k*/) {
    const twisted::signed_permutation p{1, -3, 2};
    out = twisted::apply(p, in);
  }
};

[[gnu::always_inline]] inline std::int16_t saturated_minus(std::int16_t value) {
  return value == INT16_MIN ? INT16_MAX : static_cast<std::int16_t>(-value);
}

struct saturating_mounting {
  using input = sensors::sample;
  using output = input;
  static constexpr int cases = 16;

  static void ours(const input& in, output& out, int /*k*/) { out = sensors::remap_saturating(in); }
  static void by_hand(const input& in, output& out, int /*k*/) {
    out = {in.x, saturated_minus(in.z), in.y};
  }
};

struct wrapping_mounting : saturating_mounting {
  static void ours(const input& in, output& out, int /*k*/) { out = sensors::remap_wrapping(in); }
  static void by_hand(const input& in, output& out, int /*k*/) {
    out = {in.x, static_cast<std::int16_t>(-in.z), in.y};
  }
};

struct constant_mounting_in_place {
  using input = int;
  using output = float[3];
  static constexpr int cases = 1;

  static void ours(const input& /*in*/, output& v, int /*k*/) { sensors::remap_in_place(v); }
  static void by_hand(const input& /*in*/, output& v, int /*k*/) { set(v, {v[0], -v[2], v[1]}); }
};

// The byte is checked first. The last case is not a rank.
struct stored_byte : stored_mounting<std_array> {
  static constexpr int cases = 49;

  static void ours(const input& /*in*/, output& v, int k) {
    mounting::remap(static_cast<std::uint8_t>(k), v);
  }
  static void by_hand(const input& /*in*/, output& v, int k) {
    const auto stored = static_cast<std::uint8_t>(k);
    if (stored < 48) stored_mounting::by_hand(v, v, stored);
  }
};

struct sample_buffer {
  using input = int;
  using output = std::int16_t[32][3];
  static constexpr int cases = 48;

  static void ours(const input& /*in*/, output& fifo, int k) {
    sensors::remap_buffer(twisted::table<3>[static_cast<std::size_t>(k)], fifo);
  }
  static void by_hand(const input& /*in*/, output& fifo, int k) {
    const std::int8_t* const signed_axes = twisted::table<3>[static_cast<std::size_t>(k)].data();
    const int a = signed_axes[0];
    const int b = signed_axes[1];
    const int c = signed_axes[2];
    for (auto& v : fifo) {
      const auto along = [&](int axis) __attribute__((always_inline)) {
        return axis > 0 ? v[axis - 1] : saturated_minus(v[-axis - 1]);
      };
      set(v, {along(a), along(b), along(c)});
    }
  }
};

struct sample_buffer_by_reference : sample_buffer {
  static void ours(const input& /*in*/, output& fifo, int k) {
    const auto& p = twisted::table<3>[static_cast<std::size_t>(k)];
    for (auto& axes : fifo) twisted::apply(p, std::span{axes});
  }
};

// Three run-time mountings in one function, which shows what each further call costs in flash.
struct three_buffers {
  using input = int;
  using output = std::int16_t[3][3];
  static constexpr int cases = 16;

  static void ours(const input& /*in*/, output& v, int k) {
    const auto* const p = &twisted::table<3>[3 * static_cast<std::size_t>(k)];
    twisted::apply(p[0], std::span{v[0]});
    twisted::apply(p[1], std::span{v[1]});
    twisted::apply(p[2], std::span{v[2]});
  }
  static void by_hand(const input& /*in*/, output& v, int k) {
    for (int i = 0; i != 3; ++i) stored_mounting<built_in_array>::by_hand(v[i], v[i], 3 * k + i);
  }
};

struct one_of_eight {
  using input = int;
  using output = vector3;
  static constexpr int cases = 8;

  static void ours(const input& /*in*/, output& v, int k) {
    static_cast<void>(sensors::remap_for_board(static_cast<std::uint8_t>(k), v));
  }
  // clang-format off
  static void by_hand(const input& /*in*/, output& v, int k) {
    switch (static_cast<std::uint8_t>(k)) {
      case 1: v = {v.y, -v.x, v.z}; break;
      case 2: v = {-v.x, -v.y, v.z}; break;
      case 3: v = {-v.y, v.x, v.z}; break;
      case 4: v = {-v.x, v.y, -v.z}; break;
      case 5: v = {v.y, v.x, -v.z}; break;
      case 6: v = {v.x, -v.y, -v.z}; break;
      case 7: v = {-v.y, -v.x, -v.z}; break;
      default: break;
    }
  }
  // clang-format on
};

struct vendor_code {
  using input = int;
  using output = vector3;
  static constexpr int cases = 5;

  static int argument(int k) {
    static constexpr std::uint8_t codes[cases]{0, 2, 10, 12, 27};
    return codes[k];
  }

  static void ours(const input& /*in*/, output& v, int code) {
    static_cast<void>(sensors::remap_for_code(static_cast<std::uint8_t>(code), v));
  }
  // clang-format off
  static void by_hand(const input& /*in*/, output& v, int code) {
    switch (static_cast<std::uint8_t>(code)) {
      case 2: v = {-v.y, v.x, v.z}; break;
      case 10:
      case 27: v = {v.y, v.x, -v.z}; break;
      case 12: v = {-v.x, v.y, -v.z}; break;
      default: break;
    }
  }
  // clang-format on
};

// The argument is the first register, and the input is the second.
struct bno055_registers {
  using input = std::uint16_t;
  using output = std::int8_t[4];
  static constexpr int cases = 16;

  static int argument(int k) { return k % 2 == 0 ? 0x21 : 0x24; }

  static void ours(const input& sign, output& out, int config) {
    static_cast<void>(
        sensors::read_bno055(static_cast<unsigned>(config), sign,
                             *reinterpret_cast<twisted::signed_permutation<3>*>(out)));
  }
  static void by_hand(const input& sign, output& out, int config) {
    const int x = config & 3;
    const int y = (config >> 2) & 3;
    const int z = (config >> 4) & 3;
    if (((1 << x) | (1 << y) | (1 << z)) != 7) return;
    out[0] = static_cast<std::int8_t>((sign & 4) != 0 ? ~x : x + 1);
    out[1] = static_cast<std::int8_t>((sign & 2) != 0 ? ~y : y + 1);
    out[2] = static_cast<std::int8_t>((sign & 1) != 0 ? ~z : z + 1);
  }
};

// The adjusted mounting is made once, as the recipe says. By hand, the sign is found once too.
struct cross_product {
  using input = vector3;
  using output = input;
  static constexpr int cases = 48;
  static constexpr auto& adjusted =
      twisted::table_of<3>([](const auto& p) { return sensors::for_cross_products(p); });

  static void ours(const input& in, output& out, int k) {
    out = twisted::apply(adjusted[static_cast<std::size_t>(k)], in);
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = twisted::table<3>[static_cast<std::size_t>(k)].data();
    const int sign = k % 2 == 0 ? 1 : -1;  // Each twist changes the determinant.
    const auto* const from = reinterpret_cast<const float*>(&in);
    auto* const to = reinterpret_cast<float*>(&out);
    for (int i = 0; i != 3; ++i) {
      const int a = sign * signed_axes[i];
      to[i] = a > 0 ? from[a - 1] : -from[-a - 1];
    }
  }
};

struct covariance {
  using input = sensors::matrix;
  using output = input;
  static constexpr int cases = 48;

  static void ours(const input& in, output& out, int k) {
    new (&out) output{sensors::turned(twisted::table<3>[static_cast<std::size_t>(k)], in)};
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = twisted::table<3>[static_cast<std::size_t>(k)].data();
    for (std::size_t i = 0; i != 3; ++i) {
      const int a = signed_axes[i];
      const float* const row = in[static_cast<std::size_t>((a < 0 ? -a : a) - 1)].data();
      for (std::size_t j = 0; j != 3; ++j) {
        const int b = signed_axes[j];
        const float value = row[(b < 0 ? -b : b) - 1];
        out[i][j] = (a ^ b) < 0 ? -value : value;
      }
    }
  }
};

}  // namespace jobs
