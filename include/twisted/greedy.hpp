#pragma once

// Williams' greedy Gray code algorithm: from the latest state, make the first move in the list that
// gives a state not seen before, until none does.

#include <twisted/platform/prologue.hpp>

#include <optional>

#include <twisted/core/detail/hash.hpp>
#include <twisted/core/moves.hpp>
#include <twisted/greedy/detail/indexed_set.hpp>
#include <twisted/group/action.hpp>

namespace twisted {

/// A move is something that `twisted::apply` takes, or a function from a state to the next. That
/// may return a `std::optional`, empty where the move cannot be made.
template <class Move, class State>
concept greedy_move = detail::acts<Move> || requires(const Move& move, const State& state) {
  { move(state) } -> std::convertible_to<std::optional<State>>;
};

/// The states that `greedy` reached, in order, as a contiguous range.
template <std::regular State>
class greedy_result {
 public:
  using value_type = State;
  using iterator = const State*;
  using const_iterator = iterator;

  constexpr greedy_result(detail::growing_array<State> states, bool complete, bool cyclic) noexcept
      : states_{std::move(states)}, complete_{complete}, cyclic_{cyclic} {}

  /// Whether it reached every state.
  [[nodiscard]] constexpr bool complete() const noexcept { return complete_; }
  /// Whether some move leads from the last state to the first, complete or not.
  [[nodiscard]] constexpr bool cyclic() const noexcept { return cyclic_; }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return states_.size(); }
  [[nodiscard]] constexpr const State* data() const noexcept { return states_.data(); }
  [[nodiscard]] constexpr const State* begin() const noexcept { return states_.data(); }
  [[nodiscard]] constexpr const State* end() const noexcept { return begin() + size(); }
  [[nodiscard]] constexpr const State& operator[](std::size_t k) const noexcept {
    return begin()[k];
  }

 private:
  detail::growing_array<State> states_;
  bool complete_;
  bool cyclic_;
};

namespace detail {

template <class Moves, class State>
concept move_list = requires(const Moves& moves) {
  std::ranges::end(moves);
  requires greedy_move<std::remove_cvref_t<decltype(*std::ranges::begin(moves))>, State>;
};

template <std::regular State, greedy_move<State> Move>
constexpr std::optional<State> attempt(const Move& move, const State& state) {
  if constexpr (acts<Move>) {
    return twisted::apply(move, state);
  } else {
    return move(state);
  }
}

}  // namespace detail

/// Runs the greedy algorithm from `start` with a range of `moves`, the most preferred first.
/// `total` is how many states exist. Memory grows with the list, which may hold at most `limit`
/// states. The default hash takes integers and data that holds them.
template <std::regular State, detail::move_list<State> Moves,
          std::invocable<const State&> Hash = detail::integer_hash>
[[nodiscard]] constexpr greedy_result<State> greedy(const State& start, const Moves& moves,
                                                    const detail::whole_number auto& total,
                                                    const detail::whole_number auto& limit,
                                                    Hash hash = {}) {
  detail::require(!detail::is_negative(total) && !detail::is_negative(limit) &&
                      detail::saturated(total) != 0 && detail::saturated(limit) != 0,
                  "twisted::greedy: total and limit must be at least 1");
  // No list is long enough for the difference to show.
  const std::uint64_t all = detail::saturated(total);
  const std::uint64_t most = detail::saturated(limit);
  detail::indexed_set<State, Hash> seen{std::move(hash)};
  seen.push_back(start);
  for (bool cyclic = false;; cyclic = false) {
    const std::size_t reached = seen.size();
    for (const auto& move : moves) {
      std::optional<State> next = detail::attempt(move, seen.back());
      if (!next) continue;
      if (seen.contains(*next)) {
        cyclic = cyclic || *next == start;
        continue;
      }
      detail::require(reached < most, "twisted::greedy: the list has outgrown its limit");
      detail::require(reached < all,
                      "twisted::greedy: the moves reach more states than the total given");
      seen.push_back(std::move(*next));
      break;
    }
    if (seen.size() == reached) {
      return {seen.release(), reached == all, cyclic};
    }
  }
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
