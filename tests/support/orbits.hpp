#pragma once

// Holds a table of orbits to a union-find and to Burnside's count. Nothing here uses the library.

#include <cstddef>
#include <numeric>
#include <vector>

namespace reference {

template <class Orbits>
bool are_the_orbits(const Orbits& table, const auto& group, const auto& act) {
  std::vector<std::size_t> parent(table.orbit.size());
  std::iota(parent.begin(), parent.end(), std::size_t{0});
  const auto root = [&](std::size_t x) {
    while (parent[x] != x) x = parent[x] = parent[parent[x]];
    return x;
  };
  std::size_t fixed = 0;
  for (const auto& p : group) {
    for (std::size_t x = 0; x < parent.size(); ++x) {
      const auto image = static_cast<std::size_t>(act(p, x));
      const std::size_t a = root(x);
      const std::size_t b = root(image);
      parent[a < b ? b : a] = a < b ? a : b;
      fixed += image == x ? 1 : 0;
    }
  }
  std::size_t classes = 0;
  for (std::size_t x = 0; x < parent.size(); ++x) {
    if (root(x) == x && table.orbit[x] != classes++) return false;
    if (table.least.at(table.orbit[x]) != root(x)) return false;
    std::size_t first = 0;
    while (static_cast<std::size_t>(act(group.at(first), root(x))) != x) ++first;
    if (table.via[x] != first) return false;
  }
  return table.count == classes && table.least.size() == classes && fixed == classes * group.size();
}

}  // namespace reference
