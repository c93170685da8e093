#pragma once

#include <twisted/core/negate.hpp>
#include <twisted/generate/detail/blocks/processor.hpp>

namespace twisted::detail {

// Writes the negatives of two numbers to at[0] and at[1]. A loop of 2-twists is bound by its
// stores, so floating numbers take one vector store.
template <class T, class Negate>
  requires std::is_arithmetic_v<T>
[[gnu::always_inline]] constexpr void store_negated(T* at, T first, T second, Negate& negation) {
#if defined(TWISTED_DETAIL_X86_64)
  if constexpr ((std::same_as<T, double> || std::same_as<T, float>) &&
                std::same_as<Negate, negate_function>) {
    if (!__builtin_is_constant_evaluated()) {
      using lanes [[gnu::vector_size(16)]] = T;
      // Or the compiler would fetch both with one load, which waits for two earlier stores.
      __asm__("" : "+x"(first));
      __asm__("" : "+x"(second));
      lanes pair{first, second};
      __asm__("" : "+x"(pair));
      pair = -pair;
      __builtin_memcpy(at, &pair, 2 * sizeof(T));
      return;
    }
  }
#endif
  at[0] = detail::negated(first, negation);
  at[1] = detail::negated(second, negation);
}

}  // namespace twisted::detail
