// Checks the recipes in displays.hpp, on the host and on the micro:bit. It prints what a panel of
// 3 x 2 holds in each mounting.

#include "displays.hpp"

#include "../microbit/board.hpp"

namespace {

using namespace displays;
using small = panel<3, 2>;

constexpr std::uint8_t letters[]{'a', 'b', 'c', 'd', 'e', 'f'};

void check_small_panel(const mounting& m) {
  std::array<std::uint8_t, 6> memory{};
  small::draw(m, letters, memory.data());
  const point size = small::picture_size(m);
  for (int k = 0; k != 6; ++k) {
    const point found = small::touched(m, {k % 3, k / 3});
    board::check(letters[found.x + found.y * size.x] == *(memory.data() + k),
                 "a touch finds the pixel that was drawn under it");
  }

  constexpr int pitch = 5;
  std::uint8_t padded[3 * pitch]{};
  for (int k = 0; k != 6; ++k) padded[k % size.x + k / size.x * pitch] = letters[k];
  std::array<std::uint8_t, 6> from_padded{};
  draw_padded<3, 2>(m, padded, pitch, from_padded.data());
  board::check(from_padded == memory, "padding makes no difference");

  char line[] = " ......\n";
  std::copy(memory.begin(), memory.end(), line + 1);
  board::print(twisted::to_axes(m).c_str());
  board::print(line);
}

// In an SSD1306, a page is eight rows, and a byte is one column of a page.
bool pixel(const std::uint8_t* pages, int width, point at) {
  return ((pages[at.y / 8 * width + at.x] >> (at.y % 8)) & 1) != 0;
}

void check_pages(const mounting& m) {
  using oled = panel<128, 64>;
  std::uint8_t picture[1024];
  std::uint32_t random = 1;
  for (std::uint8_t& byte : picture) {
    random = random * 1'664'525U + 1'013'904'223U;  // a linear congruential generator
    byte = static_cast<std::uint8_t>(random >> 24U);
  }
  std::uint8_t memory[1024];
  draw_pages(m, picture, memory);
  for (int k = 0; k != 128 * 64; ++k) {
    const point at{k % 128, k / 128};
    board::check(
        pixel(memory, 128, at) == pixel(picture, oled::picture_size(m).x, oled::touched(m, at)),
        "each pixel of the pages is in its place");
  }
}

static_assert(panel<320, 240>::touched({2, -1}, {320, -3}).x == 0 &&
              panel<320, 240>::touched({2, -1}, {-1, 999}).y == 319);

// Where the controller puts a pixel: MV (0x20) exchanges the axes, and then MX (0x40) mirrors the
// columns and MY (0x80) the rows.
constexpr point on_the_glass(unsigned madctl, point at) {
  if ((madctl & 0x20U) != 0) at = {at.y, at.x};
  if ((madctl & 0x40U) != 0) at.x = 239 - at.x;
  if ((madctl & 0x80U) != 0) at.y = 319 - at.y;
  return at;
}
static_assert([] {
  constexpr std::uint8_t bytes[]{0x00, 0x60, 0xC0, 0xA0};
  for (unsigned k = 0; k != 4; ++k) {
    const auto [madctl, width, height] = rotations[k];
    const point found = touched_in_rotation(k, on_the_glass(madctl, {width - 3, height - 7}));
    if (madctl != bytes[k] || found.x != width - 3 || found.y != height - 7) return false;
  }
  return true;
}());

// TFT_eSPI's offsets for a panel of 135 x 240.
static_assert([] {
  constexpr point offsets[]{{52, 40}, {40, 53}, {53, 40}, {40, 52}};
  for (unsigned k = 0; k != 4; ++k) {
    const auto [corner, size] = turned_window<240, 320>(quarter_turns[k], small_panel);
    if (corner.x != offsets[k].x || corner.y != offsets[k].y) return false;
    if (size.x != (k % 2 == 0 ? 135 : 240) || size.y != (k % 2 == 0 ? 240 : 135)) return false;
  }
  return true;
}());

}  // namespace

int program() {
  for (const mounting& m : twisted::table<2>) {
    check_small_panel(m);
    check_pages(m);
  }
  return 0;
}
