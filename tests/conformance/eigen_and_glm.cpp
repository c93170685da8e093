// Eigen's and GLM's types.

#include <Eigen/Core>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <unsupported/Eigen/CXX11/Tensor>

#include "conformance/laws.hpp"

namespace {

using namespace conformance;

template <class Tensor>
Tensor tensor_of(Tensor t, std::initializer_list<int> values) {
  std::copy(values.begin(), values.end(), t.data());
  return t;
}

template <class Tensor>
Tensor square(Tensor t) {
  t.setZero();
  return filled(t);
}

struct rotation {
  Eigen::Vector4i parts;
};

}  // namespace

template <>
struct twisted::data_traits<rotation> {
  static auto elements(const rotation& r) { return r.parts.head<3>(); }
};

namespace {

TEST_CASE("Eigen's vectors") {
  VECTOR(changed, 3, Eigen::Vector3d{x, y, z});
  VECTOR(changed, 3, Eigen::Array3i{a, b, c});
  VECTOR(changed, any, Eigen::VectorXi{{a, b, c}});
  VECTOR(changed, any, Eigen::MatrixXi{{a, b, c}});
  VECTOR(changed, any, tensor_of(Eigen::Tensor<double, 1>(3), {a, b, c}));
  VECTOR(none, any,
         Eigen::TensorMap<Eigen::Tensor<int, 1>>(on_heap(std::array{a, b, c}).data(), 3));
  VECTOR(read, 3, rotation{{a, b, c, 9}});
}

TEST_CASE("Eigen's views and expressions are evaluated") {
  using strided = Eigen::Map<Eigen::Vector3i, 0, Eigen::InnerStride<2>>;
  VECTOR(changed, 3, on_heap(Eigen::Matrix3i{{9, 9, 9}, {a, b, c}, {9, 9, 9}}).row(1));
  VECTOR(changed, 3, on_heap(Eigen::Matrix3i{{a, 9, 9}, {9, b, 9}, {9, 9, c}}).diagonal());
  VECTOR(changed, 3, -on_heap(Eigen::Vector3i{-c, -b, -a}).reverse());
  VECTOR(changed, 3, strided{on_heap(std::array{a, 9, b, 9, c}).data()});
  VECTOR(changed, any, Eigen::Ref<Eigen::VectorXi>{on_heap(Eigen::Vector3i{a, b, c})});
  const Eigen::Matrix3d m = Eigen::Matrix3d::Identity();
  static_assert(std::same_as<decltype(twisted::apply(p, m.col(0))), Eigen::Vector3d>);
}

TEST_CASE("Eigen's matrices") {
  const Eigen::Matrix3i m{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}};
  const Eigen::Matrix4i framed{{9, 9, 9, 9}, {9, 0, -1, 0}, {9, 1, 0, 0}, {9, 0, 0, 1}};
  MATRIX(grid, 3, m);
  MATRIX(grid, 3, Eigen::Matrix<int, 3, 3, Eigen::RowMajor>{m});
  MATRIX(grid, 3, framed.bottomRightCorner<3, 3>().transpose());
  MATRIX(grid, any, Eigen::MatrixXd{m.cast<double>()});
  MATRIX(list, any, Eigen::VectorXi{{0, 1, 0, -1, 0, 0, 0, 0, 1}});
  MATRIX(none, any, Eigen::MatrixXd::Zero(2, 8));
  CHECK(twisted::from_matrix(Eigen::MatrixXd(0, 3)).error().cause == twisted::cause::wrong_shape);
  CHECK(twisted::from_matrix(Eigen::MatrixXd(3, 0)).error().cause == twisted::cause::wrong_shape);
  CHECK(twisted::from_matrix(Eigen::MatrixXd(0, 0))->empty());
  MATRIX(grid, any, square(Eigen::Tensor<double, 2>(3, 3)));
  MATRIX(grid, any, square(Eigen::Tensor<int, 2, Eigen::RowMajor>(3, 3)));
  MATRIX(grid, any, square(Eigen::TensorFixedSize<double, Eigen::Sizes<3, 3>>{}));
  MATRIX(none, any, Eigen::Tensor<double, 3>(3, 3, 1));
}

TEST_CASE("GLM") {
  VECTOR(changed, 3, glm::dvec3{x, y, z});
  VECTOR(changed, 3, glm::ivec3{a, b, c});
  MATRIX(grid, 3, glm::mat3{0, -1, 0, 1, 0, 0, 0, 0, 1});
  CHECK((twisted::apply(twisted::twist{2, 2}, glm::ivec4{1, 2, 3, 4}) == glm::ivec4{1, 2, -4, -3}));
}

TEST_CASE("vectors of unsigned numbers have no negative") {
  static_assert(negates<glm::ivec3> && !negates<glm::uvec3> && !negates<glm::mat<3, 3, unsigned>>);
  static_assert(negates<Eigen::Matrix3i> && !negates<Eigen::Matrix<unsigned, 3, 3>>);
  static_assert(negates<Eigen::Tensor<int, 1>> && !negates<Eigen::Tensor<unsigned, 1>>);
}

}  // namespace
