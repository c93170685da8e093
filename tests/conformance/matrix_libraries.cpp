// The types of Armadillo, OpenCV, xtensor and Boost.uBLAS.

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"  // uBLAS derives from std::iterator.
#include <boost/numeric/ublas/matrix.hpp>
#include <boost/numeric/ublas/vector.hpp>
#include <boost/numeric/ublas/vector_proxy.hpp>
#include <boost/numeric/ublas/vector_sparse.hpp>
#pragma GCC diagnostic pop

#define ARMA_DONT_USE_WRAPPER
#include <armadillo>
#include <opencv2/core.hpp>
#if __has_include(<xtensor/containers/xtensor.hpp>)
#include <xtensor/containers/xadapt.hpp>
#include <xtensor/containers/xarray.hpp>
#include <xtensor/containers/xtensor.hpp>
#include <xtensor/views/xview.hpp>
#else
#include <xtensor/xadapt.hpp>
#include <xtensor/xarray.hpp>
#include <xtensor/xtensor.hpp>
#include <xtensor/xview.hpp>
#endif

#include "conformance/laws.hpp"

namespace {

using namespace conformance;
namespace ublas = boost::numeric::ublas;

// Fills a vector through v(i), and leaves its zeros alone.
template <class Vector>
Vector with(Vector v, int a, int b, int c) {
  if (a != 0) v(0) = a;
  if (b != 0) v(1) = b;
  if (c != 0) v(2) = c;
  return v;
}

TEST_CASE("Armadillo") {
  using arma::fill::zeros;
  VECTOR(changed, any, arma::vec{x, y, z});
  VECTOR(changed, any, arma::irowvec{a, b, c});
  VECTOR(read, any, on_heap(arma::imat{{9, 9, 9}, {a, b, c}}).row(1));
  VECTOR(read, any, with(arma::sp_vec(3), a, b, c));
  MATRIX(printed_grid, any, filled(arma::imat(3, 3, zeros)));
  MATRIX(grid, any, filled(arma::mat33(zeros)));
  MATRIX(grid, any, filled(arma::sp_mat(3, 3)));
  MATRIX(grid, any, filled(on_heap(arma::mat(4, 4, zeros)).submat(1, 1, 3, 3)));
  MATRIX(list, any, arma::vec{0, 1, 0, -1, 0, 0, 0, 0, 1});
  MATRIX(none, any, arma::mat(2, 8, zeros));
  MATRIX(none, any, arma::cube(3, 3, 1, zeros));
  CHECK(twisted::to_string(arma::imat{{1, 2}, {3, 4}}) == "1 3 2 4");
  static_assert(negates<arma::ivec> && !negates<arma::uvec> && !negates<arma::umat>);
}

TEST_CASE("OpenCV") {
  VECTOR(changed, 3, cv::Vec3i{a, b, c});
  VECTOR(changed, 3, cv::Matx31d{x, y, z});
  VECTOR(changed, 3, cv::Point3i{a, b, c});
  VECTOR(read, any, with(cv::Mat_<int>(3, 1, 0), a, b, c));
  VECTOR(none, any, cv::Mat{cv::Vec3i{a, b, c}});
  MATRIX(grid, 3, filled(cv::Matx33d{}));
  MATRIX(grid, any, filled(cv::Mat_<double>(3, 3, 0.0)));
  MATRIX(none, any, cv::Matx23d{});
  MATRIX(none, any, cv::Mat{filled(cv::Matx33d{})});
  static_assert(negates<cv::Vec3s> && !negates<cv::Vec3b> && !negates<cv::Matx<uchar, 2, 2>>);
  static_assert(negates<cv::Point2i> && !negates<cv::Point_<unsigned>>);
}

TEST_CASE("xtensor") {
  using matrix = xt::xtensor<int, 2>;
  VECTOR(changed, any, xt::xtensor<double, 1>{x, y, z});
  VECTOR(read, any, xt::row(on_heap(matrix{{9, 9, 9}, {a, b, c}}), 1));
  VECTOR(read, any, xt::col(on_heap(matrix{{9, a}, {9, b}, {9, c}}), 1));
  VECTOR(read, any, xt::adapt(on_heap(std::vector{a, b, c})));
  const matrix m{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}};
  MATRIX(printed_grid, any, m);
  MATRIX(none, any, xt::xtensor<int, 3>::from_shape({2, 2, 4}));
  CHECK(twisted::to_string(m) == "0 1 0 -1 0 0 0 0 1");
  static_assert(negates<matrix> && !negates<xt::xtensor<unsigned, 1>>);
}

// From version 19, Clang cannot compile the xarray of an xtensor before 0.26.
#if !defined(__clang__) || __clang_major__ < 19 || XTENSOR_VERSION_MINOR >= 26
TEST_CASE("xtensor's arrays, whose number of indices is chosen at run time") {
  const xt::xarray<int> m{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}};
  VECTOR(changed, any, xt::xarray<int>{a, b, c});
  VECTOR(read, any, -on_heap(xt::xarray<int>{-a, -b, -c}));
  MATRIX(printed_grid, any, xt::xarray<int, xt::layout_type::column_major>{m});
  MATRIX(list, any, xt::xarray<int>{0, 1, 0, -1, 0, 0, 0, 0, 1});
}
#endif

TEST_CASE("Boost.uBLAS") {
  using storage = std::vector<int>;  // Boost 1.74's own does not compile as C++20.
  using dense = ublas::vector<int, storage>;
  using compressed = ublas::compressed_vector<int, 0, std::vector<std::size_t>, storage>;
  VECTOR(changed, any, with(dense(3), a, b, c));
  VECTOR(read, any, ublas::subslice(on_heap(with(dense(3), c, b, a)), 2, -1, 3));
  VECTOR(read, any, with(compressed(3), a, b, c));
  MATRIX(grid, any, filled(ublas::matrix<int, ublas::row_major, storage>(3, 3)));
  MATRIX(grid, any, filled(ublas::matrix<int, ublas::column_major, storage>(3, 3)));
  // With no zeros its iterators visit every element, so a copy can be changed.
  CHECK(holds(twisted::apply(p, with(compressed(3), 5, 6, 7)), {6, -5, 7}));
}

}  // namespace
