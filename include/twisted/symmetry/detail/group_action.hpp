#pragma once

// The concept for a user's action on an object x. act(p, x) is the image of x, and it must obey the
// law act(p * q, x) == act(p, act(q, x)), which no concept can check.

#include <twisted/compile_time/detail/array_as_order.hpp>

namespace twisted::detail {

template <class Act, std::size_t N, class X>
using image_under =
    std::remove_cvref_t<std::invoke_result_t<Act&, const signed_permutation<N>&, const X&>>;

template <class Act, std::size_t N, class X>
concept group_action = N <= max_size && std::movable<image_under<Act, N, X>>;

template <class T>
concept number_like = std::is_enum_v<T> || (!std::is_array_v<T> && !std::is_function_v<T> &&
                                            std::numeric_limits<T>::is_specialized);

// A function that gives a number for something else, as a norm does. It cannot be applied to its
// own result, so it is not an action, and what it does for the generators says nothing of their
// products.
template <class Act, std::size_t N, class X>
concept measurement =
    group_action<Act, N, X> && number_like<image_under<Act, N, X>> && !number_like<X>;

#define TWISTED_DETAIL_NOT_AN_ACTION                                                               \
  "twisted: this is no proof: a function that gives a number for an object is not an action, and " \
  "only a few permutations are tried; use assert_for_all"

// The order that lists a group. If `Group` is not one, that has been reported, and the whole group
// takes its place so that no further errors follow.
template <auto& Group>
using group_order = std::conditional_t<is_a_group<Group>, listing<Group>, whole_group>;

}  // namespace twisted::detail
