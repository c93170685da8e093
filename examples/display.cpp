// Draws a picture upright on a panel of 3 x 2, however that is mounted. Runs on the host and on the
// micro:bit, and prints what the panel's memory holds each time.

#include <twisted/symmetry.hpp>

#include "microbit/board.hpp"

namespace {

// [display]
constexpr std::array panel{3, 2};

// A mounting takes the viewer's axes to the panel's, so its inverse finds each pixel in the
// picture.
void draw(const twisted::signed_permutation<2>& mounting, const char* picture, char* memory) {
  const auto [origin, step] = twisted::grid_strides(twisted::inverse(mounting), panel);
  for (int y = 0; y != panel[1]; ++y) {
    for (int x = 0; x != panel[0]; ++x) *memory++ = picture[origin + x * step[0] + y * step[1]];
  }
}
// [display]

}  // namespace

int program() {
  for (const auto& mounting : twisted::table<2>) {
    char memory[] = "......\n";
    draw(mounting, "abcdef", memory);
    for (const char pixel : std::string_view{"abcdef"})
      board::check(std::string_view{memory}.find(pixel) < 6, "each pixel is drawn");
    board::print(twisted::to_axes(mounting).c_str());
    board::print(" ");
    board::print(memory);
  }
  return 0;
}
