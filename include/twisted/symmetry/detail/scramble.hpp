#pragma once

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// A hash of a word, which also serves as a small random number generator. Each round folds the high
// bits down and multiplies by an odd constant, which spreads them up again. No two words have the
// same hash, because both steps can be undone.
constexpr std::uint32_t scrambled(std::uint32_t word) noexcept {
  constexpr std::uint32_t first_multiplier = 0x2C1B3C6DU;
  constexpr std::uint32_t second_multiplier = 0x297A2D39U;
  word = (word ^ (word >> 15U)) * first_multiplier;
  return (word ^ (word >> 12U)) * second_multiplier;
}

}  // namespace twisted::detail
