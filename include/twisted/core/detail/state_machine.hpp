#pragma once

// Runs a long computation in pieces (see pieces.hpp), where only its final state is wanted. Each
// piece copies the state that the one before left, and advances the copy.

#include <twisted/core/detail/pieces.hpp>

namespace twisted::detail {

// A default-constructed Machine is at its start. advance() does as much work as one constant
// evaluation can afford, and finished() becomes true within `most_pieces` calls of it.
template <class Machine>
concept state_machine = requires(Machine& machine) {
  machine.advance();
  { machine.finished() } -> std::same_as<bool>;
  { Machine::most_pieces } -> std::convertible_to<std::size_t>;
};

template <state_machine Machine>
consteval Machine advanced(Machine machine) {
  machine.advance();
  return machine;
}

template <state_machine Machine, std::size_t Piece>
constexpr Machine start_of();

// NOLINTBEGIN(bugprone-throwing-static-initialization): it is used only if it is a constant
template <state_machine Machine, std::size_t Piece>
inline TWISTED_DETAIL_QUIET_CONSTANT(Machine)
    state_after = detail::advanced(detail::start_of<Machine, Piece>());
// NOLINTEND(bugprone-throwing-static-initialization)

template <state_machine Machine, std::size_t Piece>
constexpr Machine start_of() {
  if constexpr (Piece == 0) {
    return {};
  } else {
    return state_after<Machine, Piece - 1>;
  }
}

// Whether the piece is a constant, and its finished() returns `Finished`.
template <class Machine, std::size_t Piece, bool Finished>
concept piece_ends =
    (!TWISTED_DETAIL_REMEMBERS_CALLS || requires {
      typename std::bool_constant<detail::advanced(detail::start_of<Machine, Piece>()).finished()>;
    }) && requires {
      typename std::enable_if_t<state_after<Machine, Piece>.finished() == Finished>;
    };

template <state_machine Machine>
struct running {
  template <std::size_t Piece>
  using continues = std::bool_constant<piece_ends<Machine, Piece, false>>;
};

// The piece in which the machine finishes, or the first piece that is not a constant.
template <state_machine Machine>
inline constexpr std::size_t final_piece =
    first_failing<running<Machine>::template continues, 0, Machine::most_pieces>();

// False if a piece is not a constant. A machine that calls a user's code needs this test before
// its final state is read.
template <state_machine Machine>
inline constexpr bool runs_to_the_end = piece_ends<Machine, final_piece<Machine>, true>;

template <state_machine Machine>
inline constexpr const Machine& final_state = state_after<Machine, final_piece<Machine>>;

}  // namespace twisted::detail
