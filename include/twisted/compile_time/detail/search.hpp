#pragma once

// Tries a predicate on the cases of cases.hpp, in pieces. Each piece's result is a template
// argument: one that is not constant merely drops an overload, so a predicate that works only at
// run time is no error until a constant is demanded of it.

#include <twisted/compile_time/detail/cases.hpp>
#include <twisted/compile_time/pieces.hpp>

namespace twisted::detail {

enum class tally_of : std::uint8_t { all_that_hold, those_before_a_failure };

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

// Run in the open, a piece makes the compiler say what is not constant, with `remedy` in its trace.
// GCC remembers calls, and so may get through what was over budget before.
template <class Trial>
constexpr std::size_t explain(const char* remedy) {
  return require(Trial::run(last_piece<Trial>) == not_constant, remedy), 0;
}

// How many cases a constant evaluation walks where there are too many for pieces.
inline constexpr std::uint64_t walk_limit = 1024;

template <class Cases, tally_of Kind>
constexpr std::uint64_t tally_by_walking(auto& predicate, auto& on_failure, const char* /*trace*/) {
  std::uint64_t tally = 0;
  std::uint64_t walked = 0;
  Cases::walk([&](const auto&... parts) {
    if (!Cases::in_reach && std::is_constant_evaluated() && ++walked > walk_limit) return false;
    if (predicate(parts...)) return ++tally, true;
    on_failure(parts...);
    return Kind == tally_of::all_that_hold;
  });
  require(walked <= walk_limit,
          "twisted: n is past the limit for a proof in a constant expression (65,536 entries, "
          "or 512 for pairs)");
  return tally;
}

// The tally, at compile time or at run time. on_failure(case) is called if a case does not hold.
template <class Cases, tally_of Kind, std::size_t Calls, class Predicate>
constexpr std::uint64_t tally(Predicate& predicate, auto on_failure) {
  if constexpr (Cases::in_reach && Cases::size == 0) {
    return 0;
  } else if constexpr (Cases::in_reach && stateless<Predicate>) {
    using tried = trial<Cases, Predicate, Calls, Kind>;
    if (std::is_constant_evaluated()) {
      if constexpr (whole_tally<tried> == not_constant) {
        return explain<tried>(
            "twisted: the callable does not compile, outran the compiler's budget, or is not "
            "constant; "
            "only for a budget, pass twisted::pieces_of<K> after it, with fewer calls K to a "
            "piece");
      } else {
        if (Kind == tally_of::those_before_a_failure && whole_tally<tried> != Cases::size) {
          auto report = [&](const auto&... parts) { return on_failure(parts...), false; };
          typename Cases::reader{}.holds(report, whole_tally<tried>);
        }
        return whole_tally<tried>;
      }
    }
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
