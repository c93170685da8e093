#pragma once

// Runs an action at compile time, and reports what is wrong with it.
//
// A run is an open_ended_source that makes one call in each next(). Its members `rank` and `number`
// name that call, and `found` is the first flaw.

#include <twisted/compile_time/detail/failed_call.hpp>
#include <twisted/symmetry/detail/law_check.hpp>

namespace twisted::detail {

template <open_ended_source Run>
constexpr finding outcome_of() noexcept {
  if constexpr (piece_is_constant<Run, last_piece_of<Run>>) {
    return piece_of<Run, last_piece_of<Run>>.rest.found;
  } else {
    const Run& stuck = before_failure<Run, last_piece_of<Run>>();
    return {action_flaw::call_fails, stuck.rank, stuck.number};
  }
}

// Makes a run of a check that only asks for calls, as law_check does.
template <std::size_t N, order Order, std::size_t Size, stateless Act, std::size_t Calls,
          class Check>
struct run_of : Check {
  static constexpr std::size_t size = Check::most_calls;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  const signed_permutation<N>* entries = table<N, Order>.data();

  constexpr run_of() noexcept : Check{Size} {}

  consteval narrowest<Size - 1> next() {
    // Only a flaw ends a check before its last call. To ask finished() would cost a call more.
    if (this->found.flaw != action_flaw::none) return 0;
    const std::size_t image = detail::index_image(Act{}, entries[this->rank], this->number, Size);
    this->take(image);
    return static_cast<narrowest<Size - 1>>(image);
  }
};

// One action on the numbers below Size, and the checks that orbits and action_table both make.
template <std::size_t N, order Order, std::size_t Size, stateless Act, std::size_t Calls>
struct action_checks {
  template <law_order Way>
  using law_run = run_of<N, Order, Size, Act, Calls, law_check<N, Order, Way>>;

  // If these checks cannot be evaluated, the work itself will meet the cause.
  static constexpr finding requirements() noexcept {
    if constexpr (requires {
                    typename std::bool_constant<check_requirements<N, Order, Act>(Size).shows_x()>;
                  }) {
      constexpr finding found = check_requirements<N, Order, Act>(Size);
      return found;
    }
    return {};
  }

  // The run is made only if the action meets its requirements.
  template <open_ended_source Run>
  static constexpr finding flaw_in() noexcept {
    if constexpr (requirements().flaw != action_flaw::none) {
      return requirements();
    } else {
      return outcome_of<Run>();
    }
  }

  static constexpr finding law() noexcept {
    if constexpr (is_built_in<Act>) {
      return {};
    } else if constexpr (constexpr finding forwards = outcome_of<law_run<law_order::forwards>>();
                         forwards.flaw != action_flaw::breaks_the_law) {
      return forwards;
    } else {
      return judge_law(forwards, outcome_of<law_run<law_order::backwards>>());
    }
  }
};

// Stands in for the result of orbits() or action_table(), after an error.
struct any_action_result : any_value {
  static constexpr any_value count{}, least{}, orbit{}, via{};
};

// The compiler prints this as a template argument (see shown.hpp).
template <std::size_t>
struct to_the_earlier {};

template <action_flaw Flaw, class... Shown>
struct action_is_wrong {
  template <action_flaw Other>
  static constexpr bool is_not = Flaw != Other;

  static_assert(is_not<action_flaw::too_many_numbers>, "twisted: " TWISTED_DETAIL_TOO_MANY_NUMBERS);
  static_assert(is_not<action_flaw::too_many_bits>, "twisted: " TWISTED_DETAIL_TOO_MANY_BITS);
  static_assert(is_not<action_flaw::wrong_dimension>, "twisted: " TWISTED_DETAIL_WRONG_DIMENSION);
  static_assert(is_not<action_flaw::leaves_the_list>, "twisted: " TWISTED_DETAIL_LEAVES_THE_LIST);
  static_assert(is_not<action_flaw::leaves_the_range>, "twisted: " TWISTED_DETAIL_LEAVES_THE_RANGE);
  static_assert(is_not<action_flaw::identity_moves>, "twisted: " TWISTED_DETAIL_IDENTITY_MOVES);
  static_assert(is_not<action_flaw::classes_overlap>, "twisted: " TWISTED_DETAIL_CLASSES_OVERLAP);
  static_assert(is_not<action_flaw::repeats_an_image>, "twisted: " TWISTED_DETAIL_REPEATS_AN_IMAGE);
  static_assert(is_not<action_flaw::breaks_the_law>, "twisted: " TWISTED_DETAIL_BREAKS_THE_LAW);
  static_assert(is_not<action_flaw::runs_backwards>, "twisted: " TWISTED_DETAIL_RUNS_BACKWARDS);

  static constexpr const any_action_result& result = stand_in<any_action_result>;
};

// Returns the action_is_wrong, not yet instantiated, that shows the parts of a finding that matter.
template <std::size_t N, order Order, finding Found>
auto report_for() {
  using p_rank = at_rank<Found.p>;
  using p = shown<table<N, Order>[Found.p]>;
  using x = takes<Found.x>;
  if constexpr (Found.shows_q()) {
    return std::type_identity<action_is_wrong<Found.flaw, p_rank, p, at_rank<Found.q>,
                                              shown<table<N, Order>[Found.q]>, x>> {};
  } else if constexpr (Found.shows_image()) {
    return std::type_identity<
        action_is_wrong<Found.flaw, p_rank, p, x, to_the_earlier<Found.image>>>{};
  } else if constexpr (Found.shows_p()) {
    return std::type_identity<action_is_wrong<Found.flaw, p_rank, p, x>>{};
  } else if constexpr (Found.shows_x()) {
    return std::type_identity<action_is_wrong<Found.flaw, x>>{};
  } else {
    return std::type_identity<action_is_wrong<Found.flaw>>{};
  }
}

// Returns Table::result(), or reports Table::check() if that has found a flaw. `Sound` is false if
// the caller has reported an error already.
TWISTED_DETAIL_BEGIN_NARROWING
template <std::size_t N, order Order, class Act, class Table, bool Sound>
constexpr const auto& checked_table() noexcept {
  if constexpr (!Sound) {
    return stand_in<any_action_result>;
  } else if constexpr (constexpr finding found = Table::check(); found.flaw == action_flaw::none) {
    return Table::result();
  } else if constexpr (found.flaw == action_flaw::call_fails) {
    constexpr index_for<Act, signed_permutation<N>> x{found.x};
    constexpr const auto& p = table<N, Order>[found.p];
    return failed_call<detail::called_with<shown<p>, takes<found.x>>(Act{}, p, x),
                       any_action_result>::result;
  } else {
    return decltype(report_for<N, Order, found>())::type::result;
  }
}
TWISTED_DETAIL_END_NARROWING

}  // namespace twisted::detail
