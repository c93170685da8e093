// The fastest single constexpr loop that we could write: built-in arrays and no calls in the step.
#include <array>

#include "../papers_step.hpp"

constexpr std::size_t entries(std::size_t n) { return n == 0 ? 1 : 2 * n * entries(n - 1); }

inline constexpr auto computed = [] {
  std::array<std::array<std::int8_t, SYMBOLS>, entries(SYMBOLS)> made{};
  auto* out = made.data();
  auto store = [&out](const std::int8_t* entry, std::size_t size) {
    std::int8_t* const symbols = out++->data();
    for (std::size_t i = 0; i < size; ++i) symbols[i] = entry[i];
  };
  baseline::papers_step<SYMBOLS>(store);
  return made;
}();

const void* table() { return &computed; }
