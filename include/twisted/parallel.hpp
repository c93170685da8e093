#pragma once

// Traversal on many cores, for orders whose count fits in 64 bits. The functions that you pass are
// shared by all threads, so they are called as const. If one throws, the run stops and the caller
// gets the exception.

#include <twisted/platform/prologue.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include <twisted/parallel/detail/in_place.hpp>
#include <twisted/parallel/detail/reduce.hpp>
#include <twisted/twisted.hpp>

namespace twisted::parallel {

/// Says how far a parallel run got.
struct status {
  /// Every rank of the run's range below this one was covered, so a stopped run can resume here.
  std::uint64_t next = 0;
  /// Whether `options::stop` or the visitor ended the run early.
  bool stopped = false;
};

/// The result of a parallel run, together with how far the run got.
template <std::movable T>
struct outcome : status {
  /// The result over the ranks that were covered.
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

// The total is kept on the heap until it is moved to the caller's result.
template <std::size_t N, order Order, std::movable T>
parallel::outcome<T> reduced(std::unique_ptr<T> total, const auto& start, const auto& add,
                             const auto& merge, const parallel::options& how) {
  scheduler tasks = schedule<N, Order>(how);
  const std::uint64_t next = detail::reduce<N, Order>(tasks, *total, start, add, merge);
  return {{next, next != tasks.ranks().last}, std::move(*total)};
}

}  // namespace twisted::detail

namespace twisted::parallel {

/// Searches `Order` on several threads for the lowest rank whose entry satisfies `predicate`. The
/// result's `value` holds that rank, or is empty if there is none. After a match, `next` is one
/// past it.
///
/// The number of entries must fit in 64 bits. All threads share the predicate, and call it as
/// `const`. If it throws, the run stops and the caller gets the exception. For example:
///
///     const auto found = parallel::find_first<3>([](const auto& p) { return p[0] == 3; });
///     assert(found.value == 2);
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::shared_visitor<N, Order> Predicate>
[[nodiscard]] outcome<std::optional<std::uint64_t>> find_first(const Predicate& predicate,
                                                               const options& how = {}) {
  detail::scheduler tasks = detail::schedule<N, Order>(how);
  std::vector<std::optional<std::uint64_t>> matches(detail::scheduler::most_slots);
  std::optional<std::uint64_t> lowest;
  const std::uint64_t next = tasks.run(
      matches.size(),
      [&](std::size_t slot, rank_range part) {
        entry_t<N, Order> match{};
        const bool none = tasks.in_slices(part, [&](rank_range slice) {
          return twisted::for_each<N, Order>(slice.first, slice.last, [&](const auto& entry) {
            if (!predicate(entry)) return true;
            match = entry;
            return false;
          });
        });
        if (none) return true;
        // Counting in a second pass keeps a counter out of the loop above.
        std::uint64_t at = part.first;
        twisted::for_each<N, Order>(part.first, part.last, [&](const auto& entry) {
          if (entry == match) return false;
          ++at;
          return true;
        });
        matches[slot] = at;
        return false;
      },
      [&](std::size_t slot) {
        if (!lowest) lowest = matches[slot];
      });
  if (lowest) return {{*lowest + 1, false}, lowest};
  return {{next, next != tasks.ranks().last}, std::nullopt};
}

/// Calls `visitor(entry)` once for every entry of `Order`, on several threads and in no fixed
/// order. If the visitor returns `bool`, false stops the run. Other threads may by then have
/// visited ranks beyond the result's `next`.
///
/// The number of entries must fit in 64 bits. All threads share the visitor, and call it as
/// `const`. If it throws, the run stops and the caller gets the exception.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::shared_visitor<N, Order> Visitor>
status for_each(const Visitor& visitor, const options& how = {}) {
  const auto refused = find_first<N, Order>(
      [&visitor](const entry_t<N, Order>& entry) { return !detail::call_visitor(visitor, entry); },
      how);
  return {refused.next, refused.stopped || refused.value.has_value()};
}

/// Computes `transform(entry)` for every entry of `Order` on several threads, and folds the values
/// into `initial` with `combine`, in rank order. The result's `value` holds the total.
///
/// `combine` should be associative. The grouping depends only on the range of ranks, so even a
/// floating-point sum is the same on any number of threads. All threads share both functions, and
/// the number of entries must fit in 64 bits. For example:
///
///     const auto is_rotation = [](const auto& p) { return determinant(p) == 1; };
///     assert(parallel::transform_reduce<4>(0, std::plus{}, is_rotation).value == 192);
template <std::size_t N, order Order = orders::twisted_plain_changes, std::movable T,
          std::regular_invocable<T, T> Combine, detail::shared_visitor<N, Order> Transform>
[[nodiscard]] outcome<T> transform_reduce(T initial, const Combine& combine,
                                          const Transform& transform, const options& how = {}) {
  const auto value_of = [&transform](const entry_t<N, Order>& entry) -> T {
    return transform(entry);
  };
  return detail::reduced<N, Order>(
      std::make_unique<T>(std::move(initial)),
      [&](std::optional<T>& sum, rank_range& part) {
        sum.emplace(value_of(unrank<N, Order>(part.first)));
        ++part.first;
      },
      [&](T& sum, const entry_t<N, Order>& entry) {
        sum = combine(std::move(sum), value_of(entry));
      },
      [&](T& sum, T& later) { sum = combine(std::move(sum), std::move(later)); }, how);
}

/// Folds every entry of `Order` into a value that is changed in place, such as a histogram, on
/// several threads. Each chunk of ranks starts from a copy of `empty`, and calls `add(value,
/// entry)` for its entries. `merge(total, later)` then joins the chunks to `empty`, in rank order.
///
/// Both functions must take their first argument by reference, and `merge` may consume its second.
/// The result's `value` holds the total. The chunks depend only on the range of ranks, so it is the
/// same on any number of threads. If the value is large or owns memory, only about three are alive
/// for each thread. All threads share `add`, and the number of entries must fit in 64 bits. For
/// example:
///
///     const auto negative = parallel::accumulate<4>(
///         0, [](int& n, const auto& p) { n += p[0] < 0; }, [](int& n, int later) { n += later; });
///     assert(negative.value == 192);
template <std::size_t N, order Order = orders::twisted_plain_changes, std::copyable T, class Add,
          class Merge>
  requires std::invocable<const Add&, T&, const entry_t<N, Order>&> &&
           std::invocable<const Merge&, T&, detail::later_value<Merge, T>>
[[nodiscard]] outcome<T> accumulate(const T& empty, const Add& add, const Merge& merge,
                                    const options& how = {}) {
  using later_value = detail::later_value<Merge, T>;
  constexpr bool adds_in_place = detail::changes_in_place<Add, T, const entry_t<N, Order>&>;
  constexpr bool merges_in_place = detail::changes_in_place<Merge, T, later_value>;
  static_assert(
      adds_in_place && merges_in_place,
      "twisted::parallel::accumulate: the functions must change their first argument, so they must "
      "take it by reference and return nothing; to return a new value, use transform_reduce");
  // Assigning to a slot lets a value reuse its memory.
  return detail::reduced<N, Order>(
      std::make_unique<T>(empty), [&](std::optional<T>& sum, rank_range& /*part*/) { sum = empty; },
      add, [&](T& total, T& later) { std::invoke(merge, total, static_cast<later_value>(later)); },
      how);
}

}  // namespace twisted::parallel

#include <twisted/platform/epilogue.hpp>
