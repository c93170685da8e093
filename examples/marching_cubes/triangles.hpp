#pragma once

// The triangles of marching cubes. A case has a bit for each corner that is inside, and corner k
// lies at (k & 1, k >> 1 & 1, k >> 2). Triangles run anticlockwise, seen from outside.

#include <algorithm>
#include <string_view>

#include <twisted/symmetry.hpp>

// The edges in our own numbering: each one's midpoint, from the centre of the cube.
constexpr int edges[12][3]{{0, -1, -1}, {1, 0, -1}, {0, 1, -1}, {-1, 0, -1},
                           {0, -1, 1},  {1, 0, 1},  {0, 1, 1},  {-1, 0, 1},
                           {-1, -1, 0}, {1, -1, 0}, {1, 1, 0},  {-1, 1, 0}};

// Only a rotation keeps a triangle's winding.
inline constexpr auto& turns = twisted::rotations<3>;
inline constexpr auto& cases = twisted::orbits<turns, 256>(twisted::on_masks(twisted::on_corners));

// For the least case of each class, three edges to a triangle, in hexadecimal.
constexpr std::string_view drawn[cases.count]{"",
                                              "038",
                                              "139389",
                                              "0912b3",
                                              "1292b9b89",
                                              "89b9ab",
                                              "0912b3487",
                                              "1292b9b79749",
                                              "1a2487",
                                              "0343741a2",
                                              "23a37a74a49a",
                                              "0141a4ab4b74",
                                              "0939a3ab3487",
                                              "4979a7ab7",
                                              "1a3ab3597987",
                                              "01b1ab0b9b79759",
                                              "5a7ab7",
                                              "0381a245967b",
                                              "23a38a84a45a67b",
                                              "4585a8a68678",
                                              "0835a6",
                                              "5a6",
                                              ""};

// For every case, its edges and then -1.
constexpr auto triangles = twisted::tabulate<256>([](std::size_t inside) {
  std::array<std::int8_t, 16> row{};
  row.fill(-1);
  for (std::size_t i = 0; const char digit : drawn[cases.orbit[inside]]) {
    const int edge = digit <= '9' ? digit - '0' : digit - 'a' + 10;
    row[i++] = static_cast<std::int8_t>(twisted::on_points<edges>(turns[cases.via[inside]], edge));
  }
  return row;
});

constexpr bool cuts_the_right_edges(std::size_t inside) {
  for (std::int8_t edge = 0; const auto& [x, y, z] : edges) {
    const bool low = (inside >> ((x > 0) + 2 * (y > 0) + 4 * (z > 0)) & 1U) != 0;
    const bool high = (inside >> ((x >= 0) + 2 * (y >= 0) + 4 * (z >= 0)) & 1U) != 0;
    const auto& row = triangles[inside];
    if ((std::find(row.begin(), row.end(), edge++) != row.end()) != (low != high)) return false;
  }
  return true;
}
constexpr auto right =
    twisted::tabulate<256>([](std::size_t k) { return cuts_the_right_edges(k); });
static_assert(std::count(right.begin(), right.end(), true) == 256);
