// Matrices and vectors of Armadillo, OpenCV, xtensor and Boost.uBLAS, in both storage orders.

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"  // uBLAS derives from std::iterator.
#include <boost/numeric/ublas/matrix.hpp>
#include <boost/numeric/ublas/vector.hpp>
#pragma GCC diagnostic pop

#define ARMA_DONT_USE_WRAPPER
#include <armadillo>
#include <opencv2/core.hpp>
#if __has_include(<xtensor/containers/xtensor.hpp>)
#include <xtensor/containers/xtensor.hpp>
#else
#include <xtensor/xtensor.hpp>
#endif

#include "support/matrices.hpp"

namespace {

using namespace test::matrices;
namespace ublas = boost::numeric::ublas;

TEST_CASE("Armadillo") {
  check_matrix(arma::mat(3, 3));
  check_matrix(arma::mat33{});
  check_matrix(arma::sp_mat(3, 3));
  arma::mat larger(4, 4, arma::fill::zeros);
  check_matrix(larger.submat(1, 1, 3, 3));
  check_vector(arma::vec{1, 2, 3});
  check_vector(arma::rowvec{1, 2, 3});
  CHECK(twisted::from_matrix(arma::mat(2, 8, arma::fill::zeros)).error().cause ==
        twisted::cause::wrong_shape);
  CHECK(*twisted::from_matrix(arma::vec{0, 1, 0, -1, 0, 0, 0, 0, 1}) == p);
  CHECK_REFUSED("shares its elements", twisted::apply(twisted::twist{0, 2}, larger.col(0)));
  static_assert(!is_a_matrix<arma::cube>);
}

TEST_CASE("OpenCV") {
  check_matrix(cv::Matx33d{});
  check_matrix(cv::Mat_<double>(3, 3));
  check_vector(cv::Vec3d{1, 2, 3});
  check_vector(cv::Matx31d{1, 2, 3});
  CHECK(twisted::apply(p, cv::Point3d{1, 2, 3}).y == -1);
  static_assert(decltype(*twisted::from_matrix(cv::Matx33d{}))::size() == 3);
  static_assert(!is_a_matrix<cv::Mat> && !is_a_matrix<cv::Matx23d> && !is_a_vector<cv::Matx33d>);
  CHECK_REFUSED("shares its elements", twisted::apply(p, cv::Mat_<double>(3, 1, 1.0)));
}

TEST_CASE("xtensor") {
  check_matrix(xt::xtensor<double, 2>::from_shape({3, 3}));
  check_matrix(xt::xtensor<double, 2, xt::layout_type::column_major>::from_shape({3, 3}));
  check_vector(xt::xtensor<double, 1>{1, 2, 3});
  CHECK(*twisted::from_matrix(xt::xtensor<int, 1>{0, 1, 0, -1, 0, 0, 0, 0, 1}) == p);
  CHECK(twisted::from_matrix(xt::xtensor<int, 3>::from_shape({2, 2, 4})).error().cause ==
        twisted::cause::wrong_shape);
}

TEST_CASE("Boost.uBLAS") {
  using storage = std::vector<double>;  // Boost 1.74's own does not compile as C++20.
  check_matrix(ublas::matrix<double, ublas::row_major, storage>(3, 3));
  check_matrix(ublas::matrix<double, ublas::column_major, storage>(3, 3));
  ublas::vector<double, storage> v(3);
  v[0] = 1;
  v[1] = 2;
  v[2] = 3;
  check_vector(v);
}

}  // namespace
