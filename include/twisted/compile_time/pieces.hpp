#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/pieces.hpp>

namespace twisted {
namespace detail {

// 0 leaves the choice to the library.
template <std::size_t Calls = 0>
struct piece_choice {};

// Up to 384 calls each have a whole budget. Beyond 46,080 each keeps a 120th of one, which in Clang
// is some 8,000 steps.
constexpr std::size_t calls_per_piece(std::size_t chosen, std::size_t calls) noexcept {
  return room_for(chosen != 0 ? smaller(chosen, calls) : smaller<std::size_t>(calls / 384, 120));
}

// An argument is never a constant, so a piece makes the callable again from its type.
template <class Callable>
concept stateless = std::is_empty_v<Callable> && std::default_initializable<Callable>;

template <class Callable>
constexpr bool captures_nothing() noexcept {
  static_assert(stateless<Callable> || !std::is_pointer_v<Callable>,
                "twisted: pass a lambda that captures nothing, and call your function from it");
  static_assert(stateless<Callable> || std::is_pointer_v<Callable>,
                "twisted: the callable captures; it must be a lambda that captures nothing, so "
                "write [] and refer to static constexpr variables");
  return stateless<Callable>;
}

template <bool Finished>
constexpr bool pieces_finished() noexcept {
  static_assert(
      Finished,
      "twisted: the callable does not compile, outran the compiler's budget, or is not constant; "
      "only for a budget, pass twisted::pieces_of<K> after it, with fewer calls K to a piece");
  return Finished;
}

}  // namespace detail

/// Passed after a callable, it makes each `Calls` calls an evaluation with a budget of its own.
template <std::size_t Calls>
  requires(Calls > 0)
inline constexpr detail::piece_choice<Calls> pieces_of{};

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
