#pragma once

// Tries a predicate on the cases of cases.hpp, and returns a tally: the number of cases that hold.
//
// At compile time this is done in pieces. Each piece's tally is computed as a default template
// argument, so a piece that is not a constant merely removes an overload. A predicate that works
// only at run time is therefore not an error, unless it is used in a constant expression.

#include <twisted/compile_time/detail/cases.hpp>
#include <twisted/compile_time/detail/failed_call.hpp>

namespace twisted::detail {

// Whether to count every case that holds, or to stop at the first that does not.
enum class tally_of : std::uint8_t { all_that_hold, those_before_a_failure };

// The tally of a piece that could not be evaluated.
inline constexpr std::size_t not_constant = ~std::size_t{0};

template <class Trial, std::size_t Piece, std::size_t Tally = Trial::run(Piece)>
constexpr std::size_t try_piece(int /*preferred*/) noexcept {
  return Tally;
}
template <class Trial, std::size_t Piece>
constexpr std::size_t try_piece(long /*fallback*/) noexcept {
  return not_constant;
}

template <class Trial, std::size_t Piece>
inline constexpr std::size_t piece_tally = try_piece<Trial, Piece>(0);

// One predicate on one kind of case, as piecewise work.
template <class Cases, stateless Predicate, std::size_t Calls, tally_of Kind>
struct trial {
  static constexpr std::size_t size = Cases::size;
  static constexpr std::size_t piece_size = calls_per_piece(Calls, size);

  static constexpr std::size_t run(std::size_t piece) {
    Predicate predicate{};
    typename Cases::reader cases;
    std::size_t tally = 0;
    for (std::size_t k = piece * piece_size, end = smaller(k + piece_size, size); k != end; ++k) {
      if (cases.holds(predicate, k)) {
        ++tally;
      } else if (Kind == tally_of::those_before_a_failure) {
        break;
      }
    }
    return tally;
  }

  // Whether the piece after this one has to be tried.
  template <std::size_t Piece>
  using goes_on =
      std::bool_constant<Kind == tally_of::all_that_hold
                             ? piece_tally<trial, Piece> != not_constant
                             : piece_tally<trial, Piece> == length_of_piece<trial, Piece>>;
};

// The piece at which a trial stops, or no_piece.
template <class Trial>
inline constexpr std::size_t last_piece =
    first_failing<Trial::template goes_on, 0, pieces_in<Trial>>();

// The sum of the tallies up to that piece, or not_constant if that piece is not a constant.
template <class Trial>
inline constexpr std::size_t whole_tally =
    []<std::size_t... Piece>(std::index_sequence<Piece...>) {
      const std::size_t tallies[]{0, piece_tally<Trial, Piece>...};
      if (tallies[sizeof...(Piece)] == not_constant) return not_constant;
      std::size_t sum = 0;
      for (const std::size_t each : tallies) sum += each;
      return sum;
    }(std::make_index_sequence<last_piece<Trial> == no_piece ? pieces_in<Trial>
                                                             : last_piece<Trial> + 1>{});

template <class Cases, class Predicate>
constexpr bool try_case(std::size_t k) {
  Predicate predicate{};
  return typename Cases::reader{}.holds(predicate, k);
}

template <class Cases, class Predicate>
struct trying {
  template <std::size_t K>
  using is_constant =
      std::bool_constant<requires { typename std::bool_constant<try_case<Cases, Predicate>(K)>; }>;
};

// In a trial's failed piece, the first case that fails alone. If none does, the piece's first.
template <class Cases, class Predicate, class Trial>
inline constexpr std::size_t failed_case = [] {
  constexpr std::size_t first = last_piece<Trial> * Trial::piece_size;
  constexpr std::size_t k = first_failing<trying<Cases, Predicate>::template is_constant, first,
                                          length_of_piece<Trial, last_piece<Trial>>>();
  return k == no_piece ? first : k;
}();

template <class Trial>
concept has_failed = !std::is_void_v<Trial> && (whole_tally<Trial> == not_constant);

// What tally() returns. A proof that may also run at run time cannot report a failed piece when it
// is instantiated. So checked() makes the failed call in the user's own evaluation. It is a
// separate step in order to keep our functions out of the compiler's trace.
template <class Cases, class Predicate, class Trial, class Arguments = typename Cases::arguments>
struct answer;

template <class Cases, class Predicate, class Trial, std::size_t... I>
struct answer<Cases, Predicate, Trial, std::index_sequence<I...>> {
  std::uint64_t tally = 0;
  bool all_hold = true;

