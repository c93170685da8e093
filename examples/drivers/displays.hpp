#pragma once

// The recipes for displays in docs/drivers.md. displays.cpp checks them, and tests/firmware
// measures them.

#include <algorithm>

#include <twisted/symmetry.hpp>

namespace displays {

// [screen]
using mounting = twisted::signed_permutation<2>;  // takes the panel's axes to the picture's

struct point {
  int x, y;
};

template <int Width, int Height>
struct panel {
  static constexpr point picture_size(const mounting& m) {
    return twisted::apply(m, point{Width, Height}, std::identity{});
  }

  // Fills the panel's memory from a picture of that size. Both are stored row after row.
  static constexpr void draw(const mounting& m, const std::uint8_t* picture, std::uint8_t* memory) {
    const auto [origin, step] = twisted::grid_strides(m, std::array{Width, Height});
    for (int y = 0; y != Height; ++y) {
      for (int x = 0; x != Width; ++x) *memory++ = picture[origin + x * step[0] + y * step[1]];
    }
  }

  // The pixel of the picture that is under a touch.
  static constexpr point touched(const mounting& m, point raw) {
    const point inside{std::clamp(raw.x, 0, Width - 1), std::clamp(raw.y, 0, Height - 1)};
    return twisted::move_cell(m, inside, {Width, Height});
  }
};
// [screen]

// [padded]
// The picture's rows begin `pitch` bytes apart.
template <int Width, int Height>
constexpr void draw_padded(const mounting& m, const std::uint8_t* picture, int pitch,
                           std::uint8_t* memory) {
  const point corner = twisted::move_cell(m, point{0, 0}, {Width, Height});
  const int origin = corner.x + corner.y * pitch;
  const point step = twisted::apply(twisted::inverse(m), point{1, pitch});
  for (int y = 0; y != Height; ++y) {
    for (int x = 0; x != Width; ++x) *memory++ = picture[origin + x * step.x + y * step.y];
  }
}
// [padded]

// [madctl]
inline constexpr mounting quarter_turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};

using st7789 = panel<240, 320>;

struct rotation {
  std::uint8_t madctl;
  std::int16_t width, height;
};

inline constexpr auto& rotations = twisted::table_of<quarter_turns>([](const mounting& m) {
  const auto [column, row] = twisted::inverse(m);    // The controller goes from picture to panel.
  const int mirror_rows = row < 0 ? 0x80 : 0;        // MY
  const int mirror_columns = column < 0 ? 0x40 : 0;  // MX
  const int exchange = column % 2 == 0 ? 0x20 : 0;   // MV
  const auto [width, height] = st7789::picture_size(m);
  return rotation{static_cast<std::uint8_t>(mirror_rows | mirror_columns | exchange),
                  static_cast<std::int16_t>(width), static_cast<std::int16_t>(height)};
});

constexpr point touched_in_rotation(unsigned number, point raw) {
  return st7789::touched(quarter_turns[number % 4], raw);
}
// [madctl]

// [window]
struct rectangle {
  point corner, size;
};

// Takes a rectangle of the controller's memory, which is Width x Height, to the picture's axes.
template <int Width, int Height>
constexpr rectangle turned_window(const mounting& m, const rectangle& r) {
  // The corner moves as a cell does, in the grid of all the places where the rectangle fits.
  const point places{Width - r.size.x + 1, Height - r.size.y + 1};
  return {twisted::move_cell(m, r.corner, places), twisted::apply(m, r.size, std::identity{})};
}

inline constexpr rectangle small_panel{{52, 40}, {135, 240}};
static_assert(turned_window<240, 320>(quarter_turns[1], small_panel).corner.y == 53);
// [window]

// [bitmap]
// Bit x + 8y is the pixel at (x, y).
constexpr std::uint64_t turned(const twisted::signed_permutation<2>& p, std::uint64_t bitmap) {
  return twisted::on_masks(twisted::on_cells<8>)(p, bitmap);
}
// [bitmap]

// [pages]
// Eight bytes of a page are a tile of 8 x 8 pixels. Two 32-bit words are faster than one of 64.
constexpr std::uint64_t read_tile(const std::uint8_t* columns) {
  std::uint32_t left = 0;
  std::uint32_t right = 0;
  for (int k = 3; k >= 0; --k) {
    left = (left << 8U) | columns[k];
    right = (right << 8U) | columns[k + 4];
  }
  return (std::uint64_t{right} << 32U) | left;
}

constexpr void write_tile(std::uint64_t tile, std::uint8_t* columns) {
  auto left = static_cast<std::uint32_t>(tile);
  auto right = static_cast<std::uint32_t>(tile >> 32U);
  for (int k = 0; k != 4; ++k, left >>= 8U, right >>= 8U) {
    columns[k] = static_cast<std::uint8_t>(left);
    columns[k + 4] = static_cast<std::uint8_t>(right);
  }
}

// The picture is in pages too, and is 128 x 64 or 64 x 128.
constexpr void draw_pages(const mounting& m, const std::uint8_t* picture, std::uint8_t* memory) {
  const auto [origin, step] = twisted::grid_strides(m, std::array{16, 8});  // in tiles
  constexpr mounting y_first{2, 1};  // A byte is a column, so y is a tile's faster axis.
  const mounting within = y_first * twisted::inverse(m) * y_first;
  for (int page = 0; page != 8; ++page) {
    for (int x = 0; x != 16; ++x, memory += 8) {
      const std::uint64_t tile = read_tile(picture + 8 * (origin + x * step[0] + page * step[1]));
      write_tile(turned(within, tile), memory);
    }
  }
}
// [pages]

}  // namespace displays
