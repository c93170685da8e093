#pragma once

// Jobs for displays, which job.cpp runs.

#include "recipes.hpp"

namespace jobs {

using displays::point;

[[gnu::always_inline]] inline const displays::mounting& mounting_of(int k) {
  return twisted::table<2>[static_cast<std::size_t>(k)];
}

[[gnu::always_inline]] inline int clamped(int value, int last) {
  if (value < 0) return 0;
  return value > last ? last : value;
}

// A mounting, as hand-written code would read it. `across` is the panel's x, and `down` its y.
struct flags {
  [[gnu::always_inline]] explicit flags(int k) {
    const std::int8_t* const signed_axes = mounting_of(k).data();
    swapped = signed_axes[0] % 2 == 0;
    back_across = signed_axes[swapped ? 1 : 0] < 0;
    back_down = signed_axes[swapped ? 0 : 1] < 0;
  }
  bool swapped, back_across, back_down;
};

// Where a panel's first cell is in the picture, and the steps from it.
struct steps {
  [[gnu::always_inline]] steps(flags f, int width, int height, int pitch)
      : across{f.swapped ? pitch : 1}, down{f.swapped ? 1 : pitch} {
    if (f.back_across) {
      origin += (width - 1) * across;
      across = -across;
    }
    if (f.back_down) {
      origin += (height - 1) * down;
      down = -down;
    }
  }
  int origin = 0, across, down;
};

struct touch_point {
  struct input {
    std::int16_t x, y;
  };
  using output = point;
  static constexpr int cases = 8;
  static constexpr std::uint16_t input_mask = 255;  // keeps most points on the screen

  static void ours(const input& in, output& out, int k) {
    out = displays::panel<320, 240>::touched(mounting_of(k), {in.x, in.y});
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = mounting_of(k).data();
    const int x = clamped(in.x, 319);
    const int y = clamped(in.y, 239);
    const auto along = [&](int a) {
      const int at = a == 1 || a == -1 ? x : y;
      return a > 0 ? at : (a == -1 ? 319 : 239) - at;
    };
    out = {along(signed_axes[0]), along(signed_axes[1])};
  }
};

struct panel {
  using input = std::array<std::uint8_t, std::size_t{32} * 8>;
  using output = input;
  static constexpr int cases = 8;

  static void ours(const input& picture, output& memory, int k) {
    displays::panel<32, 8>::draw(mounting_of(k), picture.data(), memory.data());
  }
  static void by_hand(const input& picture, output& memory, int k) {
    const flags f{k};
    copy(steps{f, 32, 8, f.swapped ? 8 : 32}, picture.data(), memory.data());
  }

  [[gnu::always_inline]] static void copy(steps by, const std::uint8_t* picture, std::uint8_t* to) {
    for (int y = 0; y != 8; ++y) {
      for (int x = 0; x != 32; ++x) *to++ = picture[by.origin + x * by.across + y * by.down];
    }
  }
};

struct padded_panel : panel {
  static constexpr int pitch = 40;
  using input = std::array<std::uint8_t, std::size_t{pitch} * 32>;

  static void ours(const input& picture, output& memory, int k) {
    displays::draw_padded<32, 8>(mounting_of(k), picture.data(), pitch, memory.data());
  }
  static void by_hand(const input& picture, output& memory, int k) {
    copy(steps{flags{k}, 32, 8, pitch}, picture.data(), memory.data());
  }
};

struct madctl {
  using input = touch_point::input;
  struct output {
    int byte, width, height, x, y;
  };
  static constexpr int cases = 4;
  static constexpr std::uint16_t input_mask = touch_point::input_mask;

