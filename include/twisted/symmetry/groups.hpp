#pragma once

// A group is a constant std::array of signed_permutation<N> that is closed under products, in any
// numbering. As a template argument it is taken by reference, so a local one must be static.

#include <twisted/platform/prologue.hpp>

#include <optional>

#include <twisted/compile_time/group_tables.hpp>
#include <twisted/symmetry/detail/listing.hpp>

namespace twisted {
namespace detail {

template <auto& Group>
constexpr auto make_inverses() {
  if constexpr (is_a_group<Group>) {
    return inverse_table<n_of<Group>, listing<Group>>;
  } else {
    return no_table;
  }
}

}  // namespace detail

/// False if there is no entry, if one is repeated, or if the product of two is missing.
template <std::size_t N, std::size_t Size>
  requires(N <= max_size)
[[nodiscard]] constexpr bool is_group(
    const std::array<signed_permutation<N>, Size>& entries) noexcept {
  if constexpr (Size == 0) {
    return false;
  } else {
    std::size_t hashes[Size]{};
    for (std::size_t* hash = hashes; const signed_permutation<N>& p : entries)
      *hash++ = detail::integer_hash{}(p);
    const detail::entry_index<signed_permutation<N>, Size> index{entries.data(), hashes};
    if (index.repeat != Size) return false;
    detail::coset_search<N, Size> search{entries.data(), index};
    while (!search.finished()) search.step();
    return search.left == Size;
  }
}

/// Where `p` stands in the group, if it does.
template <auto& Group, detail::permutation_like P>
  requires detail::permutation_list<decltype(Group)>
[[nodiscard]] constexpr std::optional<std::size_t> index_in(const P& p) {
  constexpr std::size_t n = detail::n_of<Group>;
  static_assert(detail::plainly<detail::same_size_as<P, signed_permutation<n>>>,
                "twisted::index_in: the sizes must be the same");
  detail::require(p.size() == n, "twisted::index_in: the sizes must be the same");
  if constexpr (detail::is_a_group<Group>) {
    const std::size_t k =
        detail::index_of<n, detail::listing<Group>>.find(Group.data(), signed_permutation<n>{p});
    if (k != Group.size()) return k;
  }
  return std::nullopt;
}

/// `[i][j]` is the index of `Group[i] * Group[j]`, in the narrowest unsigned type.
template <auto& Group>
  requires detail::permutation_list<decltype(Group)>
inline constexpr auto products_in =
    detail::make_product_table<detail::n_of<Group>, detail::listing<Group>>();

/// `[k]` is the index of `inverse(Group[k])`, in the narrowest unsigned type.
template <auto& Group>
  requires detail::permutation_list<decltype(Group)>
inline constexpr auto inverses_in = detail::make_inverses<Group>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
