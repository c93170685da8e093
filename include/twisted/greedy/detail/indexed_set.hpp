#pragma once

// A list of distinct values with a hash index, which works in a constant expression. The standard
// containers would not: std::unordered_set never does, and std::vector only from GCC 12.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// The little of std::vector that is needed.
template <std::semiregular T>
class growing_array {
 public:
  constexpr growing_array() = default;
  constexpr explicit growing_array(std::size_t size)
      : data_{new T[size]{}}, size_{size}, capacity_{size} {}

  constexpr growing_array(const growing_array& other) : growing_array{other.size_} {
    for (std::size_t i = 0; i < size_; ++i) data_[i] = other.data_[i];
  }
  constexpr growing_array(growing_array&& other) noexcept { swap(other); }
  constexpr growing_array& operator=(growing_array other) noexcept {
    swap(other);
    return *this;
  }
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDelete): it misreads the copy-and-swap above
  constexpr ~growing_array() { delete[] data_; }

  [[nodiscard]] constexpr T* data() noexcept { return data_; }
  [[nodiscard]] constexpr const T* data() const noexcept { return data_; }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }

  constexpr void push_back(T value) {
    if (size_ == capacity_) {
      growing_array larger{2 * size_ + 16};
      for (std::size_t i = 0; i < size_; ++i) larger.data_[i] = std::move(data_[i]);
      larger.size_ = size_;
      swap(larger);
    }
    data_[size_++] = std::move(value);
  }

 private:
  constexpr void swap(growing_array& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

template <std::regular T, std::invocable<const T&> Hash>
class indexed_set {
 public:
  constexpr explicit indexed_set(Hash hash) : hash_{std::move(hash)} {}

  [[nodiscard]] constexpr bool contains(const T& value) { return slot_for(value) != 0; }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return values_.size(); }
  [[nodiscard]] constexpr const T& back() const noexcept { return values_.data()[size() - 1]; }
  [[nodiscard]] constexpr growing_array<T> release() noexcept { return std::move(values_); }

  // `value` must be new.
  constexpr void push_back(T value) {
    values_.push_back(std::move(value));
    std::size_t unindexed = size() - 1;
    if (2 * size() > slots_.size()) {  // More than half full, so index everything again.
      slots_ = growing_array<std::size_t>{4 * slots_.size()};
      unindexed = 0;
    }
    for (; unindexed < size(); ++unindexed) slot_for(values_.data()[unindexed]) = unindexed + 1;
  }

 private:
  // The slot that holds `value`, or the empty one where it belongs. This is open addressing: a slot
  // holds an index plus one, or 0 if it is empty. The number of slots is a power of two.
  constexpr std::size_t& slot_for(const T& value) {
    std::size_t* const slots = slots_.data();
    const T* const values = values_.data();
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = static_cast<std::size_t>(hash_(value)) & mask;
    while (slots[at] != 0 && !(values[slots[at] - 1] == value)) at = (at + 1) & mask;
    return slots[at];
  }

  Hash hash_;
  growing_array<T> values_;
  growing_array<std::size_t> slots_{64};
};

}  // namespace twisted::detail
