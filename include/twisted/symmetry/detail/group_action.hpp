#pragma once

// A user's object x, where act(p, x) is its image. That must be a group action:
// act(p * q, x) == act(p, act(q, x)).

#include <twisted/symmetry/detail/listing.hpp>

namespace twisted::detail {

template <class Act, std::size_t N, class X>
using image_under =
    std::remove_cvref_t<std::invoke_result_t<Act&, const signed_permutation<N>&, const X&>>;

template <class Act, std::size_t N, class X>
concept group_action = N <= max_size && std::movable<image_under<Act, N, X>>;

using whole_group = orders::twisted_plain_changes;

// The order for a group. After the error for what is none, one that gives no more.
template <auto& Group>
using group_order = std::conditional_t<is_a_group<Group>, listing<Group>, whole_group>;

}  // namespace twisted::detail