  [[nodiscard]] constexpr answer checked() const {
    if constexpr (has_failed<Trial>) {
      if (std::is_constant_evaluated()) {
        constexpr std::size_t k = failed_case<Cases, Predicate, Trial>;
        call_for<decltype(Cases::template described<k>())>(k);
        require(false, TWISTED_DETAIL_OVER_BUDGET);
      }
    }
    return *this;
  }

  // This does the job of called_with(), which cannot serve here. That is consteval, as it must be
  // for a consteval function, and so would refuse a predicate that works only at run time.
  template <class Shown>
  static constexpr void call_for(std::size_t k) {
    static_cast<void>(Predicate{}(Cases::template argument<I>(k)...));
  }
};

// Where the cases are out of reach, a constant evaluation still walks this many. That finds an
// early counterexample, and otherwise gives our error before the compiler's own budget runs out.
inline constexpr std::uint64_t walk_limit = 1024;

// The tally, by one plain walk. The last argument is there only to appear in a compiler's trace.
template <class Cases, tally_of Kind>
constexpr std::uint64_t tally_by_walking(auto& predicate, auto& on_failure,
                                         message_text /*trace*/) {
  std::uint64_t tally = 0;
  std::uint64_t walked = 0;
  Cases::walk([&](const auto&... parts) {
    if (!Cases::in_reach && std::is_constant_evaluated()) {
      ++walked;
      if (walked > walk_limit) return false;
    }
    if (predicate(parts...)) {
      ++tally;
      return true;
    }
    on_failure(parts...);
    return Kind == tally_of::all_that_hold;
  });
  require(walked <= walk_limit,
          "twisted: n is past the limit for a proof in a constant expression (65,536 entries, "
          "or 512 for pairs)");
  return tally;
}

// The tally, from the pieces. It is called only in a constant expression.
template <class Cases, tally_of Kind, class Trial>
constexpr std::uint64_t tally_by_pieces(auto& on_failure) {
  if constexpr (whole_tally<Trial> == not_constant) {
    return 0;  // answer::checked() reports it.
  } else {
    if (Kind == tally_of::those_before_a_failure && whole_tally<Trial> != Cases::size) {
      auto report = [&](const auto&... parts) {
        on_failure(parts...);
        return false;
      };
      typename Cases::reader{}.holds(report, whole_tally<Trial>);
    }
    return whole_tally<Trial>;
  }
}

// Holds the trial that splits the work into pieces, or void if there is none.
template <class Cases, class Predicate, std::size_t Calls, tally_of Kind>
auto trial_for() {
  if constexpr (require_truth_value<typename Cases::template result<Predicate>>() &&
                Cases::in_reach && Cases::size != 0 && stateless<Predicate>) {
    return std::type_identity<trial<Cases, Predicate, Calls, Kind>>{};
  } else {
    return std::type_identity<void>{};
  }
}

// Tries the cases, at compile time or at run time. If it stops at a failure, it calls
// on_failure(case).
template <class Cases, tally_of Kind, std::size_t Calls, class Predicate>
constexpr auto tally(Predicate& predicate, auto on_failure) {
  using tried = typename decltype(trial_for<Cases, Predicate, Calls, Kind>())::type;
  answer<Cases, Predicate, tried> found;
  auto note_failure = [&](const auto&... parts) {
    found.all_hold = false;
    on_failure(parts...);
  };
  if constexpr (!std::is_void_v<tried>) {
    if (std::is_constant_evaluated()) {
      found.tally = tally_by_pieces<Cases, Kind, tried>(note_failure);
      return found;
    }
  }
  if constexpr (!Cases::in_reach || Cases::size != 0) {
    found.tally = tally_by_walking<Cases, Kind>(
        predicate, note_failure,
        "twisted: only a lambda that captures nothing can be split into pieces");
  }
  return found;
}

template <class Cases, std::size_t Calls>
constexpr auto try_until_false(auto& predicate) {
  return tally<Cases, tally_of::those_before_a_failure, Calls>(predicate,
                                                               [](const auto&... /*parts*/) {});
}

}  // namespace twisted::detail
