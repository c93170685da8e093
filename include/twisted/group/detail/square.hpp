#pragma once

// Reads a user's square matrix by row and column. The matrix can have one of three forms:
//
//   grid           a type with its own two-index access, such as m(row, column)
//   holds_numbers  flat data that holds the rows end to end
//   holds_rows     data whose elements are rows

#include <twisted/text/detail/matrix_rows.hpp>

namespace twisted::detail {

template <class T>
concept number = std::is_arithmetic_v<T> && !std::same_as<T, bool>;

template <class S>
concept holds_numbers = sequence<S> && number<element_of<S>>;

template <class S>
concept holds_rows = sequence<S> && number<element_of<element_of<S>>>;

// A single row or column is taken to hold the rows end to end.
constexpr std::size_t side_of(shape lengths) noexcept {
  if (lengths.rows == lengths.columns) return lengths.rows;
  return lengths.is_one_line() ? side_of(lengths.cells()) : no_side;
}

// What a type says about its side. It may be square with a side that is `dynamic`.
struct static_side {
  bool may_be_square = false;
  std::size_t side = dynamic;
};

constexpr static_side known_side(std::size_t side) noexcept { return {side != no_side, side}; }

template <class S>
constexpr static_side side_in_type() noexcept {
  if constexpr (grid<S>) {
    // It must state its shape, because a size() may count its rows or its cells.
    if (!number<cell_in<S>> || !has_shape<S>) return {};
    if (!shape_in_type<S>().is_known()) return {true, dynamic};
    return known_side(side_of(shape_in_type<S>()));
  } else if constexpr (takes_row_and_column<S>) {
    return {};  // We cannot make that call, and its elements may be stored by columns.
  } else if constexpr (holds_numbers<S>) {
    if (extent_of<S> == dynamic) return {true, dynamic};
    return known_side(side_of(extent_of<S>));
  } else if constexpr (holds_rows<S>) {
    constexpr std::size_t rows = extent_of<S>;
    constexpr std::size_t columns = extent_of<element_of<S>>;
    if (rows == dynamic) return {true, columns};
    return {columns == dynamic || columns == rows, rows};
  } else {
    return {};
  }
}

// A plain struct that takes a row and a column may declare its members in any order.
template <class Matrix>
constexpr decltype(auto) unwrapped_matrix(const Matrix& m) {
  if constexpr (requires {
                  requires read_by_position<Matrix> &&
                               (grid<Matrix> || takes_row_and_column<Matrix>);
                }) {
    return m;
  } else {
    return detail::unwrapped(m);
  }
}

template <class Matrix>
using held_matrix = decltype(detail::unwrapped_matrix(std::declval<const Matrix&>()));

template <class Matrix>
concept square_matrix = side_in_type<std::remove_cvref_t<held_matrix<Matrix>>>().may_be_square;

// Gives every form of matrix the same interface. The matrix must outlive it.
template <square_matrix Matrix>
class square {
  using held = std::remove_cvref_t<held_matrix<Matrix>>;

 public:
  static constexpr std::size_t extent = side_in_type<held>().side;

  constexpr explicit square(const Matrix& m)
      : m_{detail::unwrapped_matrix(m)}, side_{measure(m_)} {}

  // Returns no_side if the matrix is known not to be square. The rows' lengths are not known yet.
  [[nodiscard]] constexpr std::size_t side() const noexcept { return side_; }

  // Calls visit(row, column, element) for each element, row by row, and end_row(row) after each
  // row, until one of them returns false. Returns whether every row has the length side(). Call it
  // only once, because the matrix may be a stream.
  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr bool read(const auto& visit,
                                                          const auto& end_row) const {
    const std::size_t n = extent == dynamic ? side_ : extent;
    const auto read_row = [&](std::size_t i, const auto& element) TWISTED_DETAIL_INLINE {
      for (std::size_t j = 0; j != n; ++j) {
        if (!visit(i, j, element(j))) return false;
      }
      return end_row(i);
    };
    return read_rows(n, read_row);
  }

 private:
  // Calls read_row(i, element) until that returns false. element(j) is in row i and column j.
  TWISTED_DETAIL_INLINE constexpr bool read_rows(std::size_t n, const auto& read_row) const {
    std::size_t i = 0;
    if constexpr (grid<held>) {
      while (i != n && read_row(i, [&](std::size_t j) { return cell(i, j); })) ++i;
    } else if constexpr (holds_numbers<held>) {
      auto numbers = detail::read_in_order(m_);
      while (i != n && read_row(i, [&](std::size_t j) { return numbers[i * n + j]; })) ++i;
    } else {
      auto rows = detail::read_in_order(m_);
      constexpr bool may_be_ragged = extent_of<element_of<held>> == dynamic;
      for (bool wanted = true; i != n && (wanted || may_be_ragged); ++i) {
        const auto& given = rows[i];
        elements_of<element_of<held>> row{given};
        if (row.size() != n) return false;
        wanted = wanted && read_row(i, [&](std::size_t j) { return row[j]; });
      }
    }
    return true;
  }

  [[nodiscard]] constexpr auto cell(std::size_t row, std::size_t column) const {
    if constexpr (may_be_one_line<held>) {
      if (detail::shape_of(m_).is_one_line())
        return cell_in<held>{line_reader<held>::at(m_, row * side_ + column)};
    }
    return cell_in<held>{detail::cell_of(m_, row, column)};
  }

  static constexpr std::size_t measure([[maybe_unused]] const held& m) {
    if constexpr (!grid<held> && !holds_numbers<held>) {
      const std::size_t rows = detail::length_of(m);
      return extent == dynamic || rows == extent ? rows : no_side;
    } else if constexpr (extent != dynamic) {
      return extent;
    } else if constexpr (grid<held>) {
      return side_of(detail::shape_of(m));
    } else {
      return side_of(detail::length_of(m));
    }
  }

  held_matrix<Matrix> m_;
  std::size_t side_;
};

template <class S>
constexpr auto zero_for() noexcept {
  if constexpr (grid<S>) {
    return cell_in<S>{};
  } else if constexpr (holds_numbers<S>) {
    return element_of<S>{};
  } else {
    return element_of<element_of<S>>{};
  }
}

// The type of a matrix's elements.
template <square_matrix Matrix>
using number_in = decltype(zero_for<std::remove_cvref_t<held_matrix<Matrix>>>());

}  // namespace twisted::detail
