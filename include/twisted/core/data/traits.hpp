#pragma once

// What counts as data, for every function that takes some. docs/data.md has the rules in words.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/data/detail/members.hpp>
#include <twisted/core/data/detail/sequence.hpp>

namespace twisted {

/// Specialise this template to let `apply`, `rank` and the other functions take a type `T` of your
/// own as data. docs/data.md has an example. The specialisation has these static members:
///
/// - `elements(const T&)` returns the elements, in a `std::array` or another container.
/// - `rebuild(const T& original, elements)` returns a value made from the changed elements. Only
///   functions that return changed data, such as `apply`, need it.
template <class T>
struct data_traits {};

namespace detail {

template <class Data>
concept has_data_traits = requires(const Data& data) { data_traits<Data>::elements(data); };

// A view or an expression of Eigen's, which is evaluated first.
template <class Data>
concept unevaluated =
    !std::derived_from<Data, typename Data::PlainObject> && grid<typename Data::PlainObject>;

// The data itself if its elements can be reached where they are, else a copy whose elements can.
template <class Data>
constexpr decltype(auto) unwrapped(const Data& data) {
  if constexpr (has_data_traits<Data>) {
    return std::remove_cvref_t<decltype(data_traits<Data>::elements(data))>(
        data_traits<Data>::elements(data));
  } else if constexpr (unevaluated<Data>) {
    return typename Data::PlainObject(data);
  } else if constexpr (sequence<Data> || grid<Data>) {
    return data;
  } else {
    return detail::members_of(data);
  }
}

template <class Data>
using unwrapped_t = std::remove_cvref_t<decltype(detail::unwrapped(std::declval<const Data&>()))>;

template <class Data>
concept read_by_position = !has_data_traits<Data> && !sequence<Data> && !has_size<Data> &&
                           !grid<Data> && uniform_struct<Data>;

// Its names say one order, and its declaration another.
template <class Data>
concept declared_out_of_order =
    read_by_position<Data> && std::is_standard_layout_v<Data> && requires { &Data::y; } &&
    ((requires { &Data::x; } && (offsetof(Data, x) > offsetof(Data, y))) ||
     (requires { &Data::z; } && (offsetof(Data, y) > offsetof(Data, z))));

#define TWISTED_DETAIL_OUT_OF_ORDER                                                                \
  "twisted: the members are taken as they are declared, which is not x, y, z; say which order is " \
  "meant with twisted::data_traits"

template <declared_out_of_order Data>
[[deprecated(TWISTED_DETAIL_OUT_OF_ORDER)]] constexpr void warn_of_order() noexcept {}

// Something whose elements can be read.
template <class Data>
concept data =
    (has_data_traits<Data> || sequence<Data> || unevaluated<Data> || read_by_position<Data>) &&
    sequence<unwrapped_t<Data>>;

template <data Data>
using element_of = std::remove_cvref_t<reference_into<const unwrapped_t<Data>>>;

template <class Data>
concept integer_data = data<Data> && integer<element_of<Data>>;

// The number of elements where the type tells, else `dynamic`.
template <data Data>
inline constexpr std::size_t extent_of = length_in_type<unwrapped_t<Data>>();

// Reads data, which must outlive it.
template <data Data>
class elements_of {
 public:
  constexpr explicit elements_of(const Data& data) : held_{detail::unwrapped(data)} {
    if constexpr (declared_out_of_order<Data>) warn_of_order<Data>();
  }

  [[nodiscard]] constexpr std::size_t size() const { return detail::length_of(held_); }
  constexpr element_of<Data> operator[](std::size_t i) const { return detail::locate(held_)[i]; }

 private:
  decltype(detail::unwrapped(std::declval<const Data&>())) held_;
};

// Most views show what they are by letting their elements be changed through const.
template <class S>
concept may_own_elements =
    holds_bits<S> ||
    (std::same_as<reference_into<S>, std::remove_cvref_t<reference_into<const S>>&> &&
     !std::same_as<reference_into<S>, reference_into<const S>>);

// What cannot be copied can only be moved from, which the caller has then asked for.
template <class S>
concept surely_owns_elements =
    is_std_array<S> || holds_bits<S> || requires { typename S::PlainObject; } ||
    requires { typename S::allocator_type; } ||
    !std::copy_constructible<std::remove_cvref_t<reference_into<S>>> || !std::copy_constructible<S>;

template <class Data>
concept rebuildable = requires(const Data& data, unwrapped_t<Data> elements) {
  data_traits<Data>::rebuild(data, std::move(elements));
};

// Data of which a copy can be changed, with no effect on the original.
template <class Data>
concept changeable_data =
    data<Data> && std::movable<element_of<Data>> && may_own_elements<unwrapped_t<Data>> &&
    (rebuildable<Data> ||
     (!has_data_traits<Data> && (sequence<Data> || members_are_whole<Data>())));

// The elements of data whose type gives its length.
template <data Data>
constexpr auto array_of(const Data& data) {
  return [given = elements_of<Data>{data}]<std::size_t... I>(std::index_sequence<I...>) {
    return std::array<element_of<Data>, sizeof...(I)>{given[I]...};
  }(std::make_index_sequence<extent_of<Data>>{});
}

// A copy of `source` that shares nothing with it. Where the type cannot show that, two copies do.
template <class Source, class S = std::remove_cvref_t<Source>>
constexpr auto independent_copy(Source&& source) {
  if constexpr (std::is_array_v<S>) {
    return detail::array_of(source);
  } else if constexpr (surely_owns_elements<S>) {
    return S(std::forward<Source>(source));
  } else {
    S copy(source);
    S other(source);
    require(detail::length_of(copy) == 0 || __builtin_addressof(detail::locate(copy)[0]) !=
                                                __builtin_addressof(detail::locate(other)[0]),
            "twisted::apply: a copy of the data shares its elements; pass a std::span or a value");
    return copy;
  }
}

// A copy of the data after change(x, n), where x[i] is element i of n.
template <class Source, class Change, changeable_data Data = std::remove_cvref_t<Source>>
constexpr auto changed_copy(Source&& source, const Change& change) {
  if constexpr (has_data_traits<Data>) {
    return data_traits<Data>::rebuild(source,
                                      detail::changed_copy(detail::unwrapped(source), change));
  } else if constexpr (unevaluated<Data>) {
    return detail::changed_copy(detail::unwrapped(source), change);
  } else if constexpr (sequence<Data>) {
    auto copy = detail::independent_copy(std::forward<Source>(source));
    change(detail::locate(copy), detail::length_of(copy));
    return copy;
  } else {
    if constexpr (declared_out_of_order<Data>) warn_of_order<Data>();
    auto members = detail::members_of(source);
    change(members.data(), members.size());
    return detail::from_members<Data>(std::move(members));
  }
}

}  // namespace detail
}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
