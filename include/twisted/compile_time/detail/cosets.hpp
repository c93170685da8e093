#pragma once

// Decides whether some permutations form a group, by Dimino's method. It finds either generators
// for them, or two whose product is missing.
//
// It grows a subgroup H, which starts as the identity. Any entry outside H becomes a new generator.
// The larger subgroup is a union of cosets H * r, where r is called the coset's leader. That union
// is complete once each leader times each generator lies in it; a product that does not is the
// leader of a new coset. This takes little more than one product for each entry.

#include <twisted/compile_time/detail/entry_index.hpp>
#include <twisted/compile_time/detail/shown.hpp>
#include <twisted/core/detail/state_machine.hpp>
#include <twisted/group/product.hpp>

namespace twisted::detail {

// Each generator at least doubles the subgroup, so no array that fits in memory needs more.
inline constexpr std::size_t most_generators = 32;

// Entries are named by their indices, and Size stands for one that is missing. There must be at
// least one entry, and no repeats.
template <std::size_t N, std::size_t Size>
class coset_search {
 public:
  using index = entry_index<signed_permutation<N>, Size>;

  std::size_t identity;  // If it is missing, some product will show that.
  std::size_t generators[most_generators]{};
  std::size_t generator_count = 0;
  // Two entries whose product is missing. Both are Size if none has been found.
  std::size_t left = Size;
  std::size_t right = Size;

  constexpr coset_search(const signed_permutation<N>* entries, const index& places) noexcept
      : identity{places.find(entries, {})}, entries_{entries}, places_{&places} {
    seen_[identity] = true;
    found_[0] = static_cast<narrowest<Size>>(identity);
  }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return left != Size || candidate_ == Size;
  }

  // Makes at most one product.
  constexpr void step() noexcept {
    if (filled_ != subgroup_) {
      // Add the next member of the new coset.
      const std::size_t member = times(found_[filled_++], coset_);
      seen_[member] = true;
      if (member != Size) found_[count_++] = static_cast<narrowest<Size>>(member);
    } else if (tried_ != generator_count) {
      // Try the next generator on this leader. If the product is new, it starts a coset.
      coset_ = times(found_[leader_], generators[tried_++]);
      if (!seen_[coset_]) filled_ = 0;
    } else if (leader_ + subgroup_ != count_) {
      leader_ += subgroup_;
      tried_ = 0;
    } else {
      add_generator();
    }
  }

 private:
  // Everything found so far is a subgroup, and becomes H. The first entry outside it joins the
  // generators.
  constexpr void add_generator() noexcept {
    while (candidate_ != Size && seen_[candidate_]) ++candidate_;
    if (candidate_ == Size) return;
    generators[generator_count++] = candidate_;
    subgroup_ = count_;
    filled_ = count_;
    leader_ = 0;
    tried_ = 0;
  }

  constexpr std::size_t times(std::size_t i, std::size_t j) noexcept {
    if (i == identity) return j;
    const std::size_t product = places_->find(entries_, entries_[i] * entries_[j]);
    if (product == Size) {
      left = i;
      right = j;
    }
    return product;
  }

  const signed_permutation<N>* entries_;
  const index* places_;
  narrowest<Size> found_[Size + 1]{};  // H, and then one coset after another
  bool seen_[Size + 1]{};
  std::size_t count_ = 1;      // the number of entries in found_
  std::size_t subgroup_ = 1;   // the size of H
  std::size_t leader_ = 0;     // where the current leader stands in found_
  std::size_t tried_ = 0;      // how many generators it has been multiplied by
  std::size_t coset_ = 0;      // the latest of those products
  std::size_t filled_ = 1;     // how much of that product's coset is in found_
  std::size_t candidate_ = 0;  // Every entry before this one has been seen.
};

// The search over an order's table, as a state machine.
template <std::size_t N, order Order>
struct cosets : coset_search<N, count_of<N, Order>> {
  // The cost of a step grows as N + 6, and this many fit in the smallest default budget (see
  // core/detail/pieces.hpp).
  static constexpr std::size_t steps_per_piece = 40'000 / (N + 6);
  // An upper bound: an entry is added once, and leads a coset that meets each generator once.
  static constexpr std::size_t most_pieces =
      2 * most_generators * count_of<N, Order> / steps_per_piece + 1;

  constexpr cosets() noexcept
      : coset_search<N, count_of<N, Order>>{table<N, Order>.data(), hash_index_of<N, Order>} {}

  constexpr void advance() noexcept {
    for (std::size_t k = 0; k != steps_per_piece && !this->finished(); ++k) this->step();
  }
};

template <class Rank, class Entry, class OtherRank, class OtherEntry>
constexpr bool product_is_missing() noexcept {
  static_assert(
      always_false<Rank>,
      "twisted: that is not a group, because it lacks the product of the two entries shown");
  return false;
}

template <class Rank, class OtherRank, class Entry>
constexpr bool entry_is_repeated() noexcept {
  static_assert(always_false<Rank>,
                "twisted: that is not a group, because it has the entry shown twice");
  return false;
}

// Whether the order's entries form a group. If they do not, it also reports why. `MayCheck` is
// false if the caller has already reported an error.
template <std::size_t N, order Order, bool MayCheck = true>
constexpr bool require_group() noexcept {
  constexpr std::size_t size = count_of<N, Order>;
  if constexpr (!MayCheck || !require_table_limit<N, Order>()) {
    return false;
  } else if constexpr (size == 0) {
    static_assert(size != 0, "twisted: that is not a group, because it is empty");
    return false;
  } else if constexpr (hash_index_of<N, Order>.repeat != size) {
    constexpr std::size_t again = hash_index_of<N, Order>.repeat;
    constexpr std::size_t first =
        hash_index_of<N, Order>.find(table<N, Order>.data(), table<N, Order>[again]);
    return entry_is_repeated<at_rank<first>, at_rank<again>, shown<table<N, Order>[again]>>();
  } else if constexpr (final_state<cosets<N, Order>>.left != size) {
    constexpr std::size_t i = final_state<cosets<N, Order>>.left;
    constexpr std::size_t j = final_state<cosets<N, Order>>.right;
    return product_is_missing<at_rank<i>, shown<table<N, Order>[i]>, at_rank<j>,
                              shown<table<N, Order>[j]>>();
  } else {
    return true;
  }
}

}  // namespace twisted::detail
