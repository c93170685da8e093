#pragma once

// What is asked of any library's matrices and vectors.

#include "test.hpp"

namespace test::matrices {

inline constexpr twisted::signed_permutation p{2, -1, 3};

template <class T>
concept is_a_matrix = requires(const T& m) { twisted::from_matrix(m); };
template <class T>
concept is_a_vector = requires(const T& v) { twisted::apply(twisted::twist{0, 1}, v); };

// For a 3 x 3 matrix of doubles that has m(row, column).
template <class Matrix>
void check_matrix(Matrix&& m) {
  constexpr double entries[3][3]{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}};
  for (unsigned char k = 0; k != 9; ++k)
    m(static_cast<unsigned char>(k / 3), static_cast<unsigned char>(k % 3)) = entries[k / 3][k % 3];
  CHECK((*twisted::from_matrix(m) == p && *twisted::nearest(m) == p));
  if constexpr (is_a_vector<std::remove_cvref_t<Matrix>>)
    CHECK_REFUSED("one row or one column", twisted::apply(twisted::twist{0, 1}, m));
}

// For a vector of 1, 2, 3.
template <class Vector>
void check_vector(const Vector& v) {
  const Vector turned = twisted::apply(p, v);
  CHECK((turned(0) == 2 && turned(1) == -1 && turned(2) == 3 && v(0) == 1));
}

}  // namespace test::matrices
