#pragma once

// Copies of constant arrays, for places that cannot use the array itself.

#include <twisted/platform/device.hpp>
#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// A copy of a value, in which each built-in array has become a std::array.
template <class T>
constexpr auto as_std_array(const T& value) {
  if constexpr (std::is_array_v<T>) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      using element = decltype(detail::as_std_array(value[0]));
      return std::array<element, sizeof...(I)>{detail::as_std_array(value[I])...};
    }(std::make_index_sequence<std::extent_v<T>>{});
  } else {
    return value;
  }
}

// Reads all of an array, and so is a constant expression only if the array is a constant.
template <class Array>
constexpr bool can_be_read(const Array& array) {
  [[maybe_unused]] const auto copy = detail::as_std_array(array);
  return true;
}

// TWISTED_DETAIL_READABLE(constant) is how a constexpr function names a constant that it reads at
// run time. That is the constant itself, except in a CUDA kernel (see platform/device.hpp). Do
// not keep it in a local reference or const pointer: that initialiser is a constant expression.
#if defined(TWISTED_DETAIL_ON_DEVICE)

template <auto& Constant>
inline constexpr auto copy_on_host = detail::as_std_array(Constant);

// The copy takes room on the GPU only if some kernel calls this.
template <auto& Constant>
TWISTED_DETAIL_HOST_AND_DEVICE const auto& copy_on_device() noexcept {
  static constexpr auto copy = copy_on_host<Constant>;
  return copy;
}

template <auto& Constant>
constexpr const auto& readable_copy() noexcept {
  if (__builtin_is_constant_evaluated()) return copy_on_host<Constant>;
  return copy_on_device<Constant>();
}

#define TWISTED_DETAIL_READABLE(...) ::twisted::detail::readable_copy<__VA_ARGS__>()
#else
#define TWISTED_DETAIL_READABLE(...) __VA_ARGS__
#endif

}  // namespace twisted::detail
