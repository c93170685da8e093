#pragma once

// Reads a square matrix of numbers by row and column: as the type says that it is indexed, or else
// as rows that are data, or as data that holds the rows end to end.

#include <twisted/text/detail/matrix_rows.hpp>

namespace twisted::detail {

template <class T>
concept number = std::is_arithmetic_v<T> && !std::same_as<T, bool>;

template <class S>
concept holds_numbers = sequence<S> && number<element_of<S>>;

template <class S>
concept holds_rows = sequence<S> && number<element_of<element_of<S>>>;

// The side of a matrix that does not give its shape, from its size().
template <class S>
constexpr std::size_t side_for(std::size_t size) noexcept {
  return requires(const S& s) { requires number<std::remove_cvref_t<decltype(*s.begin())>>; } ||
                 requires(const S& s) { requires number<std::remove_cvref_t<decltype(s[0])>>; } ||
                 requires(const S& s) { requires number<std::remove_cvref_t<decltype(*s.data())>>; }
             ? side_of(size)
             : size;
}

constexpr std::size_t side_of(shape lengths) noexcept {
  if (lengths.rows == lengths.columns) return lengths.rows;
  return lengths.rows == 1 || lengths.columns == 1 ? side_of(lengths.rows * lengths.columns)
                                                   : dynamic;
}

inline constexpr std::size_t not_square = dynamic - 1;

// The side where the type tells, else `dynamic`; or not_square, where it tells that.
template <class S>
constexpr std::size_t side_in_type() noexcept {
  constexpr auto checked = [](std::size_t side) { return side == dynamic ? not_square : side; };
  if constexpr (grid<S>) {
    constexpr shape known = shape_in_type<S>();
    if constexpr (!number<cell_in<S>> || !(has_shape<S> || has_size<S>)) {
      return not_square;
    } else if constexpr (known.rows != dynamic && known.columns != dynamic) {
      return checked(side_of(known));
    } else if constexpr (has_constant_size<S>) {
      return checked(side_for<S>(S::size()));
    } else {
      return dynamic;
    }
  } else if constexpr (holds_numbers<S>) {
    return extent_of<S> == dynamic ? dynamic : checked(side_of(extent_of<S>));
  } else if constexpr (holds_rows<S>) {
    constexpr std::size_t rows = extent_of<S>;
    constexpr std::size_t columns = extent_of<element_of<S>>;
    return rows == columns || rows == dynamic || columns == dynamic ? smaller(rows, columns)
                                                                    : not_square;
  } else {
    return not_square;
  }
}

template <class Matrix>
concept square_matrix = (joined<Matrix> || grid<Matrix> || data<Matrix>) &&
                        (side_in_type<unwrapped_t<Matrix>>() != not_square);

// The matrix must outlive it.
template <square_matrix Matrix>
class square {
  using held = unwrapped_t<Matrix>;

 public:
  static constexpr std::size_t extent = side_in_type<held>();

  constexpr explicit square(const Matrix& m) : m_{detail::unwrapped(m)}, side_{measure(m_)} {}

  // `dynamic` if it is not square.
  [[nodiscard]] constexpr std::size_t side() const noexcept { return side_; }

  [[nodiscard]] constexpr auto at(std::size_t row, std::size_t column) const {
    if constexpr (grid<held>) {
      if constexpr (holds_numbers<held>) {
        if (detail::shape_of(m_).rows != side_)
          return cell_in<held>{detail::locate(m_)[row * side_ + column]};
      }
      return cell_in<held>{detail::cell_of(m_, row, column)};
    } else if constexpr (holds_numbers<held>) {
      return element_of<held>{detail::locate(m_)[row * side_ + column]};
    } else {
      return elements_of<element_of<held>>{detail::locate(m_)[row]}[column];
    }
  }

 private:
  static constexpr std::size_t measure(const held& m) {
    if constexpr (grid<held> && has_shape<held>) {
      return side_of(detail::shape_of(m));
    } else if constexpr (grid<held>) {
      return side_for<held>(static_cast<std::size_t>(m.size()));
    } else if constexpr (holds_numbers<held>) {
      return side_of(detail::length_of(m));
    } else {
      const std::size_t rows = detail::length_of(m);
      for (std::size_t i = 0; i != rows; ++i) {
        if (elements_of<element_of<held>>{detail::locate(m)[i]}.size() != rows) return dynamic;
      }
      return rows;
    }
  }

  decltype(detail::unwrapped(std::declval<const Matrix&>())) m_;
  std::size_t side_;
};

template <square_matrix Matrix>
using number_in = decltype(std::declval<const square<Matrix>&>().at(0, 0));

}  // namespace twisted::detail
