#pragma once

// Reads a grid: a type that is indexed by row and column. It is read in that way and no other,
// because its iterators and its data() may run in any order.

#include <twisted/core/data/detail/container.hpp>

namespace twisted::detail {

struct shape {
  std::size_t rows;
  std::size_t columns;

  constexpr bool is_known() const noexcept { return rows != dynamic && columns != dynamic; }
  // A matrix of 0 x 0 counts as an empty line, but one of 0 x 3 does not.
  constexpr bool is_one_line() const noexcept {
    return is_known() && (rows == 1 || columns == 1 || (rows == 0 && columns == 0));
  }
  constexpr std::size_t cells() const noexcept { return is_known() ? rows * columns : dynamic; }
};

template <class T>
concept length_type = std::is_integral_v<T> || std::is_enum_v<T>;

// The length -1, which is how Eigen and OpenCV say that there is none, becomes `dynamic`.
constexpr shape make_shape(length_type auto rows, length_type auto columns) noexcept {
  return {static_cast<std::size_t>(rows), static_cast<std::size_t>(columns)};
}

// A tensor has a list of lengths, with one for each index.
template <class S>
constexpr decltype(auto) lengths_of([[maybe_unused]] const S& s) {
  if constexpr (requires { s.shape()[s.shape().size() - 1]; }) {
    return s.shape();
  } else if constexpr (requires { s.dimensions()[s.dimensions().size() - 1]; }) {
    return s.dimensions();
  }
}
template <class S>
concept tensor = requires(const S& s) { detail::lengths_of(s).size(); };

// The number of indices, where an mdspan or a tensor declares it, and otherwise `dynamic`. Such a
// type often accepts any number in its signatures, and then fails a static_assert when called.
template <class S>
constexpr std::size_t declared_indices() noexcept {
  using lengths = std::remove_cvref_t<decltype(detail::lengths_of(std::declval<const S&>()))>;
  if constexpr (requires(const S& s) { s.extent(constant<S::rank()>::value); }) {
    return S::rank();
  } else if constexpr (requires(const S& s) { s.dimension(constant<S::NumIndices>::value); }) {
    return S::NumIndices;
  } else if constexpr (requires { requires std::tuple_size<lengths>::value <= 2; }) {
    return std::tuple_size<lengths>::value;  // A longer list is refused at run time, by shape_of().
  } else {
    return dynamic;
  }
}

// As in GLM, whose first subscript chooses a column.
template <class S>
concept holds_columns = requires(const S& s) {
  typename S::col_type;
  s[0][0];
};

// Each of these tables has a row for each way in which libraries spell the same thing.
// clang-format off
template <class S>
constexpr shape shape_in_type() noexcept {
  if constexpr (requires { typename constant<make_shape(S::RowsAtCompileTime, S::ColsAtCompileTime)>; })
    return make_shape(S::RowsAtCompileTime, S::ColsAtCompileTime);
  else if constexpr (requires { typename constant<make_shape(S::rows, S::cols)>; })
    return make_shape(S::rows, S::cols);
  else if constexpr (requires { typename constant<make_shape(S::rows(), S::cols())>; })
    return make_shape(S::rows(), S::cols());
  else if constexpr (declared_indices<S>() == 2 && requires { typename constant<S::static_extent(0)>; })
    return make_shape(S::static_extent(0), S::static_extent(1));
  else if constexpr (holds_columns<S> && requires { S::col_type::length() + S::row_type::length(); })
    return {static_length<typename S::col_type>(), static_length<typename S::row_type>()};
  else
    return {dynamic, dynamic};
}

// Returns void if the type does not give its shape. A tensor of one index is a column, and one of
// three gets a shape that nothing accepts.
template <class S>
constexpr auto shape_of([[maybe_unused]] const S& s) {
  if constexpr (shape_in_type<S>().is_known()) return shape_in_type<S>();
  else if constexpr (requires { make_shape(s.rows(), s.cols()); })    return make_shape(s.rows(), s.cols());
  else if constexpr (requires { make_shape(s.rows(), s.columns()); }) return make_shape(s.rows(), s.columns());
  else if constexpr (requires { make_shape(s.rows, s.cols); })        return make_shape(s.rows, s.cols);
  else if constexpr (requires { make_shape(s.n_rows, s.n_cols); })    return make_shape(s.n_rows, s.n_cols);
  else if constexpr (requires { make_shape(s.size1(), s.size2()); })  return make_shape(s.size1(), s.size2());
  else if constexpr (tensor<S>) {
    const auto& lengths = detail::lengths_of(s);
    const std::size_t count = lengths.size();
    if (count == 2) return make_shape(lengths[0], lengths[count - 1]);
    return count == 1 ? make_shape(lengths[0], 1) : shape{dynamic, dynamic};
  }
  else if constexpr (requires { make_shape(s.extent(0), s.extent(1)); }) return make_shape(s.extent(0), s.extent(1));
  else if constexpr (requires { make_shape(s.dimension(0), s.dimension(1)); }) return make_shape(s.dimension(0), s.dimension(1));
}

// Returns void if the type takes no row and column. An index may be narrowed by the call.
TWISTED_DETAIL_BEGIN_NARROWING
template <class S>
constexpr decltype(auto) cell_of([[maybe_unused]] S& s, [[maybe_unused]] std::size_t row,
                                 [[maybe_unused]] std::size_t column) {
  using plain = std::remove_const_t<S>;
  if constexpr (requires(const S& m) { m(row, column); })         return s(row, column);
  else if constexpr (requires(const S& m) { m.at(row, column); }) return s.at(row, column);
  // This is C++23's m[row, column]. Written in that way, it would be a comma operator in C++20.
  else if constexpr (requires(const S& m) { m.operator[](row, column); }) return s.operator[](row, column);
  else if constexpr (holds_columns<plain>) return s[static_cast<int>(column)][static_cast<int>(row)];
  else if constexpr (shape_in_type<plain>().columns == 1) {
    if constexpr (requires(const S& m) { m[row]; }) return s[row];
  }
}
TWISTED_DETAIL_END_NARROWING
// clang-format on

template <class S>
concept has_shape = requires(const S& s) { detail::shape_of(s).rows; };

template <class S>
using cell_in = std::remove_cvref_t<decltype(detail::cell_of(std::declval<const S&>(), 0, 0))>;

// Converts to any integer, but not to a real number.
struct only_an_integer {
  template <std::integral T>
  operator T() const;
};

// A call that takes only real numbers is a function of them, and is not indexing. The braces keep a
// generic call operator out of these: its body would be compiled, and that can be a hard error.
template <class S>
concept called_only_with_reals = requires(const S& s) { s({0.5}, {0.5}); } &&
                                 !requires(const S& s, only_an_integer i) { s({i}, {i}); };
template <class S>
concept has_two_int_parameters =
    requires(const S& s) { s({1}, {1}); } || requires(const S& s) { s.at({1}, {1}); };
template <class S>
concept has_three_int_parameters =
    requires(const S& s) { s({1}, {1}, {1}); } && !requires(const S& s) { s({0.5}, {0.5}, {0.5}); };

// Two indices that come with no shape, and do not give a number, more likely make a slice.
template <class S>
concept grid = (declared_indices<S>() == 2 || declared_indices<S>() == dynamic) &&
               ((has_shape<S> && !std::is_void_v<cell_in<S>>) ||
                (!called_only_with_reals<S> && std::is_arithmetic_v<cell_in<S>>));

template <class T>
concept cell_like = std::is_arithmetic_v<std::remove_reference_t<T>>;

// Whether a row and a column give a number, even if not in a way that makes the type a grid. The
// call may lack `const`, for example.
template <class S>
concept takes_row_and_column =
    requires(S& s, only_an_integer i) { requires cell_like<decltype(s({i}, {i}))>; } ||
    requires(S& s, only_an_integer i) { requires cell_like<decltype(s.at({i}, {i}))>; } ||
    requires(S& s, only_an_integer i) { requires cell_like<decltype(s.operator[]({i}, {i}))>; };

template <class S>
concept has_several_indices =
    ((has_shape<S> || has_two_int_parameters<S> || holds_columns<S>) && grid<S>) ||
    (declared_indices<S>() == dynamic ? has_three_int_parameters<S> : declared_indices<S>() > 2);

// Whether a tensor that is one line is better reached as a container. It may turn out to have only
// one index, and then must not be given two. Or its call may be unable to change an element.
template <class Given, class S = std::remove_const_t<Given>>
concept tensor_as_container =
    tensor<S> && container<S> &&
    (declared_indices<S>() == dynamic ||
     (!std::is_const_v<Given> &&
      !std::same_as<decltype(detail::cell_of(std::declval<S&>(), 0, 0)), cell_in<S>&>));

// Reads a grid that is a single row or column.
template <class S>
struct line_reader {
  static constexpr std::size_t extent() { return shape_in_type<S>().cells(); }

  static constexpr std::size_t length(const S& s) {
    require(detail::shape_of(s).is_one_line(),
            "twisted: the data must be one row or one column; see twisted::data_traits");
    return detail::shape_of(s).cells();
  }

  template <class Given>  // S or const S
  static constexpr decltype(auto) at(Given& s, std::size_t i) {
    if constexpr (tensor_as_container<Given>) {
      return container_reader<S>::at(s, i);
    } else {
      return detail::shape_of(s).rows == 1 ? detail::cell_of(s, 0, i) : detail::cell_of(s, i, 0);
    }
  }
};

template <class S>
concept may_be_one_line =
    has_shape<S> && grid<S> && (!shape_in_type<S>().is_known() || shape_in_type<S>().is_one_line());

}  // namespace twisted::detail
