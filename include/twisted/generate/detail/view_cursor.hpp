#pragma once

// The cursor behind the iterators of `view`. A jump only records the new index, so iterator
// arithmetic takes constant time. The work is left to whatever reads or steps next.

#include <twisted/generate/detail/blocks/sequence.hpp>
#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted::detail {

// Keeps a current block, and shuffles an entry out of it when asked. For an index outside that
// block it unranks instead. In an order without blocks, a walker acts as a block of one entry.
template <std::size_t N, order Order>
class view_cursor {
  static constexpr bool by_blocks = steps_by_blocks<N, Order>;

 public:
  constexpr view_cursor() = default;
  constexpr explicit view_cursor(std::int64_t index) : index_{index} {}

  [[nodiscard]] constexpr std::int64_t index() const noexcept { return index_; }

  [[nodiscard]] TWISTED_DETAIL_INLINE constexpr entry_t<N, Order> get() const {
    if constexpr (by_blocks && !on_device) {
      if (!std::is_constant_evaluated()) {
        const word_pair words =
            TWISTED_DETAIL_LIKELY(index_ < ready_until_)
                ? shuffle(blocks_.labels(),
                          blocks_.slots(static_cast<std::size_t>(index_ - first_)))
                : __builtin_bit_cast(word_pair, look_up_words());
        return entry_from<N>(words);
      }
    }
    return look_up();
  }

  constexpr void step_forward() {
    if constexpr (by_blocks) {
      ++index_;
      if (index_ >= ready_until_) [[unlikely]] {
        catch_up();
      }
    } else {
      const bool walker_is_here = first_ == index_;
      ++index_;
      if (walker_is_here && blocks_.next()) {
        ++first_;
      } else {
        catch_up();
      }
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

  // Sets the index, without moving the block.
  constexpr void place(std::int64_t index) noexcept {
    index_ = index;
    ready_until_ = shuffles() && index >= first_ ? first_ + entries() : 0;
  }

  // look_up(), with its result in the form that a shuffle gives.
  [[nodiscard]] TWISTED_DETAIL_NOINLINE std::array<std::uint64_t, 2> look_up_words() const {
    std::array<std::uint64_t, 2> words{};
    copy_bytes<N>(words.data(), look_up().data());
    return words;
  }

  // The entry at the index, where a shuffle cannot give it.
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

  // Moves to the block that holds the index: by one step if that is a neighbour, or else by a seek.
  TWISTED_DETAIL_NOINLINE constexpr void catch_up() {
    const auto position = static_cast<std::uint64_t>(index_);
    if (position >= count_of<N, Order>) return;
    if (index_ == first_ + entries()) {
      blocks_.template step<way::forwards>();
      first_ = index_;
    } else if (undoable<Order> && index_ == first_ - 1) {
      if constexpr (undoable<Order>) blocks_.template step<way::backwards>();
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
  // A shuffle can give the entry if the index is below this. It is 0 if the index is before the
  // block, so that one comparison tests both ends.
  std::int64_t ready_until_ = shuffles() ? entries() : 0;
};

}  // namespace twisted::detail
