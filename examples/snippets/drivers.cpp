// The recipes in docs/firmware.md.

#include <twisted/twisted.hpp>

// [tilt]
// Whether each row and each column is within 30 degrees of its axis. The squared tangent of that
// angle is a third.
constexpr bool is_near(const float (&m)[3][3], const twisted::signed_permutation<3>& p) {
  for (std::size_t i = 0; i != 3; ++i) {
    const std::size_t j = twisted::to_sign_mask(p).indices[i];
    float row = 0;
    float column = 0;
    for (std::size_t k = 0; k != 3; ++k) {
      if (k != j) row += m[i][k] * m[i][k];
      if (k != i) column += m[k][j] * m[k][j];
    }
    if (3 * row > m[i][j] * m[i][j] || 3 * column > m[i][j] * m[i][j]) return false;
  }
  return true;
}
// [tilt]

constexpr float failed[3][3]{{1, 0, 0}, {0, 0.999F, 0.04F}, {0, 0.999F, 0.05F}};
constexpr float at_29_degrees[3][3]{{0.485F, 0.875F, 0}, {-0.875F, 0.485F, 0}, {0, 0, 1}};
constexpr float at_31_degrees[3][3]{{0.515F, 0.857F, 0}, {-0.857F, 0.515F, 0}, {0, 0, 1}};
static_assert(!is_near(failed, *twisted::nearest(failed)));
static_assert(is_near(at_29_degrees, *twisted::nearest(at_29_degrees)));
static_assert(!is_near(at_31_degrees, *twisted::nearest(at_31_degrees)));

int main() {}
