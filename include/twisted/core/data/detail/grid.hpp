#pragma once

// A type that says how it is indexed by row and column is read that way and no other: its iterators
// and its data() may run in any order. These are the ways in which libraries say it.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

struct shape {
  std::size_t rows;
  std::size_t columns;
};

// A negative length, which is how Eigen and OpenCV say that there is none, becomes `dynamic`.
template <class Length>
  requires std::is_integral_v<Length> || std::is_enum_v<Length>
constexpr std::size_t as_length(Length length) noexcept {
  return static_cast<std::ptrdiff_t>(length) < 0 ? dynamic : static_cast<std::size_t>(length);
}

// As GLM has it. A length() that is not static is more likely a norm.
template <class S>
concept has_length = integer<decltype(S::length())>;

// With GLM_FORCE_INTRINSICS, length() is no constant, and the members tell instead.
template <has_length S>
constexpr std::size_t static_length() noexcept {
  if constexpr (requires { std::bool_constant<(S::length() > 0)>{}; }) {
    return static_cast<std::size_t>(S::length());
  } else {
    if (requires { S::w; }) return 4;
    if (requires { S::z; }) return 3;
    if (requires { S::y; }) return 2;
    if (requires { S::x; }) return 1;
    return dynamic;
  }
}

template <class S>
concept holds_columns = requires(const S& s) {
  typename S::col_type;
  s[0][0];
};

template <class S>
concept has_static_lines =
    holds_columns<S> && has_length<typename S::col_type> && has_length<typename S::row_type>;

// It has as many indices as shape() or dimensions() has lengths.
template <class S>
concept tensor = requires(const S& s) { s.shape()[s.shape().size() - 1]; } ||
                 requires(const S& s) { s.dimensions()[s.dimensions().size() - 1]; };

template <class S>
constexpr shape shape_in_type() noexcept {
  if constexpr (requires { as_length(S::RowsAtCompileTime); }) {
    return {as_length(S::RowsAtCompileTime), as_length(S::ColsAtCompileTime)};
  } else if constexpr (requires {
                         std::bool_constant<(as_length(S::rows) + as_length(S::cols) > 0)>{};
                       }) {
    return {as_length(S::rows), as_length(S::cols)};
  } else if constexpr (requires {
                         std::bool_constant<(as_length(S::rows()) + as_length(S::cols()) > 0)>{};
                       }) {
    return {as_length(S::rows()), as_length(S::cols())};
  } else if constexpr (has_static_lines<S>) {
    return {static_length<typename S::col_type>(), static_length<typename S::row_type>()};
  } else {
    return {dynamic, dynamic};
  }
}

// A tensor of one index is a column. One of three has no shape that anything here accepts.
constexpr shape shape_from(const auto& lengths) {
  if (lengths.size() != 1 && lengths.size() != 2) return {dynamic, dynamic};
  return {as_length(lengths[0]), lengths.size() == 1 ? 1 : as_length(lengths[lengths.size() - 1])};
}

// Void if it does not say.
template <class S>
constexpr auto shape_of([[maybe_unused]] const S& s) {
  if constexpr (constexpr shape known = shape_in_type<S>();
                known.rows != dynamic && known.columns != dynamic) {
    return known;
  } else if constexpr (requires { as_length(s.rows()), as_length(s.cols()); }) {
    return shape{as_length(s.rows()), as_length(s.cols())};
  } else if constexpr (requires { as_length(s.rows()), as_length(s.columns()); }) {
    return shape{as_length(s.rows()), as_length(s.columns())};
  } else if constexpr (requires { as_length(s.rows), as_length(s.cols); }) {
    return shape{as_length(s.rows), as_length(s.cols)};
  } else if constexpr (requires { as_length(s.n_rows), as_length(s.n_cols); }) {
    return shape{as_length(s.n_rows), as_length(s.n_cols)};
  } else if constexpr (requires { as_length(s.size1()), as_length(s.size2()); }) {
    return shape{as_length(s.size1()), as_length(s.size2())};
  } else if constexpr (tensor<S> && requires { s.shape(); }) {
    return detail::shape_from(s.shape());
  } else if constexpr (tensor<S>) {
    return detail::shape_from(s.dimensions());
  }
}

template <class S>
concept has_shape = requires(const S& s) { detail::shape_of(s).rows; };

TWISTED_DETAIL_BEGIN_NARROWING
template <class S>
concept called_with_two = requires(const S& s, std::size_t i) { s(i, i); };
template <class S>
concept has_at_two = requires(const S& s, std::size_t i) { s.at(i, i); };
template <class S>
concept one_column = requires(const S& s) { s[0]; } && (shape_in_type<S>().columns == 1);

template <class S>
  requires called_with_two<S> || has_at_two<S> || holds_columns<S> || one_column<S>
constexpr decltype(auto) cell_of(S& s, std::size_t row, [[maybe_unused]] std::size_t column) {
  if constexpr (called_with_two<S>) {
    return s(row, column);
  } else if constexpr (has_at_two<S>) {
    return s.at(row, column);
  } else if constexpr (holds_columns<S>) {
    return s[static_cast<int>(column)][static_cast<int>(row)];
  } else {
    return s[row];
  }
}
TWISTED_DETAIL_END_NARROWING

template <class S>
using cell_in = std::remove_cvref_t<decltype(detail::cell_of(std::declval<const S&>(), 0, 0))>;

// Two indices that give no number, and come with no shape, more likely make a slice.
template <class S>
concept grid =
    requires { typename cell_in<S>; } && (has_shape<S> || std::is_arithmetic_v<cell_in<S>>);

}  // namespace twisted::detail
