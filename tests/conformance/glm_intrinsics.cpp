// With intrinsics, nothing of GLM's is a constant expression.

#define GLM_FORCE_INTRINSICS
#include <glm/mat3x3.hpp>

#include "conformance/laws.hpp"

TEST_CASE("GLM's lengths are still known") {
  VECTOR(changed, 3, glm::dvec3{x, y, z});
  MATRIX(grid, 3, glm::mat3{0, -1, 0, 1, 0, 0, 0, 0, 1});
}
