#pragma once

#include <twisted/generate/detail/blocks/pattern.hpp>

namespace twisted::detail {

// Walks an order a block at a time; its users keep their own place within the block. Where blocks
// are not available, as in a constant expression, each block is one entry: the base itself.
template <std::size_t N, order Order>
class block_sequence {
 public:
  constexpr explicit block_sequence(std::size_t n = N)
      : block_sequence{n, pattern_for<N, Order>(n)} {}

  constexpr block_sequence(std::size_t n, const block_pattern<Order>* pattern)
      : pattern_{pattern}, base_{n, held()} {
    if (!shuffles()) return;
    entries_ = pattern_->entries;
    reading_ = &pattern_->forwards;
  }

  [[nodiscard]] constexpr bool shuffles() const noexcept { return pattern_ != nullptr; }
  [[nodiscard]] constexpr std::size_t entries() const noexcept { return entries_; }
  [[nodiscard]] constexpr const auto& base() const noexcept { return base_; }
  [[nodiscard]] constexpr auto& base() noexcept { return base_; }

  // Goes to the block that holds `position`, and returns its offset there.
  constexpr std::size_t seek(std::uint64_t position) {
    const std::uint64_t block = position / entries_;
    base_.seek(block, held());
    if (shuffles()) reading_ = block % 2 == 0 ? &pattern_->forwards : pattern_->forwards.reversed;
    return static_cast<std::size_t>(position % entries_);
  }

  template <way Way>
  constexpr bool step() {
    if constexpr (sweeps<Order>) {
      if (!base_.template step<Way>()) return false;
      if (shuffles()) reading_ = reading_->reversed;
    } else {
      // The step is made on the block's last entry, and gives the first of the next.
      static_assert(Way == way::forwards);
      if (reading_ == &pattern_->forwards) relabel(slots(entries_ - 1));
      if (!base_.next()) return false;
      reading_ = reading_->reversed;
      if (reading_ == &pattern_->backwards) relabel(pattern_->forwards.back_from_end);
    }
    return true;
  }

  // The move that step<Way>() made: the base's, carried to where the earlier block left that slot.
  template <way Way>
  [[nodiscard]] constexpr move_t<Order> crossing() const noexcept {
    move_t<Order> move = base_.last_move();
    if (shuffles()) {
      const auto* const earlier = Way == way::forwards ? reading_->reversed : reading_;
      move.position = earlier->back_from_end[move.position] % negative_slot;
    }
    return move;
  }

  // The rest are only for where it shuffles().

  [[nodiscard]] const move_t<Order>* moves() const noexcept { return reading_->moves; }

  // Relabelled, these 16 bytes give the entry at `offset`, and then bytes of no meaning.
  [[nodiscard]] const std::uint8_t* slots(std::size_t offset) const noexcept {
    return reading_->slots + offset * base_.size();
  }

  // Sixteen bytes that begin with the base's entry. They are read where they are, because a copy
  // made after a step would have to wait for every store still in flight.
  [[nodiscard]] const std::int8_t* labels() const noexcept { return base_.bytes(); }

  // Writes exactly `count` entries from `offset` on, all of them in this block.
  void write(kernel chosen, std::size_t offset, std::size_t count,
             std::int8_t* out) const noexcept {
    const std::size_t n = base_.size();
    (count * n >= 16 ? chosen : kernel_plain)(labels(), slots(offset), out, count * n);
  }

 private:
  void relabel(const std::uint8_t* pattern) {
    base_.rewrite([&](void* entry) { shuffle_into(entry, labels(), pattern); });
  }

  [[nodiscard]] constexpr std::size_t held() const noexcept {
    return shuffles() ? pattern_->digits : 0;
  }

  const block_reading<Order>* reading_ = nullptr;
  const block_pattern<Order>* pattern_;
  std::size_t entries_ = 1;
  alignas(16) walker<N, Order, 16> base_;
};

// Reads consecutive entries as packed bytes.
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
