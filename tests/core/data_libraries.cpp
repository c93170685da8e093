// Eigen's and GLM's types as data.

#include <Eigen/Core>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "support/test.hpp"

namespace {

using twisted::rank;

constexpr twisted::signed_permutation p{1, -3, 2};

TEST_CASE("Eigen's vectors") {
  const auto turned = twisted::apply(p, Eigen::Vector3d{1, 2, 3});
  static_assert(std::same_as<decltype(turned), const Eigen::Vector3d>);
  CHECK((turned == Eigen::Vector3d{1, -3, 2}));
  CHECK(rank(twisted::apply(p, Eigen::VectorXi{{1, 2, 3}})) == 22);
  CHECK(rank(twisted::apply(p, Eigen::Array3i{1, 2, 3})) == 22);
  CHECK(rank(Eigen::MatrixXi{{1, -3, 2}}) == 22);
  CHECK_REFUSED("one row or one column", rank(Eigen::MatrixXi{{1, 2}, {3, 4}}));
  static_assert(!std::invocable<decltype(twisted::apply), twisted::twist, Eigen::Matrix3d>);
}

TEST_CASE("Eigen's views and expressions are evaluated, and left as they were") {
  const Eigen::Matrix3i before{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
  Eigen::Matrix3i m = before;
  CHECK((twisted::apply(p, m.row(0)) == Eigen::RowVector3i{1, -3, 2}));
  CHECK((twisted::apply(p, m.col(1)) == Eigen::Vector3i{2, -8, 5}));
  CHECK((twisted::apply(p, m.diagonal()) == Eigen::Vector3i{1, -9, 5}));
  CHECK((twisted::apply(p, m * Eigen::Vector3i::UnitX()) == Eigen::Vector3i{1, -7, 4}));
  Eigen::Map<Eigen::Vector3i, 0, Eigen::InnerStride<2>> strided{m.data()};
  CHECK((twisted::apply(p, strided) == Eigen::Vector3i{1, -5, 7}));
  const Eigen::Ref<Eigen::VectorXi> column = m.col(0);
  CHECK((twisted::apply(p, column) == Eigen::Vector3i{1, -7, 4}));
  CHECK((m == before));

  Eigen::Vector4d v{1, 2, 3, 4};
  CHECK((twisted::apply(p, v.head<3>()) == Eigen::Vector3d{1, -3, 2}));
  CHECK((v == Eigen::Vector4d{1, 2, 3, 4}));

  Eigen::Matrix3i e{{1, -3, 2}, {2, 0, 0}, {3, 0, 0}};
  CHECK((rank(e.row(0)) == 22 && twisted::signed_permutation{e.row(0)} == p));
  CHECK(twisted::to_string(e.row(0).reverse()) == "2 -3 1");
}

TEST_CASE("matrices are read by rows, however they are stored") {
  const Eigen::Matrix3d m{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}};
  CHECK((*twisted::from_matrix(m) == p && *twisted::from_matrix(m.transpose()) == inverse(p)));
  CHECK(*twisted::from_matrix(Eigen::Matrix<double, 3, 3, Eigen::RowMajor>{m}) == p);
  CHECK(*twisted::from_matrix(Eigen::VectorXi{{1, 0, 0, 0, 0, -1, 0, 1, 0}}) == p);
  CHECK(*twisted::from_matrix(m.bottomRightCorner<2, 2>()) == twisted::signed_permutation{-2, 1});
  CHECK(*twisted::nearest(Eigen::MatrixXd{m} * 0.9) == p);
  CHECK(twisted::from_matrix(Eigen::MatrixXd::Zero(2, 8)).error().cause ==
        twisted::cause::wrong_shape);
  static_assert(!std::invocable<decltype(twisted::apply), decltype(p), glm::mat3>);
  const glm::mat3 by_columns{1, 0, 0, 0, 0, 1, 0, -1, 0};
  CHECK((*twisted::from_matrix(by_columns) == p &&
         by_columns * glm::vec3{1, 2, 3} == glm::vec3{1, -3, 2}));
}

TEST_CASE("GLM's vectors") {
  glm::vec3 v{1, 2, 3};
  CHECK((twisted::apply(p, v) == glm::vec3{1, -3, 2} && v == glm::vec3{1, 2, 3}));
  CHECK((twisted::apply(twisted::twist{2, 2}, glm::ivec4{1, 2, 3, 4}) == glm::ivec4{1, 2, -4, -3}));
  CHECK(rank(glm::ivec3{1, -3, 2}) == 22);
  static_assert(!std::invocable<decltype(twisted::negate), glm::uvec3>);
}

}  // namespace
