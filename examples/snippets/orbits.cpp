// The recipes of docs/orbits.md.

#include <twisted/find_orbits.hpp>
#include <twisted/symmetry.hpp>

#include "../check.hpp"

// moved[g][k] is the corner to which rotation g takes corner k.
inline constexpr auto& moved = twisted::action_table<twisted::rotations<3>, 8>(twisted::on_corners);
static_assert(moved[5][2] == twisted::on_corners(twisted::rotations<3>[5], 2));

// [cases]
inline constexpr auto& turns = twisted::rotations<3>;
constexpr auto on_cases = twisted::on_masks(twisted::on_corners);
inline constexpr auto& cases = twisted::orbits<turns, 256>(on_cases);
static_assert(on_cases(turns[cases.via[200]], cases.least[cases.orbit[200]]) == 200);
// [cases]

// [powers]
// Kociemba's solver for Rubik's cube calls a^i * b^j * c^k * d^l symmetry 16i + 8j + 2k + l.
constexpr twisted::signed_permutation a{3, 1, 2}, b{-1, -2, 3}, c{3, 2, -1}, d{-1, 2, 3};
constexpr auto symmetries = twisted::tabulate<48>([](std::size_t s) {
  return power(a, s / 16) * power(b, s / 8 % 2) * power(c, s / 2 % 4) * power(d, s % 2);
});
static_assert(twisted::is_group(symmetries) && twisted::inverses_in<symmetries>[2] == 6);
// [powers]

constexpr int vertices[4][2]{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
constexpr auto centred = twisted::tabulate<4>(
    [](std::size_t k) { return std::array{2 * vertices[k][0] - 1, 2 * vertices[k][1] - 1}; });
static_assert(twisted::orbits<2, 16>(twisted::on_masks(twisted::on_points<centred>)).count == 6);

// [pairs]
constexpr auto on_two_squares = [](const auto& p, std::size_t both) {
  return twisted::on_cells<8>(p, both % 64) + 64 * twisted::on_cells<8>(p, both / 64);
};
static_assert(twisted::orbits<2, 4096>(on_two_squares).count == 528);
// [pairs]

constexpr auto on_two_boards = [](const auto& p, std::array<std::uint64_t, 2> boards) {
  for (std::uint64_t& board : boards) board = twisted::on_masks(twisted::on_cells<8>)(p, board);
  return boards;
};
constexpr std::array<std::uint64_t, 2> black_and_white{0x80, 0x40};
static_assert(twisted::canonical_form<2>(black_and_white, on_two_boards).image[1] == 0x02);

int main() {
  const std::size_t places = 262'144;  // 64^3, for three pieces on a chessboard
  const auto classes = twisted::find_orbits<2>(places, [](const auto& p, std::size_t three) {
    return on_two_squares(p, three % 4096) + 4096 * twisted::on_cells<8>(p, three / 4096);
  });
  // By Burnside's lemma: the identity fixes every place, and each diagonal mirror fixes 8^3.
  check(classes.count == (places + 1024) / 8, "the classes of three pieces");
}
