#pragma once

// The cursor behind view's iterators. A jump only notes the index, so iterator arithmetic is
// constant time; the work is done by whatever reads or steps next.

#include <twisted/generate/detail/walker.hpp>

namespace twisted::detail {

// Carries a walker along, for any order.
template <std::size_t N, order Order>
class stepping_cursor {
 public:
  constexpr stepping_cursor() = default;
  constexpr explicit stepping_cursor(std::int64_t index) : index_{index} {}

  [[nodiscard]] constexpr std::int64_t index() const noexcept { return index_; }

  [[nodiscard]] constexpr entry_t<N, Order> get() const {
    if constexpr (unrankable<Order>) {
      if (walked_ != index_) return unrank<N, Order>(index_);
    }
    return walker_.current();
  }

  constexpr void step_forward() {
    if (walked_ == index_++ && walker_.next()) ++walked_;
    catch_up();
  }

  constexpr void step_back() {
    if constexpr (undoable<Order>) {
      if (walked_ == index_ && walker_.template step<way::backwards>()) --walked_;
    }
    --index_;
    catch_up();
  }

  constexpr void jump(std::int64_t index) noexcept
    requires unrankable<Order>
  {
    index_ = index;
  }

 private:
  constexpr void catch_up() {
    if constexpr (unrankable<Order>) {
      if (walked_ == index_ || static_cast<std::uint64_t>(index_) >= count_of<N, Order>) return;
      walker_.seek(index_);
      walked_ = index_;
    }
  }

  std::int64_t index_ = 0;
  std::int64_t walked_ = 0;  // where walker_ stands
  walker<N, Order> walker_{N};
};

}  // namespace twisted::detail
