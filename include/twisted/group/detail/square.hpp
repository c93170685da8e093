#pragma once

// Reads a square matrix of numbers by row and column, however it is held: as rows that are data, as
// data that holds the rows end to end, or as one of Eigen's or GLM's.

#include <twisted/text/detail/matrix_rows.hpp>

namespace twisted::detail {

template <class T>
concept number = std::is_arithmetic_v<T> && !std::same_as<T, bool>;

// Each has `element`, `extent` (the side if the type tells), side() (`dynamic` if it is not square)
// and at(row, column).
template <class Matrix>
class square;

template <data Matrix>
  requires(!matrix_expression<Matrix> && number<element_of<Matrix>> &&
           (extent_of<Matrix> == dynamic || side_of(extent_of<Matrix>) != dynamic))
class square<Matrix> {
 public:
  using element = element_of<Matrix>;
  static constexpr std::size_t extent = side_of(extent_of<Matrix>);

  constexpr explicit square(const Matrix& m) : cells_{m}, side_{side_of(cells_.size())} {}

  [[nodiscard]] constexpr std::size_t side() const noexcept { return side_; }
  [[nodiscard]] constexpr element at(std::size_t row, std::size_t column) const {
    return cells_[row * side_ + column];
  }

 private:
  elements_of<Matrix> cells_;
  std::size_t side_;
};

template <sequence Matrix>
  requires(!matrix_expression<Matrix> && number<element_of<element_of<Matrix>>> &&
           (extent_of<Matrix> == dynamic || extent_of<element_of<Matrix>> == dynamic ||
            extent_of<Matrix> == extent_of<element_of<Matrix>>))
class square<Matrix> {
  using line = element_of<Matrix>;

 public:
  using element = element_of<line>;
  static constexpr std::size_t extent = smaller(extent_of<Matrix>, extent_of<line>);

  constexpr explicit square(const Matrix& m) noexcept : lines_{m} {}

  [[nodiscard]] constexpr std::size_t side() const {
    const std::size_t lines = detail::length_of(lines_);
    for (std::size_t i = 0; i != lines; ++i) {
      if (elements_of<line>{detail::locate(lines_)[i]}.size() != lines) return dynamic;
    }
    return lines;
  }
  [[nodiscard]] constexpr element at(std::size_t row, std::size_t column) const {
    constexpr bool by_columns = requires { typename Matrix::col_type; };  // GLM
    return elements_of<line>{
        detail::locate(lines_)[by_columns ? column : row]}[by_columns ? row : column];
  }

 private:
  const Matrix& lines_;
};

template <matrix_expression Matrix>
  requires(number<typename Matrix::Scalar> &&
           (Matrix::SizeAtCompileTime < 0 || side_of(Matrix::SizeAtCompileTime) != dynamic))
class square<Matrix> {
 public:
  using element = typename Matrix::Scalar;
  static constexpr std::size_t extent =
      side_of(static_cast<std::size_t>(Matrix::SizeAtCompileTime));

  explicit square(const Matrix& m) : cells_(m) {}

  [[nodiscard]] std::size_t side() const {
    return cells_.rows() == cells_.cols() || is_flat()
               ? side_of(static_cast<std::size_t>(cells_.size()))
               : dynamic;
  }
  [[nodiscard]] element at(std::size_t row, std::size_t column) const {
    using index = decltype(cells_.rows());
    return is_flat() ? cells_.data()[row * side() + column]
                     : cells_(static_cast<index>(row), static_cast<index>(column));
  }

 private:
  [[nodiscard]] bool is_flat() const { return cells_.rows() == 1 || cells_.cols() == 1; }

  typename Matrix::PlainObject cells_;
};

template <class Matrix>
concept square_matrix = requires { square<Matrix>::extent; };

}  // namespace twisted::detail
