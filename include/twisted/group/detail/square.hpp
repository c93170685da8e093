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

// A grid that gives no shape has only its size(), which may count its cells or its rows. What it
// lists, through its iterators, [] or data(), tells which.
template <class S>
concept lists_cells =
    requires(const S& s) { requires number<std::remove_cvref_t<decltype(*s.begin())>>; } ||
    requires(const S& s) { requires number<std::remove_cvref_t<decltype(s[0])>>; } ||
    requires(const S& s) { requires number<std::remove_cvref_t<decltype(*s.data())>>; };

// If it does not list its cells, a size such as 3 can only count rows, but 9 could mean either.
template <class S>
constexpr bool is_ambiguous_size(std::size_t size) noexcept {
  return !lists_cells<S> && size > 1 && side_of(size) != no_side;
}

// The length of the rows that [] gives, or no_side if they do not show one of at most `most`.
template <has_subscript S>
constexpr std::size_t length_of_rows(const S& s, [[maybe_unused]] std::size_t most) {
  using row = std::remove_cvref_t<decltype(detail::by_subscript(s, 0))>;
  if constexpr (data<row>) {
    return elements_of<row>{detail::by_subscript(s, 0)}.size();
  } else if constexpr (std::is_pointer_v<row>) {
    for (std::size_t length = 1; length <= most; ++length) {
      if (detail::by_subscript(s, 0) + length == detail::by_subscript(s, 1)) return length;
    }
  }
  return no_side;
}

// Whether the iterators or the rows show that `size`, which is at least 2, counts the rows.
template <class S>
constexpr bool shown_to_count_rows([[maybe_unused]] const S& s, [[maybe_unused]] std::size_t size) {
  if constexpr (has_iterators<S>) {
    const std::size_t visited = detail::count_iterated(s);
    return number<std::remove_cvref_t<decltype(*s.begin())>> ? visited > size : visited == size;
  } else if constexpr (has_subscript<S> && !has_shape<S>) {  // Eigen's [] does not compile here.
    return detail::length_of_rows(s, size) == size;
  }
  return false;
}

template <class S>
constexpr std::size_t side_from_size(std::size_t size) noexcept {
  return lists_cells<S> ? side_of(size) : size;
}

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

template <grid S>
constexpr static_side side_in_grid_type() noexcept {
  constexpr shape known = shape_in_type<S>();
  if constexpr (!number<cell_in<S>> || !(has_shape<S> || has_size<S>)) {
    return {};
  } else if constexpr (known.is_known()) {
    return known_side(side_of(known));
  } else if constexpr (has_constant_size<S>) {
    constexpr auto size = static_cast<std::size_t>(S::size());
    const bool stays_ambiguous = is_ambiguous_size<S>(size) && !container<S>;
    if (stays_ambiguous || side_from_size<S>(size) == no_side) return {has_shape<S>};
    return known_side(side_from_size<S>(size));
  } else {
    return {true, dynamic};
  }
}

template <class S>
constexpr static_side side_in_type() noexcept {
  if constexpr (grid<S>) {
    return side_in_grid_type<S>();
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

  constexpr explicit square(const Matrix& m) : m_{detail::unwrapped_matrix(m)}, side_{measure(m_)} {
    if (extent != dynamic && side_ != extent) side_ = no_side;
  }

  // Returns no_side if the matrix is known not to be square. The rows' lengths are not known yet.
  [[nodiscard]] constexpr std::size_t side() const noexcept { return side_; }

  // Calls visit(k, element) for each element, row by row. Returns false, and stops, at a row whose
  // length is not side(). Call it only once, because the matrix may be a stream.
  [[nodiscard]] constexpr bool read(const auto& visit) const {
    if constexpr (grid<held>) {
      for (std::size_t k = 0; k != side_ * side_; ++k) visit(k, cell(k));
    } else if constexpr (holds_numbers<held>) {
      auto numbers = detail::read_in_order(m_);
      for (std::size_t k = 0; k != side_ * side_; ++k) visit(k, numbers[k]);
    } else {
      auto rows = detail::read_in_order(m_);
      for (std::size_t i = 0; i != side_; ++i) {
        const auto& given = rows[i];
        elements_of<element_of<held>> row{given};
        if (row.size() != side_) return false;
        for (std::size_t j = 0; j != side_; ++j) visit(i * side_ + j, row[j]);
      }
    }
    return true;
  }

 private:
  [[nodiscard]] constexpr auto cell(std::size_t k) const {
    if constexpr (may_be_one_line<held>) {
      if (detail::shape_of(m_).is_one_line()) return cell_in<held>{line_reader<held>::at(m_, k)};
    }
    return cell_in<held>{detail::cell_of(m_, k / side_, k % side_)};
  }

  static constexpr std::size_t measure(const held& m) {
    if constexpr (grid<held> && has_shape<held>) {
      const shape lengths = detail::shape_of(m);
      if constexpr (has_size<held> && !shape_in_type<held>().is_known()) {
        // Cells without a row mean that this is not its shape. dimension(i) may count from 1.
        if (lengths.rows == 0 && detail::size_of(m) != 0) return side_by_size(m);
      }
      return side_of(lengths);
    } else if constexpr (grid<held>) {
      return side_by_size(m);
    } else if constexpr (holds_numbers<held>) {
      return side_of(detail::length_of(m));
    } else {
      return detail::length_of(m);
    }
  }

  static constexpr std::size_t side_by_size(const held& m) {
    const auto size = static_cast<std::size_t>(detail::size_of(m));
    if (size > 1 && detail::shown_to_count_rows(m, size)) return size;
    require(!is_ambiguous_size<held>(size),
            "twisted: the matrix gives no shape, and its size() may count rows or cells; see "
            "data_traits");
    return side_from_size<held>(size);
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
