#pragma once

// Jobs that read or write a setting at run time, for any element type T and any small N. job.cpp
// runs them.

#include <functional>

#include <twisted/twisted.hpp>

namespace jobs {

// Up to 48 permutations, from all over the order.
template <std::size_t N>
struct some_settings {
  using setting = twisted::signed_permutation<N>;
  static constexpr int cases = N < 3 ? 2 * N * N : 48;

  static constexpr const setting& numbered(int k) {
    return twisted::table<N>[static_cast<std::size_t>(N < 4 ? k : 7 * k)];
  }
};

// The result is two registers, with two bits for each source and one for each sign.
template <std::size_t N>
struct write_registers : some_settings<N> {
  using input = twisted::signed_permutation<N>;
  using output = std::array<std::uint8_t, 2>;

  static void prepare(input& p, int k) {
    auto* const to = reinterpret_cast<std::int8_t*>(&p);  // An assignment would link memcpy.
    for (std::size_t i = 0; i != N; ++i) to[i] = write_registers::numbered(k)[i];
  }

  static void ours(const input& p, output& out, int /*k*/) {
    const auto parts = twisted::to_sign_mask(p);
    unsigned sources = 0;
    for (std::size_t i = 0; i != N; ++i) sources |= unsigned{parts.indices[i]} << (2 * i);
    out = {static_cast<std::uint8_t>(sources), static_cast<std::uint8_t>(parts.sign_mask)};
  }
  static void by_hand(const input& p, output& out, int /*k*/) {
    unsigned sources = 0;
    unsigned signs = 0;
    for (std::size_t i = 0; i != N; ++i) {
      const int a = p[i];
      sources |= static_cast<unsigned>(a < 0 ? ~a : a - 1) << (2 * i);
      if (a < 0) signs |= 1U << i;
    }
    out = {static_cast<std::uint8_t>(sources), static_cast<std::uint8_t>(signs)};
  }
};

// An element that is not a number.
struct range {
  std::int16_t low, high;
};

template <class T, std::size_t N>
struct ignore_signs : some_settings<N> {
  using input = std::array<T, N>;
  using output = input;

  static void ours(const input& in, output& out, int k) {
    out = twisted::apply(ignore_signs::numbered(k), in, std::identity{});
  }
  static void by_hand(const input& in, output& out, int k) {
    const std::int8_t* const signed_axes = ignore_signs::numbered(k).data();
    const T* const from = in.data();
    for (std::size_t i = 0; i != N; ++i) {
      const int a = signed_axes[i];
      out[i] = from[(a < 0 ? -a : a) - 1];
    }
  }
};

// The setting changes only if the input is valid. Every eighth input is not.
template <std::size_t N>
struct read_setting : some_settings<N> {
  struct output {
    twisted::signed_permutation<N> setting;
    bool valid = false;
  };
};

template <class T, std::size_t N>
struct read_symbols : read_setting<N> {
  using input = std::array<T, N>;
  using output = typename read_setting<N>::output;

  static void prepare(input& in, int k) {
    for (std::size_t i = 0; i != N; ++i) in[i] = static_cast<T>(read_symbols::numbered(k)[i]);
    if (k % 8 == 7) in[N - 1] = k % 16 == 7 ? T{0} : in[0];
  }

  static void ours(const input& in, output& out, int /*k*/) {
    const auto read = twisted::from_symbols(in);
    out.valid = read.has_value();
    if (read) out.setting = *read;
  }
  static void by_hand(const input& in, output& out, int /*k*/) {
    out.valid = false;
    unsigned seen = 0;
    for (const T a : in) {
      if (a < -T{N} || a > T{N}) return;
      seen |= 1U << (a < 0 ? -a : a);
    }
    if (seen != (2U << N) - 2) return;
    auto* const to = reinterpret_cast<std::int8_t*>(&out.setting);
    for (std::size_t i = 0; i != N; ++i) to[i] = static_cast<std::int8_t>(in[i]);
    out.valid = true;
  }
};

template <class T, std::size_t N>
struct read_matrix : read_setting<N> {
  using input = std::array<T, N * N>;
  using output = typename read_setting<N>::output;

  static void prepare(input& in, int k) {
    for (std::size_t row = 0; row != N; ++row) {
      const int a = read_matrix::numbered(k)[row];
      for (std::size_t column = 0; column != N; ++column) {
        const int axis = static_cast<int>(column) + 1;
        in[row * N + column] = static_cast<T>(int{a == axis} - int{a == -axis});
      }
    }
    if (k % 8 == 7) in[N * N - 1] = static_cast<T>(k / 8 % 3);
  }

  static void ours(const input& in, output& out, int /*k*/) {
    const auto read = twisted::from_matrix(in);
    out.valid = read.has_value();
    if (read) out.setting = *read;
  }
  static void by_hand(const input& in, output& out, int /*k*/) {
    out.valid = false;
    std::int8_t symbols[N];
    unsigned seen = 0;
    const T* element = in.data();
    for (std::int8_t& symbol : symbols) {
      int found = 0;
      for (int axis = 1; axis <= int{N}; ++axis) {
        const T value = *element++;
        if (value == 0) continue;
        if (found != 0 || (value != 1 && value != -1)) return;
        found = value > 0 ? axis : -axis;
        seen |= 1U << axis;
      }
      if (found == 0) return;
      symbol = static_cast<std::int8_t>(found);
    }
    if (seen != (2U << N) - 2) return;
    auto* const to = reinterpret_cast<std::int8_t*>(&out.setting);
    for (std::size_t i = 0; i != N; ++i) to[i] = symbols[i];
    out.valid = true;
  }
};

}  // namespace jobs
