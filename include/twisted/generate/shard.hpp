#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/rank.hpp>

namespace twisted {

/// The ranks [first, last).
struct rank_range {
  std::uint64_t first = 0;
  std::uint64_t last = 0;

  [[nodiscard]] constexpr std::uint64_t size() const noexcept { return last - first; }
  friend constexpr bool operator==(rank_range, rank_range) noexcept = default;
};

/// Part i, from 0, of `whole` cut into k consecutive parts. Sizes differ by at most one, the
/// larger first. Exact for integers of any width.
template <detail::whole_number Part, detail::whole_number Parts>
[[nodiscard]] constexpr rank_range shard(rank_range whole, const Part& i, const Parts& k) {
  using wide = detail::common_rank<detail::promoted<Part>, detail::promoted<Parts>>;
  detail::require(!detail::is_negative(i) && !detail::is_negative(k) &&
                      static_cast<wide>(i) < static_cast<wide>(k),
                  "twisted::shard: it needs 0 <= i < k");
  detail::require(whole.first <= whole.last, "twisted::shard: it needs first <= last");
  // With more parts than ranks, the first parts have one each and the rest are empty.
  const std::uint64_t part = detail::saturated(i);
  const std::uint64_t parts = detail::saturated(k);
  if (part == parts) return {whole.last, whole.last};
  const std::uint64_t size = whole.size() / parts;
  const std::uint64_t larger = whole.size() % parts;
  const std::uint64_t first = whole.first + part * size + detail::smaller(part, larger);
  return {first, first + size + (part < larger ? 1U : 0U)};
}

/// Part i of k of the whole order.
template <std::size_t N, order Order = orders::twisted_plain_changes>
[[nodiscard]] constexpr rank_range shard(const detail::whole_number auto& i,
                                         const detail::whole_number auto& k) {
  static_assert(detail::count_of<N, Order> != 0,
                "twisted::shard: the count must fit in 64 bits (n <= 16)");
  return twisted::shard(rank_range{0, detail::count_of<N, Order>}, i, k);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
