#include <twisted/twisted.hpp>

// Your own table: for each of the 48 symmetries of a cube, where it takes the corner (1, 2, 3).
constexpr auto corners =
    twisted::table_of<3>([](const auto& p) { return twisted::apply(p, std::array{1, 2, 3}); });

// A proof about it, which the compiler checks: no symmetry changes the corner's distance.
static_assert(twisted::holds_for_all<3>([](const auto& p) {
  const auto [x, y, z] = corners[twisted::rank(p)];
  return x * x + y * y + z * z == 14;
}));

int main() { return corners[1] == std::array{1, -3, -2} ? 0 : 1; }
