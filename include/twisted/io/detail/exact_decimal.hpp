#pragma once

// Writes a floating-point number so that every C compiler reads back the same one.
//
// The shortest decimal that identifies a number may lie very near the midpoint between it and its
// neighbour. C allows a compiler to round a literal to a wider type first, as those for the x87 do.
// That can move it onto the midpoint, and the second rounding may then go the wrong way. Such a
// number is written with more digits, which keep it well away from the midpoint.

#include <charconv>
#include <cmath>
#include <string>

#include <twisted/core/detail/floating.hpp>
#include <twisted/platform/builtins.hpp>

namespace twisted::detail {

template <class T, class... Format>
  requires std::is_arithmetic_v<T>
std::string printed(T value, Format... format) {
  char text[32]{};  // enough for a sign, 19 digits, a point and an exponent
  return {text, std::to_chars(text, text + sizeof text, value, format...).ptr};
}

// A positive number with 19 significant digits, which is as many as fit in 64 bits.
struct wide_decimal {
  static constexpr int length = 19;

  // Reads scientific notation. For example, 2.5e+01 has the digits 2500000000000000000.
  explicit wide_decimal(const std::string& text)
      : exponent{std::stoi(text.substr(text.find('e') + 1))} {
    std::string mantissa = text.substr(0, text.find('e'));
    std::erase(mantissa, '.');
    mantissa.resize(length, '0');
    digits = std::stoull(mantissa);
  }

  std::uint64_t digits;
  int exponent;
};

// Whether the shortest decimal for a positive number is nearly half a gap away from it.
template <std::floating_point T>
bool is_near_a_midpoint(T value) {
  constexpr auto scientific = std::chars_format::scientific;
  const wide_decimal exact{printed(value, scientific, wide_decimal::length - 1)};
  wide_decimal shortest{printed(value, scientific)};
  if (shortest.exponent != exact.exponent) shortest.digits *= 10;  // as 1e+23 is for 9.99...e+22

  // Both are in units of the last of those digits. `exact` was rounded, so 1 is added.
  const std::uint64_t distance =
      1 + (shortest.digits > exact.digits ? shortest.digits - exact.digits
                                          : exact.digits - shortest.digits);
  const T relative_gap = (value - std::nextafter(value, T{0})) / value;
  const double gap = static_cast<double>(relative_gap) * static_cast<double>(exact.digits);
  // The x87 has 11 more bits than a double, so its rounding moves a number by at most gap / 4096.
  constexpr double safe_share = 0.499;
  return static_cast<double>(distance) > safe_share * gap;
}

// Under -ffast-math the processor takes a subnormal number for zero, and so does std::to_chars.
// This writes such a number from its bits instead, as a multiple of the least one. For example,
// 1e-40f is 0x116c2.0p-149. For any other number it returns nothing.
template <std::floating_point T>
std::string flushed_subnormal(T value) {
  using limits = std::numeric_limits<T>;
  using word = word_for<T>;
  const word bits = opaque(__builtin_bit_cast(word, value));
  const word multiple = bits & all_but_sign<T>;
  const volatile T as_the_processor_sees_it = value;
  if (multiple == 0 || as_the_processor_sees_it != 0) return {};
  std::string text = bits == multiple ? "0x" : "-0x";
  text.append(printed(multiple, 16)).append(".0p");
  return text.append(std::to_string(limits::min_exponent - limits::digits));
}

template <std::floating_point T>
std::string exact_decimal(T value) {
  if (std::string text = flushed_subnormal(value); !text.empty()) return text;
  if (value == 0 || !is_near_a_midpoint(std::fabs(value))) return printed(value);
  return printed(value, std::chars_format::general, std::numeric_limits<T>::max_digits10);
}

}  // namespace twisted::detail
