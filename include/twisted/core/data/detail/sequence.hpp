#pragma once

// Finds the elements of a sequence through its own interface. data() is believed only where the
// iterators vouch for it, or where there is no other way in: a strided view has a data() too.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

template <class S>
inline constexpr bool is_std_array = false;
template <class T, std::size_t N>
inline constexpr bool is_std_array<std::array<T, N>> = true;

// One of Eigen's matrices, or a view or expression that can be evaluated into one.
template <class S>
concept matrix_expression = requires(typename S::PlainObject plain) {
  int{S::RowsAtCompileTime};
  int{S::ColsAtCompileTime};
  requires std::is_pointer_v<decltype(plain.data())>;
};

template <class S>
concept has_size = requires(const S& s) { requires integer<std::decay_t<decltype(s.size())>>; };

// As GLM has it. A length() that is not static is more likely a norm.
template <class S>
concept has_length = integer<decltype(S::length())>;

template <class S>
concept has_iterators = requires(const S& s) { *s.begin(); };

template <class S>
concept has_pointer = requires(const S& s) { requires std::is_pointer_v<decltype(s.data())>; };

template <class S>
concept has_stride = requires(const S& s) { s.stride(); } || requires(const S& s) {
  s.stride(0);
} || requires(const S& s) { s.strides(); } || requires(const S& s) { std::ptrdiff_t(s.stride); };

template <std::size_t I, class S>
  requires requires(S& s) { s.template get<I>(); } || requires(S& s) { get<I>(s); }
constexpr decltype(auto) tuple_member(S& s) {
  if constexpr (requires { s.template get<I>(); }) {
    return s.template get<I>();
  } else {
    return get<I>(s);
  }
}

template <class S, std::size_t... I>
constexpr bool holds_one_type(std::index_sequence<I...> /*all*/) {
  return (requires(const S& s) {
    { detail::tuple_member<I>(s) } -> std::same_as<const std::tuple_element_t<0, S>&>;
  } && ...);
}

template <class S>
concept uniform_tuple = (std::tuple_size<S>::value > 0) &&
                        holds_one_type<S>(std::make_index_sequence<std::tuple_size<S>::value>{});

// A class with constructors that holds x, y, z and nothing else.
template <class S>
concept three_axes =
    !std::is_aggregate_v<S> && std::is_arithmetic_v<decltype(S::x)> &&
    std::same_as<decltype(S::x), decltype(S::y)> && std::same_as<decltype(S::x), decltype(S::z)> &&
    (sizeof(S) == 3 * sizeof(S::x)) && (alignof(S) == alignof(decltype(S::x)));

enum class reached_by : std::uint8_t { nothing, decay, pointer, iterator, subscript, get, name };

template <class S>
constexpr reached_by way_into() {
  if constexpr (std::is_array_v<S>) {
    // A string literal is text, which parse() reads.
    const bool text = std::same_as<std::remove_extent_t<S>, char>;
    return text || std::extent_v<S> == 0 ? reached_by::nothing : reached_by::decay;
  } else if constexpr (matrix_expression<S>) {
    const bool grid = S::RowsAtCompileTime > 1 && S::ColsAtCompileTime > 1;
    return grid ? reached_by::nothing : reached_by::pointer;
  } else if constexpr (has_size<S> && has_iterators<S>) {
    using iterator = decltype(std::declval<const S&>().begin());
    return std::contiguous_iterator<iterator> && has_pointer<S> ? reached_by::pointer
                                                                : reached_by::iterator;
  } else if constexpr ((has_size<S> || has_length<S>) && requires(const S& s) { s[1]; }) {
    return reached_by::subscript;
  } else if constexpr (has_size<S> && has_pointer<S>) {
    return has_stride<S> ? reached_by::nothing : reached_by::pointer;
  } else {
    return uniform_tuple<S> ? reached_by::get
           : three_axes<S>  ? reached_by::name
                            : reached_by::nothing;
  }
}

template <class S>
inline constexpr reached_by way_in = way_into<std::remove_const_t<S>>();

template <class S>
concept sequence = way_in<S> != reached_by::nothing;

