// With intrinsics, nothing of GLM's is a constant expression.

#define GLM_FORCE_INTRINSICS
#include <glm/mat3x3.hpp>

#include "support/matrices.hpp"

TEST_CASE("GLM's lengths are still known") {
  using namespace test::matrices;
  int images = 0;
  twisted::for_each_image(glm::vec3{1, 1, 0}, [&](const glm::vec3& /*image*/) { ++images; });
  CHECK(images == 12);
  const auto found = *twisted::from_matrix(glm::mat3{0, -1, 0, 1, 0, 0, 0, 0, 1});
  static_assert(found.size() == 3 && !is_a_vector<glm::mat3>);
  CHECK(found == p);
}
