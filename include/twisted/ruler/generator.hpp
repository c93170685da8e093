#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/signed_permutation.hpp>
#include <twisted/ruler/detail/engine.hpp>

namespace twisted {

/// The most bases that a ruler generator takes at run time.
inline constexpr std::size_t max_bases = 256;

namespace detail {

// The members of ruler_generator and signed_ruler_generator.
template <bool Signed, int... Bases>
class basic_ruler_generator {
  static_assert(((Bases >= 1) && ...), "twisted::ruler_generator: every base must be at least 1");
  static constexpr bool fixed = sizeof...(Bases) > 0;
  static constexpr std::size_t capacity = fixed ? sizeof...(Bases) : max_bases;
  static constexpr int largest = fixed ? largest_base(std::array<int, sizeof...(Bases)>{Bases...})
                                       : std::numeric_limits<int>::max();

 public:
  /// At the start of the sequence for `Bases`.
  constexpr basic_ruler_generator() : engine_{bases()} {}

  /// At the start of the sequence for data that holds the bases, which it copies.
  template <integer_data Data>
    requires(!fixed)
  constexpr explicit basic_ruler_generator(const Data& data) {
    const elements_of<Data> list{data};
    size_ = list.size();
    require(size_ <= capacity, "twisted::ruler_generator: at most 256 bases at run time");
    for (std::size_t j = 0; j < size_; ++j) {
      require(between(list[j], 1, largest),
              "twisted::ruler_generator: every base must be at least 1, and fit in an int");
      bases_[j] = static_cast<int>(list[j]);
    }
    engine_ = decltype(engine_){bases()};
  }

  /// The next entry, or 0 at the end. Worst-case constant time.
  constexpr int next() noexcept { return read(engine_.next()); }

  /// Steps back over the entry before and returns it, or 0 at the start. Worst-case constant time.
  constexpr int prev() noexcept { return read(engine_.prev()); }

  /// Goes to where `position` calls of next() lead from the start.
  constexpr void seek(const integer auto& position) {
    int digits[capacity]{};
    require(split_rank(position, bases(), digits),
            "twisted::ruler_generator::seek: the position is negative or past the end");
    engine_.seek(digits);
  }

  /// Digit j, from 1, of the reflected mixed-radix Gray code at this position.
  [[nodiscard]] constexpr int digit(const integer auto& j) const
    requires Signed
  {
    require(between(j, 1, static_cast<int>(size_)),
            "twisted::signed_ruler_generator::digit: j must be in 1..number of bases");
    return engine_.gray_digit(static_cast<std::size_t>(j));
  }

 private:
  [[nodiscard]] constexpr std::span<const int> bases() const noexcept { return {bases_, size_}; }
  static constexpr int read(int entry) noexcept { return Signed || entry > 0 ? entry : -entry; }

  int bases_[capacity]{Bases...};
  std::size_t size_ = sizeof...(Bases);
  ruler_engine<capacity, digit_for<capacity, largest>> engine_;
};

}  // namespace detail

/// The ruler sequence, looplessly: `ruler_generator<3, 2>{}`, or `ruler_generator{bases}`.
template <int... Bases>
struct ruler_generator : detail::basic_ruler_generator<false, Bases...> {
  using detail::basic_ruler_generator<false, Bases...>::basic_ruler_generator;
};
template <detail::integer_data Data>
ruler_generator(const Data&) -> ruler_generator<>;

/// The signed ruler sequence, in the same way.
template <int... Bases>
struct signed_ruler_generator : detail::basic_ruler_generator<true, Bases...> {
  using detail::basic_ruler_generator<true, Bases...>::basic_ruler_generator;
};
template <detail::integer_data Data>
signed_ruler_generator(const Data&) -> signed_ruler_generator<>;

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
