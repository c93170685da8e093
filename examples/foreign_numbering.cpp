// The 24 orientations of a cell in Godot's GridMap, composed and inverted in Godot's own numbering.

#include <twisted/symmetry.hpp>

#include "check.hpp"

// clang-format off
// The engine's matrices, row by row, in the order of its table _ortho_bases.
constexpr const char* bases[]{
    "1 0 0; 0 1 0; 0 0 1",     "0 -1 0; 1 0 0; 0 0 1",    "-1 0 0; 0 -1 0; 0 0 1",   // 0 to 2
    "0 1 0; -1 0 0; 0 0 1",    "1 0 0; 0 0 -1; 0 1 0",    "0 0 1; 1 0 0; 0 1 0",     // 3 to 5
    "-1 0 0; 0 0 1; 0 1 0",    "0 0 -1; -1 0 0; 0 1 0",   "1 0 0; 0 -1 0; 0 0 -1",   // 6 to 8
    "0 1 0; 1 0 0; 0 0 -1",    "-1 0 0; 0 1 0; 0 0 -1",   "0 -1 0; -1 0 0; 0 0 -1",  // 9 to 11
    "1 0 0; 0 0 1; 0 -1 0",    "0 0 -1; 1 0 0; 0 -1 0",   "-1 0 0; 0 0 -1; 0 -1 0",  // 12 to 14
    "0 0 1; -1 0 0; 0 -1 0",   "0 0 1; 0 1 0; -1 0 0",    "0 -1 0; 0 0 1; -1 0 0",   // 15 to 17
    "0 0 -1; 0 -1 0; -1 0 0",  "0 1 0; 0 0 -1; -1 0 0",   "0 0 1; 0 -1 0; 1 0 0",    // 18 to 20
    "0 1 0; 0 0 1; 1 0 0",     "0 0 -1; 0 1 0; 1 0 0",    "0 -1 0; 0 0 -1; 1 0 0",   // 21 to 23
};
constexpr auto godot =
    twisted::tabulate<24>([](std::size_t k) { return *twisted::parse_matrix<3>(bases[k]); });

inline constexpr auto& composed = twisted::products_in<godot>;  // [a][b] is b and then a
inline constexpr auto& undone = twisted::inverses_in<godot>;

static_assert(twisted::index_in<godot>(*twisted::parse<3>("+Z+Y-X")) == 16);
static_assert(composed[16][16] == 10 && undone[16] == 22);
// clang-format on

int main() {
  constexpr std::uint64_t ranks[]{0,  42, 24, 18, 22, 26, 34, 14, 12, 30, 36, 6,
                                  10, 38, 46, 2,  44, 40, 32, 28, 20, 16, 8,  4};
  constexpr std::array point{1, 2, 3};
  for (std::size_t a = 0; a != 24; ++a) {
    check(twisted::rank(godot[a]) == ranks[a], "the rank of an orientation");
    check(composed[a][undone[a]] == 0, "an orientation and its inverse");
    for (std::size_t b = 0; b != 24; ++b) {
      check(twisted::apply(godot[composed[a][b]], point) ==
                twisted::apply(godot[a], twisted::apply(godot[b], point)),
            "two orientations in turn");
    }
  }
}
