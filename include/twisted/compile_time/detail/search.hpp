#pragma once

// Tries a predicate on the cases of cases.hpp, and returns a tally: the number of cases that hold.
//
// At compile time this is done in pieces. Each piece's tally is computed as a default template
// argument, so a piece that is not a constant merely removes an overload. A predicate that works
// only at run time is therefore not an error, unless it is used in a constant expression.

#include <twisted/compile_time/detail/cases.hpp>
#include <twisted/compile_time/pieces.hpp>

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
    const typename Cases::reader cases;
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

// Runs the failed piece in the caller's own evaluation, so that the compiler says why it is not a
// constant, and shows `remedy` as an argument in its trace. GCC caches calls, so the piece may now
// get through. The require() then fails in its place.
template <class Trial>
constexpr std::size_t explain(const char* remedy) {
  require(Trial::run(last_piece<Trial>) == not_constant, remedy);
  return 0;
}

// Where the cases are out of reach, a constant evaluation still walks this many. That finds an
// early counterexample, and otherwise gives our error before the compiler's own budget runs out.
inline constexpr std::uint64_t walk_limit = 1024;

// The tally, by one plain walk. The last argument is there only to appear in a compiler's trace.
template <class Cases, tally_of Kind>
constexpr std::uint64_t tally_by_walking(auto& predicate, auto& on_failure, const char* /*trace*/) {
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
    return explain<Trial>(TWISTED_DETAIL_NOT_CONSTANT);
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

// The tally, at compile time or at run time. If it stops at a failure, it calls on_failure(case).
template <class Cases, tally_of Kind, std::size_t Calls, class Predicate>
constexpr std::uint64_t tally(Predicate& predicate, auto on_failure) {
  if constexpr (Cases::in_reach && Cases::size == 0) {
    return 0;
  } else if constexpr (Cases::in_reach && stateless<Predicate>) {
    if (std::is_constant_evaluated())
      return tally_by_pieces<Cases, Kind, trial<Cases, Predicate, Calls, Kind>>(on_failure);
  }
  return tally_by_walking<Cases, Kind>(
      predicate, on_failure,
      "twisted: only a lambda that captures nothing can be split into pieces");
}

template <class Cases, std::size_t Calls>
constexpr bool all_hold(auto& predicate) {
  bool holds = true;
  tally<Cases, tally_of::those_before_a_failure, Calls>(
      predicate, [&](const auto&... /*parts*/) { holds = false; });
  return holds;
}

}  // namespace twisted::detail
