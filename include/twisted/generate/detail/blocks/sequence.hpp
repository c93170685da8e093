#pragma once

#include <twisted/generate/detail/blocks/pattern.hpp>

namespace twisted::detail {

// Walks an order one block at a time (see pattern.hpp). It holds the base of the current block, and
// its users keep their own offset within that block. Where blocks cannot be used, as in a constant
// expression, each block has one entry, which is the base itself.
template <std::size_t N, order Order>
class block_sequence {
 public:
  constexpr explicit block_sequence(std::size_t n = N)
      : block_sequence{n, pattern_for<N, Order>(n)} {}

  constexpr block_sequence(std::size_t n, const block_pattern<Order>* pattern)
      : pattern_{pattern}, base_{n, frozen_digits()} {
    if (!shuffles()) return;
    entries_ = pattern_->entries;
    reading_ = &pattern_->forwards;
  }

  [[nodiscard]] constexpr bool shuffles() const noexcept {
    if constexpr (on_device) {
      require(pattern_ == nullptr, "twisted: a kernel cannot use a generator that the host made");
    }
    return pattern_ != nullptr;
  }
  [[nodiscard]] constexpr std::size_t entries() const noexcept { return entries_; }
  [[nodiscard]] constexpr const auto& base() const noexcept { return base_; }
  [[nodiscard]] constexpr auto& base() noexcept { return base_; }

  // Goes to the block that holds `position`, and returns its offset there.
  constexpr std::size_t seek(std::uint64_t position) {
    const std::uint64_t block = position / entries_;
    base_.seek(block, frozen_digits());
    if (shuffles()) reading_ = block % 2 == 0 ? &pattern_->forwards : pattern_->forwards.reversed;
    return static_cast<std::size_t>(position % entries_);
  }

  // Moves to the next or the previous block. Returns false if there is none.
  template <way Way>
  constexpr bool step() {
    if constexpr (is_sweeping_order<Order>) {
      // The largest symbols sweep past the others, and leave them in the same relative order. So a
      // slower digit's move can be made on the base itself, and can be undone there.
      if (!base_.template step<Way>()) return false;
      if (shuffles()) reading_ = reading_->reversed;
    } else {
      // The order's step has to be made on the block's last entry, and gives the first entry of the
      // next block. A block that is read forwards starts at its base, and one that is read
      // backwards ends there. So the other end has to be converted to or from the base.
      static_assert(Way == way::forwards);
      if (reading_ == &pattern_->forwards) relabel(slots(entries_ - 1));
      if (!base_.next()) return false;
      reading_ = reading_->reversed;
      if (reading_ == &pattern_->backwards) relabel(pattern_->forwards.back_from_end);
    }
    return true;
  }

  // The move between the two blocks that step<Way>() has just crossed. It is the move that was made
  // on the base, shifted to where those symbols stand at the end of the earlier block.
  template <way Way>
  [[nodiscard]] constexpr move_t<Order> crossing() const noexcept {
    move_t<Order> move = base_.last_move();
    if (shuffles()) {
      const auto* const earlier = Way == way::forwards ? reading_->reversed : reading_;
      move.position = earlier->back_from_end[move.position] % negative_slot;
    }
    return move;
  }

  // The remaining members may be called only if shuffles() is true.

  [[nodiscard]] const move_t<Order>* moves() const noexcept { return reading_->moves; }

  // The pattern for the entry at `offset`. Sixteen slots can be read, of which the first n count.
  [[nodiscard]] const std::uint8_t* slots(std::size_t offset) const noexcept {
    return reading_->slots + offset * base_.size();
  }

  // Sixteen bytes that begin with the base. They are read in place, because a copy made just after
  // a step would have to wait for that step's stores.
  [[nodiscard]] const std::int8_t* labels() const noexcept { return base_.bytes(); }

  // Writes exactly `count` entries from `offset` on, all of them in this block.
  void write(kernel chosen, std::size_t offset, std::size_t count,
             std::int8_t* out) const noexcept {
    const std::size_t bytes = count * base_.size();
    const kernel able = bytes >= vector_bytes ? chosen : kernel_plain;
    able(labels(), slots(offset), out, bytes);
  }

 private:
  void relabel(const std::uint8_t* pattern) {
    base_.rewrite([&](void* entry) { shuffle_into(entry, labels(), pattern); });
  }

  [[nodiscard]] constexpr std::size_t frozen_digits() const noexcept {
    return shuffles() ? pattern_->digits : 0;
  }

  const block_reading<Order>* reading_ = nullptr;
  const block_pattern<Order>* pattern_;
  std::size_t entries_ = 1;
  alignas(vector_bytes) walker<N, Order, vector_bytes> base_;
};

// Writes consecutive entries to memory, n bytes each, starting from rank `first`.
template <std::size_t N, order Order>
class block_reader {
 public:
  block_reader(std::size_t n, const block_pattern<Order>& pattern, std::uint64_t first,
               kernel chosen = kernel_for(active_level()))
      : blocks_{n, &pattern}, kernel_{chosen} {
    if constexpr (unrankable<Order>) offset_ = blocks_.seek(first);
  }

  // Reads up to `most` entries, but not past the end of a block, and returns how many.
  std::size_t read(std::int8_t* out, std::uint64_t most) {
    const std::size_t count = smaller<std::uint64_t>(most, blocks_.entries() - offset_);
    blocks_.write(kernel_, offset_, count, out);
    offset_ += count;
    if (offset_ == blocks_.entries() && blocks_.template step<way::forwards>()) offset_ = 0;
    return count;
  }

 private:
  block_sequence<N, Order> blocks_;
  std::size_t offset_ = 0;
  kernel kernel_;
};

}  // namespace twisted::detail
