#pragma once

// Explains why a piece that calls a user's code is not a constant.
//
// Pieces fail quietly (see core/detail/pieces.hpp). The failed piece is repeated one call at a
// time, which finds the call at fault. Its caller then makes that call alone, where failing is an
// error:
//
//     return failed_call<called_with<Shown...>(Callable{}, arguments...)>::result;
//
// So the compiler's trace holds little but the arguments, the user's code and the rule that it
// broke. The return type cannot be deduced either, which keeps the compiler silent about every use
// of the result.

#include <twisted/compile_time/detail/shown.hpp>
#include <twisted/compile_time/pieces.hpp>
#include <twisted/core/detail/state_machine.hpp>

namespace twisted::detail {

// Turns a value of any type into a template argument, which is a constant only if the value is.
constexpr bool evaluates(const auto& /*value*/) noexcept { return true; }

// Makes a call. The compiler's trace prints `Shown`, which spells out the arguments (see
// shown.hpp). A function may take an index as any integer type, so the call may narrow it.
TWISTED_DETAIL_BEGIN_NARROWING
template <class... Shown>
consteval bool called_with(stateless auto function, auto&&... arguments) {
  return detail::evaluates(function(std::forward<decltype(arguments)>(arguments)...));
}
TWISTED_DETAIL_END_NARROWING

// This is instantiated only if the call is a constant after all. Then no one call is at fault.
template <bool IsConstant, class StandIn = any_value>
struct failed_call {
  static_assert(!IsConstant, TWISTED_DETAIL_OVER_BUDGET);
  static constexpr const StandIn& result = stand_in<StandIn>;
};

// `Work` is a value_source, or a state_machine whose advance() takes a number of steps.
template <class Work>
consteval Work after_one_step(Work work) {
  if constexpr (value_source<Work>) {
    work.next();
  } else {
    work.advance(1);
  }
  return work;
}

template <class Work, std::size_t Piece, std::size_t Steps>
inline constexpr Work after_steps = detail::after_one_step(after_steps<Work, Piece, Steps - 1>);
template <class Work, std::size_t Piece>
inline constexpr Work after_steps<Work, Piece, 0> = detail::start_of<Work, Piece>();

template <class Work, std::size_t Piece, std::size_t Step>
concept step_is_constant = requires {
  typename std::bool_constant<detail::evaluates(
      detail::after_one_step(after_steps<Work, Piece, Step>))>;
};

template <class Work, std::size_t Piece>
struct stepping {
  template <std::size_t Step>
  using succeeds = std::bool_constant<step_is_constant<Work, Piece, Step>>;
};

// The work just before the first step of the piece that fails. If none does, before its first step.
template <class Work, std::size_t Piece>
constexpr const Work& before_failure() noexcept {
  constexpr std::size_t step =
      first_failing<stepping<Work, Piece>::template succeeds, 0, length_of_piece<Work, Piece>>();
  constexpr std::size_t steps_before = step == no_piece ? 0 : step;
  return after_steps<Work, Piece, steps_before>;
}

}  // namespace twisted::detail
