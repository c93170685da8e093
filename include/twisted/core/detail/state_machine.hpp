#pragma once

// Runs a computation whose length is not known in advance. Its pieces are those of tabulate.hpp:
// each copies the state that the one before left, and advances the copy.

#include <twisted/core/detail/tabulate.hpp>

namespace twisted::detail {

// A value_source whose `size` is only a bound. It has no more to give once finished() is true.
template <class Source>
concept open_ended_source = value_source<Source> && requires(const Source& source) {
  { source.finished() } -> std::same_as<bool>;
};

template <class Source, std::size_t Piece>
concept leaves_work = piece_is_constant<Source, Piece> && !piece_of<Source, Piece>.rest.finished();

template <open_ended_source Source>
struct running {
  template <std::size_t Piece>
  using continues = std::bool_constant<leaves_work<Source, Piece>>;
};

// The piece in which the source finishes, or the first piece that is not a constant.
template <open_ended_source Source>
inline constexpr std::size_t last_piece_of =
    first_failing<running<Source>::template continues, 0, pieces_in<Source>>();

// A computation of which only the final state is wanted. A default-constructed Machine is at its
// start. advance() does as much work as one constant evaluation can afford, and finished() becomes
// true within `most_pieces` calls of it.
template <class Machine>
concept state_machine = requires(Machine& machine) {
  machine.advance();
  { machine.finished() } -> std::same_as<bool>;
  { Machine::most_pieces } -> std::convertible_to<std::size_t>;
};

// Makes a source of a machine. Each piece is one call of advance(), and its value means nothing.
template <state_machine Machine>
struct advancing {
  static constexpr std::size_t size = Machine::most_pieces;
  static constexpr std::size_t piece_size = 1;

  Machine machine;

  [[nodiscard]] constexpr bool finished() const noexcept { return machine.finished(); }

  consteval bool next() {
    machine.advance();
    return true;
  }
};

// The machine as the piece finds it.
template <state_machine Machine, std::size_t Piece>
constexpr Machine start_of() {
  return start_of<advancing<Machine>, Piece>().machine;
}

// The piece in which the machine finishes, or the first piece that is not a constant.
template <state_machine Machine>
inline constexpr std::size_t final_piece = last_piece_of<advancing<Machine>>;

// False if a piece is not a constant. A machine that calls a user's code needs this test before
// its final state is read.
template <state_machine Machine>
inline constexpr bool runs_to_the_end = piece_is_constant<advancing<Machine>, final_piece<Machine>>;

template <state_machine Machine>
inline constexpr const Machine& final_state =
    piece_of<advancing<Machine>, final_piece<Machine>>.rest.machine;

}  // namespace twisted::detail