// The number of elements where the type tells, else `dynamic`.
template <sequence S>
constexpr std::size_t length_in_type() {
  if constexpr (std::is_array_v<S>) {
    return std::extent_v<S>;
  } else if constexpr (matrix_expression<S>) {
    return static_cast<std::size_t>(S::SizeAtCompileTime);  // Eigen::Dynamic is -1 too.
  } else if constexpr (way_in<S> == reached_by::name) {
    return 3;
  } else if constexpr (is_std_array<S> || way_in<S> == reached_by::get) {
    // Another range's tuple_size may mean something else, as a subrange's does.
    return std::tuple_size<S>::value;
  } else if constexpr (requires { std::integral_constant<std::size_t, S::size()>{}; }) {
    return S::size();
  } else if constexpr (requires {
                         typename S::element_type;
                         std::integral_constant<std::size_t, S::extent>{};
                       }) {
    return S::extent;
  } else if constexpr (!has_size<S> && requires { std::bool_constant<(S::length() > 0)>{}; }) {
    return static_cast<std::size_t>(S::length());
  } else {
    return dynamic;
  }
}

template <sequence S>
constexpr std::size_t length_of([[maybe_unused]] const S& s) {
  if constexpr (matrix_expression<S>) {
    require(s.rows() <= 1 || s.cols() <= 1, "twisted: the data must be one row or one column");
    return static_cast<std::size_t>(s.size());
  } else if constexpr (constexpr std::size_t length = length_in_type<S>(); length != dynamic) {
    return length;
  } else if constexpr (has_size<S>) {
    return static_cast<std::size_t>(s.size());
  } else {
    return static_cast<std::size_t>(S::length());
  }
}

// These two stand in for a pointer to the first element.

template <sequence S>
struct subscripted {
  S* whole;

  constexpr decltype(auto) operator[](std::size_t i) const {
    if constexpr (way_in<S> == reached_by::subscript && has_size<S>) {
      return (*whole)[static_cast<std::decay_t<decltype(whole->size())>>(i)];
    } else if constexpr (way_in<S> == reached_by::subscript) {
      return (*whole)[static_cast<decltype(S::length())>(i)];
    } else {
      auto at = whole->begin();
      if constexpr (std::random_access_iterator<decltype(at)>) {
        at += static_cast<std::iter_difference_t<decltype(at)>>(i);
      } else {
        for (; i != 0; --i) ++at;
      }
      // A counting iterator refers to a value inside itself.
      if constexpr (std::is_const_v<S> && integer<std::remove_cvref_t<decltype(*at)>>) {
        return std::remove_cvref_t<decltype(*at)>{*at};
      } else {
        return *at;
      }
    }
  }
};

template <class T, std::size_t Length>
struct scattered {
  T* at[Length];

  constexpr T& operator[](std::size_t i) const noexcept { return *at[i]; }
};

// Something whose [i] is element i of `s`.
template <sequence S>
constexpr auto locate(S& s) {
  if constexpr (way_in<S> == reached_by::decay) {
    return +s;
  } else if constexpr (way_in<S> == reached_by::pointer) {
    return s.data();
  } else if constexpr (way_in<S> == reached_by::name) {
    return scattered<std::remove_reference_t<decltype((s.x))>, 3>{{&s.x, &s.y, &s.z}};
  } else if constexpr (way_in<S> == reached_by::get) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return scattered<std::remove_reference_t<decltype(detail::tuple_member<0>(s))>, sizeof...(I)>{
          {__builtin_addressof(detail::tuple_member<I>(s))...}};
    }(std::make_index_sequence<std::tuple_size<S>::value>{});
  } else {
    return subscripted<S>{__builtin_addressof(s)};
  }
}

template <sequence S>
using reference_into = decltype(detail::locate(std::declval<S&>())[0]);

// Where the elements of a sequence that is not empty begin.
template <sequence S>
constexpr const void* home_of(const S& s) {
  if constexpr (way_in<S> == reached_by::iterator) {
    return __builtin_addressof(*s.begin());
  } else if constexpr (std::is_lvalue_reference_v<reference_into<const S>>) {
    return __builtin_addressof(detail::locate(s)[0]);
  } else {
    return nullptr;
  }
}

}  // namespace twisted::detail
