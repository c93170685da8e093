#pragma once

#include <twisted/generate/detail/ranks/digits.hpp>

namespace twisted::detail {

// Keeps the Gray digits for an order that sets `reads_digit`, so that its step can be told in
// constant time what value the moving digit had. For any other order it is empty.
template <std::size_t N, order Order>
struct moved_digits {};

template <std::size_t N, order Order>
  requires reads_its_digit<Order>
struct moved_digits<N, Order> {
  digit_buffer<N, Order> gray{};

  // Records the step for term j, and returns the value that digit |j| has before the forward step.
  template <way Way>
  constexpr int follow(int j, const bases_of<Order>& bases) {
    const std::size_t place = magnitude(j) - 1;
    const int delta = j > 0 ? 1 : -1;
    const int before = Way == way::forwards ? gray[place] : gray[place] - delta;
    gray[place] = Way == way::forwards ? before + delta : before;
    // An unsigned order wants the counting digit, which rises while the Gray digit falls.
    return Order::signed_ruler || j > 0 ? before : bases[place] - 1 - before;
  }

  constexpr void seek(const digit_buffer<N, Order>& counter, const bases_of<Order>& bases) {
    gray = counter;
    reflect(numeral::gray, bases, gray.data());
  }
};

}  // namespace twisted::detail