  static void ours(const input& in, output& out, int k) {
    const auto number = static_cast<unsigned>(k);
    const auto& [byte, width, height] = displays::rotations[number % 4];
    const point touch = displays::touched_in_rotation(number, {in.x, in.y});
    out = {byte, width, height, touch.x, touch.y};
  }
  // clang-format off
  static void by_hand(const input& in, output& out, int k) {
    const int x = clamped(in.x, 239);
    const int y = clamped(in.y, 319);
    switch (k & 3) {
      case 0: out = {0x00, 240, 320, x, y}; break;
      case 1: out = {0x60, 320, 240, y, 239 - x}; break;
      case 2: out = {0xC0, 240, 320, 239 - x, 319 - y}; break;
      default: out = {0xA0, 320, 240, 319 - y, x}; break;
    }
  }
  // clang-format on
};

struct window {
  using input = int;
  using output = displays::rectangle;
  static constexpr int cases = 8;

  static void ours(const input& /*in*/, output& out, int k) {
    out = displays::turned_window<240, 320>(mounting_of(k), displays::small_panel);
  }
  static void by_hand(const input& /*in*/, output& out, int k) {
    const flags f{k};
    const int x = f.back_across ? 240 - 135 - 52 : 52;
    const int y = f.back_down ? 320 - 240 - 40 : 40;
    out = f.swapped ? output{{y, x}, {240, 135}} : output{{x, y}, {135, 240}};
  }
};

// The usual transposition of an 8 x 8 bitmap, in two words.
inline std::uint64_t transposed(std::uint64_t bits) {
  const auto in_blocks = [](std::uint32_t word) __attribute__((always_inline)) {
    std::uint32_t differing = (word ^ (word >> 7U)) & 0x00AA00AAU;
    word ^= differing ^ (differing << 7U);
    differing = (word ^ (word >> 14U)) & 0x0000CCCCU;
    return word ^ differing ^ (differing << 14U);
  };
  const std::uint32_t low = in_blocks(static_cast<std::uint32_t>(bits));
  const std::uint32_t high = in_blocks(static_cast<std::uint32_t>(bits >> 32U));
  const std::uint32_t differing = ((low >> 4U) ^ high) & 0x0F0F0F0FU;
  return (std::uint64_t{high ^ differing} << 32U) | (low ^ (differing << 4U));
}

// Reversing the bytes before a transposition reverses the bits of each byte after it.
[[gnu::always_inline]] inline std::uint64_t turned_by_hand(std::uint64_t bits, bool transpose,
                                                           bool reverse_bits, bool reverse_bytes) {
  if (reverse_bits) bits = __builtin_bswap64(transpose ? bits : transposed(bits));
  if (reverse_bits || transpose) bits = transposed(bits);
  return reverse_bytes ? __builtin_bswap64(bits) : bits;
}

struct bitmap {
  using input = std::uint64_t;
  using output = input;
  static constexpr int cases = 8;

  static void ours(const input& in, output& out, int k) {
    out = displays::turned(mounting_of(k), in);
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = mounting_of(k).data();
    out = turned_by_hand(in, signed_axes[0] % 2 == 0, signed_axes[0] < 0, signed_axes[1] < 0);
  }
};

struct constant_bitmap : bitmap {
  static void ours(const input& in, output& out, int /*k*/) {
    out = twisted::on_masks(twisted::on_cells<8>)(twisted::signed_permutation{2, -1}, in);
  }
  static void by_hand(const input& in, output& out, int /*k*/) {
    out = turned_by_hand(in, true, false, true);
  }
};

struct pages {
  using input = std::array<std::uint8_t, std::size_t{128} * 64 / 8>;
  using output = input;
  static constexpr int cases = 8;

  static void ours(const input& picture, output& memory, int k) {
    displays::draw_pages(mounting_of(k), picture.data(), memory.data());
  }
  static void by_hand(const input& picture, output& memory, int k) {
    const flags f{k};
    const steps by{f, 16, 8, f.swapped ? 8 : 16};
    std::uint8_t* to = memory.data();
    for (int page = 0; page != 8; ++page) {
      for (int x = 0; x != 16; ++x, to += 8) {
        const std::ptrdiff_t from = by.origin + x * by.across + page * by.down;
        const std::uint64_t tile = displays::read_tile(picture.data() + 8 * from);
        displays::write_tile(turned_by_hand(tile, f.swapped, f.back_down, f.back_across), to);
      }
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
