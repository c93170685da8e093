#pragma once

#include <twisted/core/negate.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted {
namespace detail {

// Specialised for each move and for signed_permutation, with
//   static void in_place(const Action&, std::span<T>, Negate&);
//   static constexpr bool rearranges;  // whether it takes signed permutations to the same
template <class Action>
struct action;

template <class Action>
concept acts = requires { action<Action>::rearranges; };

// Contiguous data that owns its elements, so that a copy is independent of the original.
template <class Data>
concept owning_range = requires(const Data& data) {
  { data.size() } -> std::convertible_to<std::size_t>;
  { data.data() } -> std::same_as<const element_of<Data>*>;
} && (is_signed_permutation<Data> || requires(Data& data) {
                         { data.data() } -> std::same_as<element_of<Data>*>;
                       });

template <class Action, class Data>
constexpr void check_extents() noexcept {
  static_assert(extent_of<Action> == std::dynamic_extent ||
                    extent_of<Data> == std::dynamic_extent || extent_of<Action> == extent_of<Data>,
                "twisted::apply: the data must have n elements");
}

struct apply_function {
  template <acts Action, owning_range Data, std::move_constructible Negate = negate_function>
  [[nodiscard]] constexpr Data operator()(const Action& what, Data data,
                                          Negate negation = {}) const {
    static_assert(!is_signed_permutation<Data> ||
                      (action<Action>::rearranges && std::same_as<Negate, negate_function>),
                  "twisted::apply: the result would not be a signed permutation");
    check_extents<Action, Data>();
    action<Action>::in_place(what, writable(data), negation);
    return data;
  }

  template <acts Action, std::movable T, std::size_t Extent,
            std::move_constructible Negate = negate_function>
  constexpr void operator()(const Action& what, std::span<T, Extent> data,
                            Negate negation = {}) const {
    check_extents<Action, std::span<T, Extent>>();
    action<Action>::in_place(what, std::span<T>{data}, negation);
  }
};

}  // namespace detail

/// `apply(move or permutation, data[, negation])`. A span is changed in place; a
/// `signed_permutation`, array or vector is left alone and the result is returned.
inline constexpr detail::apply_function apply{};

}  // namespace twisted
