#pragma once

// Finds the elements of a sequence through its own interface. data() is believed only where the
// iterators vouch for it, or where there is no other way in: a strided view has a data() too.

#include <twisted/core/data/detail/grid.hpp>

namespace twisted::detail {

template <class S>
inline constexpr bool is_std_array = false;
template <class T, std::size_t N>
inline constexpr bool is_std_array<std::array<T, N>> = true;

template <class S>
concept has_size = requires(const S& s) { requires integer<std::decay_t<decltype(s.size())>>; };

template <class S>
concept has_constant_size =
    has_size<S> && requires { std::integral_constant<std::size_t, S::size()>{}; };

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

// Bits that it owns, and hands out through a proxy.
template <class S>
concept holds_bits = requires(S& s) {
  s.flip();
  s[0] = true;
};

enum class reached_by : std::uint8_t {
  nothing,
  decay,
  cell,
  bit,
  pointer,
  iterator,
  subscript,
  get,
  name
};

// A string literal is text, which parse() reads.
template <class S>
concept array_of_elements = !std::same_as<std::remove_extent_t<S>, char> && std::extent_v<S> != 0;

// Whether a grid's type leaves it possible that it is a single row or column.
template <grid S>
constexpr bool may_be_a_vector() {
  constexpr shape known = shape_in_type<S>();
  const bool is_matrix =
      known.rows > 1 && known.columns > 1 && known.rows != dynamic && known.columns != dynamic;
  return has_shape<S> && !is_matrix;
}

// For a type that is not a container.
template <class S>
constexpr reached_by way_into_members() {
  if constexpr (uniform_tuple<S>) {
    return reached_by::get;
  } else {
    return three_axes<S> ? reached_by::name : reached_by::nothing;
  }
}

template <class S>
constexpr reached_by way_into() {
  if constexpr (std::is_array_v<S>) {
    return array_of_elements<S> ? reached_by::decay : reached_by::nothing;
  } else if constexpr (is_std_array<S>) {
    return reached_by::pointer;
  } else if constexpr (grid<S> && !tensor<S>) {
    return may_be_a_vector<S>() ? reached_by::cell : reached_by::nothing;
  } else if constexpr (!tensor<S> && requires(const S& s, std::size_t i) { s(i, i, i); }) {
    return reached_by::nothing;
  } else if constexpr (holds_bits<S> && has_size<S>) {
    return reached_by::bit;
  } else if constexpr (has_size<S> && has_iterators<S>) {
    using iterator = decltype(std::declval<const S&>().begin());
    return std::contiguous_iterator<iterator> && has_pointer<S> ? reached_by::pointer
                                                                : reached_by::iterator;
  } else if constexpr ((has_size<S> || has_length<S>) && requires(const S& s) { s[1]; }) {
    return reached_by::subscript;
  } else if constexpr (has_size<S> && has_pointer<S>) {
    return has_stride<S> ? reached_by::nothing : reached_by::pointer;
  } else {
    return way_into_members<S>();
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
  } else if constexpr (way_in<S> == reached_by::cell && shape_in_type<S>().rows != dynamic &&
                       shape_in_type<S>().columns != dynamic) {
    return shape_in_type<S>().rows * shape_in_type<S>().columns;
  } else if constexpr (way_in<S> == reached_by::name) {
    return 3;
  } else if constexpr (is_std_array<S> || way_in<S> == reached_by::get) {
    // Another range's tuple_size may mean something else, as a subrange's does.
    return std::tuple_size<S>::value;
  } else if constexpr (has_constant_size<S>) {
    return S::size();
  } else if constexpr (requires {
                         typename S::element_type;
                         std::integral_constant<std::size_t, S::extent>{};
                       }) {
    return S::extent;
  } else if constexpr (!has_size<S> && has_length<S>) {
    return static_length<S>();
  } else {
    return dynamic;
  }
}

template <sequence S>
constexpr std::size_t length_of([[maybe_unused]] const S& s) {
  if constexpr (grid<S>) {
    const auto [rows, columns] = detail::shape_of(s);
    require(rows <= 1 || columns <= 1,
            "twisted: the data must be one row or one column; twisted::data_traits can say how to "
            "read it");
    return rows * columns;
  } else if constexpr (constexpr std::size_t length = length_in_type<S>(); length != dynamic) {
    return length;
  } else if constexpr (has_size<S>) {
    return static_cast<std::size_t>(s.size());
  } else {
    return static_cast<std::size_t>(S::length());
  }
}

// A reference to one bit, which can be swapped whoever's bits they are.
template <holds_bits S>
struct bit_of {
  S* whole;
  std::size_t i;

  constexpr bit_of(S* bits, std::size_t at) noexcept : whole{bits}, i{at} {}
  constexpr bit_of(const bit_of&) = default;
  constexpr operator bool() const { return (*whole)[i]; }
  constexpr bit_of& operator=(bool bit) {
    (*whole)[i] = bit;
    return *this;
  }
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it copies a bit
  constexpr bit_of& operator=(const bit_of& other) { return *this = bool{other}; }
  friend constexpr void swap(bit_of a, bit_of b) noexcept {
    const bool first = a;
    a = b;
    b = first;
  }
};

// These two stand in for a pointer to the first element.

template <sequence S>
struct subscripted {
  S* whole;

  constexpr decltype(auto) operator[](std::size_t i) const {
    if constexpr (way_in<S> == reached_by::cell) {
      return detail::shape_of(*whole).rows == 1 ? detail::cell_of(*whole, 0, i)
                                                : detail::cell_of(*whole, i, 0);
    } else if constexpr (way_in<S> == reached_by::bit && std::is_const_v<S>) {
      return static_cast<bool>((*whole)[i]);
    } else if constexpr (way_in<S> == reached_by::bit) {
      return bit_of<S>{whole, i};
    } else if constexpr (way_in<S> == reached_by::subscript && has_size<S>) {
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

}  // namespace twisted::detail
