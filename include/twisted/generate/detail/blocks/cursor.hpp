#pragma once

// What stepping_cursor is, for an order that has blocks.

#include <twisted/generate/detail/blocks/walker.hpp>

namespace twisted::detail {

// Carries a block along, and shuffles an entry out of it when asked.
template <std::size_t N, order Order>
class block_cursor {
 public:
  constexpr block_cursor() = default;
  constexpr explicit block_cursor(std::int64_t index) : index_{index} {}

  [[nodiscard]] constexpr std::int64_t index() const noexcept { return index_; }

  [[nodiscard, gnu::always_inline]] constexpr signed_permutation<N> get() const {
    if (std::is_constant_evaluated()) return look_up();
    const shuffled_words words =
        __builtin_expect(index_ < ready_until_, 1)
            ? shuffle(blocks_.labels(), blocks_.slots(static_cast<std::size_t>(index_ - first_)))
            : __builtin_bit_cast(shuffled_words, look_up_words());
    return entry_from<N>(words, std::make_index_sequence<N>{});
  }

  constexpr void step_forward() {
    if (++index_ >= ready_until_) [[unlikely]] {
      catch_up();
    }
  }

  constexpr void step_back() {
    jump(index_ - 1);
    if (index_ >= ready_until_) catch_up();
  }

  constexpr void jump(std::int64_t index) noexcept {
    index_ = index;
    ready_until_ = blocks_.shuffles() && index >= first_ ? first_ + entries() : 0;
  }

 private:
  [[nodiscard]] constexpr std::int64_t entries() const noexcept {
    return static_cast<std::int64_t>(blocks_.entries());
  }

  [[nodiscard, gnu::noinline]] std::array<std::uint64_t, 2> look_up_words() const {
    std::array<std::uint64_t, 2> words{};
    __builtin_memcpy(words.data(), look_up().data(), N);
    return words;
  }

  [[nodiscard]] constexpr signed_permutation<N> look_up() const {
    return index_ == first_ && !blocks_.shuffles() ? blocks_.base().current()
                                                   : unrank<N, Order>(index_);
  }

  [[gnu::noinline]] constexpr void catch_up() {
    const auto position = static_cast<std::uint64_t>(index_);
    if (position >= count_of<N, Order>) return;
    if (index_ == first_ + entries()) {
      blocks_.template step<way::forwards>();
      first_ = index_;
    } else if (index_ == first_ - 1) {
      blocks_.template step<way::backwards>();
      first_ -= entries();
    } else {
      first_ = index_ - static_cast<std::int64_t>(blocks_.seek(position));
    }
    jump(index_);
  }

  block_walker<N, Order> blocks_{N};
  std::int64_t index_ = 0;
  std::int64_t first_ = 0;  // the rank at which the block begins
  // A shuffle serves the indices below this; 0 while the index lies before the block.
  std::int64_t ready_until_ = blocks_.shuffles() ? entries() : 0;
};

}  // namespace twisted::detail
