#pragma once

#include <twisted/generate/detail/ranks/digits.hpp>

namespace twisted::detail {

// Knows, in constant time, the value that a digit had before it moved. Only for an order that asks.
template <std::size_t N, order Order>
struct moved_digits {};

template <std::size_t N, order Order>
  requires reads_its_digit<Order>
struct moved_digits<N, Order> {
  digit_buffer<N, Order> gray{};

  template <way Way>
  constexpr int follow(int j, const bases_of<Order>& bases) {
    const std::size_t place = magnitude(j) - 1;
    const int delta = j > 0 ? 1 : -1;
    const int before = Way == way::forwards ? gray[place] : gray[place] - delta;
    gray[place] = Way == way::forwards ? before + delta : before;
    // A Gray digit falls while the counting digit rises.
    return Order::signed_ruler || j > 0 ? before : bases[place] - 1 - before;
  }

  constexpr void seek(const digit_buffer<N, Order>& counter, const bases_of<Order>& bases) {
    gray = counter;
    reflect(numeral::gray, bases, gray.data());
  }
};

}  // namespace twisted::detail
