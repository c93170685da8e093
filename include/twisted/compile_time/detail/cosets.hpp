#pragma once

// Finds generators for some permutations, or two whose product is not among them, by Dimino's
// method. A subgroup H and one more generator give a union of cosets H r, which is closed once each
// r times each generator lies in it. That takes little more than one product for each entry.

#include <twisted/compile_time/detail/entry_index.hpp>
#include <twisted/compile_time/detail/shown.hpp>
#include <twisted/group/product.hpp>

namespace twisted::detail {

// Entries are named by their places. There is one at least, and none is repeated.
template <std::size_t N, std::size_t Size>
class coset_search {
 public:
  using index = entry_index<signed_permutation<N>, Size>;

  std::size_t identity;          // Size if it is missing, as some product will then show
  std::size_t generators[32]{};  // Each at least doubles the subgroup.
  std::size_t generator_count = 0;
  std::size_t left = Size;  // With `right`, the factors of a product that is missing.
  std::size_t right = Size;

  constexpr coset_search(const signed_permutation<N>* entries, const index& places) noexcept
      : identity{places.find(entries, {})}, entries_{entries}, places_{&places} {
    for (bool& each : seen_) each = false;  // in order, as for entry_index
    seen_[identity] = true;
    found_[0] = static_cast<narrowest<Size>>(identity);
  }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return left != Size || candidate_ == Size;
  }

  constexpr void step() noexcept {
    if (filled_ != subgroup_) {
      const std::size_t member = times(found_[filled_++], coset_);
      seen_[member] = true;
      if (member != Size) found_[count_++] = static_cast<narrowest<Size>>(member);
    } else if (tried_ != generator_count) {
      coset_ = times(found_[leader_], generators[tried_++]);
      if (!seen_[coset_]) filled_ = 0;
    } else if (leader_ + subgroup_ != count_) {
      leader_ += subgroup_;
      tried_ = 0;
    } else {
      while (candidate_ != Size && seen_[candidate_]) ++candidate_;
      if (candidate_ == Size) return;
      generators[generator_count++] = candidate_;
      filled_ = subgroup_ = count_;
      leader_ = tried_ = 0;
    }
  }

 private:
  constexpr std::size_t times(std::size_t i, std::size_t j) noexcept {
    if (i == identity) return j;
    const std::size_t product = places_->find(entries_, entries_[i] * entries_[j]);
    if (product == Size) left = i, right = j;
    return product;
  }

  const signed_permutation<N>* entries_;
  const index* places_;
  narrowest<Size> found_[Size + 1]{};  // H, and then one coset after another
  bool seen_[Size + 1]{};
  std::size_t count_ = 1;
  std::size_t subgroup_ = 1;   // the size of H
  std::size_t leader_ = 0;     // where r stands in found_
  std::size_t tried_ = 0;      // how many generators r has met
  std::size_t coset_ = 0;      // their latest product
  std::size_t filled_ = 1;     // how much of its coset is in found_
  std::size_t candidate_ = 0;  // All before it have been seen.
};

template <std::size_t N, order Order>
struct cosets : coset_search<N, count_of<N, Order>> {
  static constexpr std::size_t steps = 40'000 / (N + 6);
  static constexpr std::size_t size = 64 * count_of<N, Order> / steps + 1;
  static constexpr std::size_t piece_size = 1;

  constexpr cosets() noexcept
      : coset_search<N, count_of<N, Order>>{table<N, Order>.data(), index_of<N, Order>} {}

  constexpr bool next() noexcept {
    for (std::size_t k = 0; k != steps && !this->finished(); ++k) this->step();
    return true;
  }
};

template <class Rank, class Entry, class OtherRank, class OtherEntry>
constexpr bool product_is_missing() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted: that is no group, for it lacks the product of the two entries shown");
  return false;
}

template <class Rank, class OtherRank, class Entry>
constexpr bool entry_is_repeated() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted: that is no group, for it has the entry shown twice");
  return false;
}

// False after an error that shows why the entries are no group.
template <std::size_t N, order Order>
constexpr bool forms_a_group() noexcept {
  constexpr std::size_t size = count_of<N, Order>;
  if constexpr (!within_table_limit<N, Order>()) {
    return false;
  } else if constexpr (size == 0) {
    static_assert(size != 0, "twisted: that is no group, for it is empty");
    return false;
  } else if constexpr (index_of<N, Order>.repeat != size) {
    constexpr std::size_t again = index_of<N, Order>.repeat;
    constexpr std::size_t first =
        index_of<N, Order>.find(table<N, Order>.data(), table<N, Order>[again]);
    return entry_is_repeated<at_rank<first>, at_rank<again>, shown<table<N, Order>[again]>>();
  } else if constexpr (finished<cosets<N, Order>>.left != size) {
    constexpr std::size_t i = finished<cosets<N, Order>>.left;
    constexpr std::size_t j = finished<cosets<N, Order>>.right;
    return product_is_missing<at_rank<i>, shown<table<N, Order>[i]>, at_rank<j>,
                              shown<table<N, Order>[j]>>();
  } else {
    return true;
  }
}

}  // namespace twisted::detail
