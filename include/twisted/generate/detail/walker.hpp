#pragma once

// The ruler engine driving an order: the paper's Algorithm 3, in both directions. Every table and
// traversal is built on this.

#include <twisted/generate/rank.hpp>
#include <twisted/ruler/detail/engine.hpp>

namespace twisted::detail {

// An entry whose length is chosen at run time.
template <integer Symbol, std::size_t Capacity>
struct bounded_entry {
  Symbol symbols[room_for(Capacity)]{};
  std::size_t length = 0;

  [[nodiscard]] constexpr Symbol* data() noexcept { return symbols; }
  [[nodiscard]] constexpr const Symbol* data() const noexcept { return symbols; }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return length; }
  friend constexpr bool operator==(const bounded_entry&, const bounded_entry&) = default;
};

template <std::size_t N, order Order>
inline constexpr int largest_base_of = largest_base(bases_of<Order>{capacity_of<N, Order>});

template <std::size_t N, order Order>
class walker {
  static constexpr bool fixed = N != std::dynamic_extent;
  static_assert(!fixed || accepts<Order>(N),
                "twisted::generator: n must be in 0..127, and one that the order takes");

  static constexpr std::size_t capacity = capacity_of<N, Order>;
  static constexpr std::size_t digit_capacity = digit_capacity_of<N, Order>;
  using symbol = symbol_of<Order>;
  using digit = digit_for<digit_capacity, largest_base_of<N, Order>>;
  using memory = memory_of<Order, capacity>;
  using storage =
      std::conditional_t<fixed, entry_t<capacity, Order>, bounded_entry<symbol, capacity>>;

 public:
  // `n` is already checked. The first `held` digits stay at 0, as if their bases were 1.
  constexpr explicit walker(std::size_t n = N, std::size_t held = 0)
      : entry_{sized(n)}, ruler_{bases_of<Order>{size(), held}} {
    Order::start(writable(entry_));
    remember();
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return entry_.size(); }
  [[nodiscard]] constexpr move_t<Order> last_move() const noexcept { return last_; }

  [[nodiscard]] constexpr decltype(auto) current() const noexcept {
    if constexpr (fixed) {
      return (entry_);
    } else {
      return std::span<const symbol>{entry_.data(), size()};
    }
  }

  template <way Way>
  constexpr bool step() {
    const int ruler_entry = Way == way::forwards ? ruler_.next() : ruler_.prev();
    if (digit_capacity == 0 || ruler_entry == 0) return false;
    last_ = make_move<Order, Way>(writable(entry_), ruler_entry, memory_);
    return true;
  }
  constexpr bool next() { return step<way::forwards>(); }

  // At the last of several entries of a cyclic order: the move back to the first, which is the
  // slowest digit that moves, stepping down once more.
  [[nodiscard]] constexpr move_t<Order> closing_move() const {
    const bases_of<Order> bases{size()};
    std::size_t slowest = bases.size();
    while (bases[slowest - 1] == 1) --slowest;
    walker closed = *this;
    const auto move = make_move<Order, way::forwards>(writable(closed.entry_),
                                                      -static_cast<int>(slowest), closed.memory_);
    require(closed.entry_ == walker{size()}.entry_,
            "twisted::changes: the order says it is cyclic, but its last move does not close it");
    return move;
  }

  // `held` is as it was at construction.
  constexpr void seek(const integer auto& position, std::size_t held = 0) {
    static_assert(unrankable<Order>,
                  "twisted::generator::seek: this order has no efficient unrank (from_digits)");
    const bases_of<Order> bases{size(), held};
    digit_buffer<N, Order> digits{};
    require(split_rank(position, bases, digits.data()),
            "twisted::generator::seek: the rank is negative or past the end");
    ruler_.seek(digits.data());
    if constexpr (unrankable<Order>) write_entry<Order>(writable(entry_), bases, digits.data());
    remember();
    last_ = {};
  }

 private:
  static constexpr storage sized(std::size_t n) {
    if constexpr (fixed) {
      return {};
    } else {
      require(sizeof(digit) > 1 || largest_base(bases_of<Order>{n}) <= 256,
              "twisted::generator: the order's largest base must not shrink as n grows");
      return {{}, n};
    }
  }

  constexpr void remember() { memory_ = memory{std::span<const symbol>{entry_.data(), size()}}; }

  storage entry_;  // first, for block_walker
  move_t<Order> last_{};
  memory memory_{};
  ruler_engine<digit_capacity, digit> ruler_;
};

}  // namespace twisted::detail
