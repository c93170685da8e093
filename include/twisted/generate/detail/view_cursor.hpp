#pragma once

// The cursor behind view's iterators. A jump only notes the index, so iterator arithmetic is
// constant time; the work is done by whatever reads or steps next.

#include <twisted/generate/detail/blocks/sequence.hpp>
#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted::detail {

// Carries a block along, and shuffles an entry out of it when asked. In an order that has no
// blocks, a walker stands for a sequence of blocks of one entry.
template <std::size_t N, order Order>
class view_cursor {
  static constexpr bool by_blocks = steps_by_blocks<N, Order>;

 public:
  constexpr view_cursor() = default;
  constexpr explicit view_cursor(std::int64_t index) : index_{index} {}

  [[nodiscard]] constexpr std::int64_t index() const noexcept { return index_; }

  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr entry_t<N, Order> get() const {
    if constexpr (by_blocks) {
      if (!std::is_constant_evaluated()) {
        const shuffled_words words =
            TWISTED_DETAIL_LIKELY(index_ < ready_until_)
                ? shuffle(blocks_.labels(),
                          blocks_.slots(static_cast<std::size_t>(index_ - first_)))
                : __builtin_bit_cast(shuffled_words, look_up_words());
        return entry_from<N>(words);
      }
    }
    return look_up();
  }

  constexpr void step_forward() {
    if constexpr (by_blocks) {
      if (++index_ >= ready_until_) [[unlikely]] {
        catch_up();
      }
    } else if (first_ == index_++ && blocks_.next()) {
      ++first_;
    } else {
      catch_up();
    }
  }

  constexpr void step_back() {
    place(index_ - 1);
    if (index_ >= ready_until_) catch_up();
  }

  constexpr void jump(std::int64_t index) noexcept
    requires unrankable<Order>
  {
    place(index);
  }

 private:
  [[nodiscard]] constexpr bool shuffles() const noexcept {
    if constexpr (by_blocks) return blocks_.shuffles();
    return false;
  }

  [[nodiscard]] constexpr std::int64_t entries() const noexcept {
    if constexpr (by_blocks) return static_cast<std::int64_t>(blocks_.entries());
    return 1;
  }

  constexpr void place(std::int64_t index) noexcept {
    index_ = index;
    ready_until_ = shuffles() && index >= first_ ? first_ + entries() : 0;
  }

  [[nodiscard]] TWISTED_DETAIL_NOINLINE std::array<std::uint64_t, 2> look_up_words() const {
    std::array<std::uint64_t, 2> words{};
    copy_bytes<N>(words.data(), look_up().data());
    return words;
  }

  [[nodiscard]] constexpr entry_t<N, Order> look_up() const {
    if constexpr (unrankable<Order>) {
      if (index_ != first_ || shuffles()) return unrank<N, Order>(index_);
    }
    if constexpr (by_blocks) {
      return blocks_.base().current();
    } else {
      return blocks_.current();
    }
  }

  TWISTED_DETAIL_NOINLINE constexpr void catch_up() {
    const auto position = static_cast<std::uint64_t>(index_);
    if (position >= count_of<N, Order>) return;
    if (index_ == first_ + entries()) {
      blocks_.template step<way::forwards>();
      first_ = index_;
    } else if (undoable<Order> && index_ == first_ - 1) {
      blocks_.template step<(undoable<Order> ? way::backwards : way::forwards)>();
      first_ -= entries();
    } else if constexpr (by_blocks) {
      first_ = index_ - static_cast<std::int64_t>(blocks_.seek(position));
    } else if constexpr (unrankable<Order>) {
      if (first_ != index_) blocks_.seek(position);
      first_ = index_;
    }
    place(index_);
  }

  std::conditional_t<by_blocks, block_sequence<N, Order>, walker<N, Order>> blocks_{N};
  std::int64_t index_ = 0;
  std::int64_t first_ = 0;  // the rank at which the block begins
  // A shuffle serves the indices below this; 0 while the index lies before the block.
  std::int64_t ready_until_ = shuffles() ? entries() : 0;
};

}  // namespace twisted::detail
