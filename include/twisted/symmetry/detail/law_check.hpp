#pragma once

// Tests an action on a fixed sample of triples (p, q, x). For each, the identity must leave x
// alone, and act(p * q, x) must equal act(p, act(q, x)).
//
// The check does not call the action itself. It says which call it needs next, and is given the
// result. So at compile time each call can have an evaluation of its own.

#include <twisted/symmetry/detail/action_flaws.hpp>
#include <twisted/symmetry/detail/scramble.hpp>

namespace twisted::detail {

// A usual slip, such as a sign taken from the wrong axis, breaks the law for a fifth of all triples
// or more. The chance that this many all miss it is below one in a million.
inline constexpr std::size_t law_trials = 64;

// An action that runs backwards obeys the law with q * p in place of p * q.
enum class law_order : std::uint8_t { forwards, backwards };

template <std::size_t N, order Order, law_order Way>
class law_check {
  enum class asking : std::uint8_t { identity, by_q, then_by_p, by_the_product };

 public:
  static constexpr std::size_t most_calls = 4 * law_trials;

  // The next call is act(entry `rank`, number).
  std::size_t rank = 0;
  std::size_t number = 0;
  finding found;

  constexpr explicit law_check(std::size_t size) noexcept : size_{size} { begin_trial(); }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return found.flaw != action_flaw::none || trial_ == law_trials;
  }

  // Takes the result of that call, which is `size` if it was out of range.
  constexpr void take(std::size_t image) {
    if (image == size_) {
      found = {action_flaw::leaves_the_range, rank, number};
    } else if (asked_ == asking::identity) {
      if (image != x_) found = {action_flaw::identity_moves, rank, x_};
      ask(asking::by_q, q_, x_);
    } else if (asked_ == asking::by_q) {
      ask(asking::then_by_p, p_, image);
    } else if (asked_ == asking::then_by_p) {
      in_two_steps_ = image;
      const auto& p = table<N, Order>[p_];
      const auto& q = table<N, Order>[q_];
      ask(asking::by_the_product,
          rank_in_table<N, Order>(Way == law_order::forwards ? p * q : q * p), x_);
    } else {
      if (image != in_two_steps_) found = {action_flaw::breaks_the_law, p_, x_, q_};
      ++trial_;
      begin_trial();
    }
  }

 private:
  constexpr void ask(asking what, std::size_t entry, std::size_t of) noexcept {
    asked_ = what;
    rank = entry;
    number = of;
  }

  // A number below `bound`, from the high bits of the hash of a counter. Those are the most random.
  constexpr std::size_t draw(std::uint64_t bound) noexcept {
    ++draws_;
    return static_cast<std::size_t>((scrambled(scrambled(draws_)) * bound) >> 32U);
  }

  constexpr void begin_trial() noexcept {
    p_ = draw(count_of<N, Order>);
    q_ = draw(count_of<N, Order>);
    x_ = draw(size_);
    ask(asking::identity, identity_index<N, Order>, x_);
  }

  std::size_t size_;
  std::size_t trial_ = 0;
  std::uint32_t draws_ = 0;
  asking asked_ = asking::identity;
  std::size_t p_ = 0;
  std::size_t q_ = 0;
  std::size_t x_ = 0;
  std::size_t in_two_steps_ = 0;
};

// Puts the two directions together. `backwards` matters only if `forwards` found the law broken.
constexpr finding judge_law(finding forwards, const finding& backwards) noexcept {
  if (backwards.flaw == action_flaw::none) forwards.flaw = action_flaw::runs_backwards;
  return forwards;
}

}  // namespace twisted::detail
