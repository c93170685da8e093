#pragma once

// Traversal on many cores, for orders whose count fits in 64 bits. The functions that you pass are
// shared by all threads, so they are called as const. If one throws, the run stops and the caller
// gets the exception.

#include <twisted/platform/prologue.hpp>

#include <vector>

#include <twisted/parallel/detail/scheduler.hpp>
#include <twisted/twisted.hpp>

namespace twisted::parallel {

/// How far a run got. Every rank below `next` was covered, so a stopped run can resume there.
struct status {
  std::uint64_t next = 0;
  bool stopped = false;
};

/// A result over the ranks that were covered.
template <std::movable T>
struct outcome : status {
  T value;
};

}  // namespace twisted::parallel

namespace twisted::detail {

template <std::size_t N, order Order>
scheduler schedule(const parallel::options& how) {
  static_assert(count_of<N, Order> != 0,
                "twisted::parallel: the count must fit in 64 bits (n <= 16)");
  return {count_of<N, Order>, how};
}

template <class Function, std::size_t N, class Order>
concept shared_visitor = std::invocable<const Function&, const entry_t<N, Order>&>;

}  // namespace twisted::detail

namespace twisted::parallel {

/// The lowest rank whose entry satisfies `predicate`, if any. `next` is one past it.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::shared_visitor<N, Order> Predicate>
[[nodiscard]] outcome<std::optional<std::uint64_t>> find_first(const Predicate& predicate,
                                                               const options& how = {}) {
  detail::scheduler tasks = detail::schedule<N, Order>(how);
  std::vector<std::optional<std::uint64_t>> matches(detail::scheduler::wave);
  std::optional<std::uint64_t> lowest;
  const std::uint64_t next = tasks.run(
      [&](std::size_t slot, rank_range part) {
        entry_t<N, Order> match{};
        const bool none = tasks.in_slices(part, [&](rank_range slice) {
          return twisted::for_each<N, Order>(slice.first, slice.last, [&](const auto& entry) {
            return predicate(entry) ? (match = entry, false) : true;
          });
        });
        if (none) return true;
        // Counting in a second pass keeps a counter out of the loop above.
        std::uint64_t at = part.first;
        twisted::for_each<N, Order>(part.first, part.last, [&](const auto& entry) {
          return entry != match && (++at, true);
        });
        matches[slot] = at;
        return false;
      },
      [&](std::size_t used) {
        for (std::size_t slot = 0; slot < used && !lowest; ++slot) lowest = matches[slot];
      });
  if (lowest) return {{*lowest + 1, false}, lowest};
  return {{next, next != tasks.ranks().last}, std::nullopt};
}

/// Calls `visitor(entry)` for every entry, in no fixed order. A visitor that returns `bool` stops
/// the run on false; other threads may by then have visited ranks past `next`.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::shared_visitor<N, Order> Visitor>
status for_each(const Visitor& visitor, const options& how = {}) {
  const auto refused = find_first<N, Order>(
      [&visitor](const entry_t<N, Order>& entry) { return !detail::go_on(visitor, entry); }, how);
  return {refused.next, refused.stopped || refused.value.has_value()};
}

/// Folds `transform(entry)` into `initial` with `combine`, in rank order. The grouping depends on
/// the range alone, so even floating-point sums are the same on any number of threads.
template <std::size_t N, order Order = orders::twisted_plain_changes, std::movable T,
          std::regular_invocable<T, T> Combine, detail::shared_visitor<N, Order> Transform>
[[nodiscard]] outcome<T> transform_reduce(T initial, const Combine& combine,
                                          const Transform& transform, const options& how = {}) {
  detail::scheduler tasks = detail::schedule<N, Order>(how);
  std::vector<std::optional<T>> partial(detail::scheduler::wave);
  const auto value_of = [&transform](const entry_t<N, Order>& entry) -> T {
    return transform(entry);
  };
  const std::uint64_t next = tasks.run(
      [&](std::size_t slot, rank_range part) {
        T sum = value_of(unrank<N, Order>(part.first));
        tasks.in_slices(part, [&](rank_range slice) {
          T running = std::move(sum);  // A local can stay in a register.
          twisted::for_each<N, Order>(
              std::max(slice.first, part.first + 1), slice.last,
              [&](const auto& entry) { running = combine(std::move(running), value_of(entry)); });
          sum = std::move(running);
          return true;
        });
        partial[slot] = std::move(sum);
        return true;
      },
      [&](std::size_t used) {
        for (auto& sum : std::span{partial}.first(used)) {
          if (sum) initial = combine(std::move(initial), std::move(*sum));
        }
      });
  return {{next, next != tasks.ranks().last}, std::move(initial)};
}

}  // namespace twisted::parallel

#include <twisted/platform/epilogue.hpp>
