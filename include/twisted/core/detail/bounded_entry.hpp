#pragma once

#include <span>

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// Lexicographic, so a prefix comes first.
template <integer Symbol>
constexpr std::strong_ordering compare_symbols(const Symbol* a, std::size_t a_size, const Symbol* b,
                                               std::size_t b_size) noexcept {
  for (std::size_t i = 0; i != a_size && i != b_size; ++i) {
    if (a[i] != b[i])
      return a[i] < b[i] ? std::strong_ordering::less : std::strong_ordering::greater;
  }
  return a_size <=> b_size;
}

// An entry whose length is chosen at run time. It is a value, and reads like a span of itself.
template <integer Symbol>
struct bounded_entry {
  using value_type = Symbol;
  using size_type = std::size_t;
  using iterator = typename std::span<const Symbol>::iterator;
  using const_iterator = iterator;

  [[nodiscard]] constexpr const Symbol& operator[](std::size_t i) const noexcept {
    return detail_symbols[i];
  }
  [[nodiscard]] constexpr std::size_t size() const noexcept { return detail_size; }
  [[nodiscard]] constexpr std::size_t size_bytes() const noexcept { return all().size_bytes(); }
  [[nodiscard]] constexpr bool empty() const noexcept { return detail_size == 0; }
  [[nodiscard]] constexpr const Symbol* data() const noexcept { return detail_symbols; }
  [[nodiscard]] constexpr iterator begin() const noexcept { return all().begin(); }
  [[nodiscard]] constexpr iterator end() const noexcept { return all().end(); }
  [[nodiscard]] constexpr auto rbegin() const noexcept { return all().rbegin(); }
  [[nodiscard]] constexpr auto rend() const noexcept { return all().rend(); }
  [[nodiscard]] constexpr const Symbol& front() const noexcept { return all().front(); }
  [[nodiscard]] constexpr const Symbol& back() const noexcept { return all().back(); }
  [[nodiscard]] constexpr auto first(std::size_t count) const { return all().first(count); }
  [[nodiscard]] constexpr auto last(std::size_t count) const { return all().last(count); }
  [[nodiscard]] constexpr auto subspan(std::size_t offset, std::size_t count = dynamic) const {
    return all().subspan(offset, count);
  }
  template <std::size_t Count>
  [[nodiscard]] constexpr auto first() const {
    return all().template first<Count>();
  }
  template <std::size_t Count>
  [[nodiscard]] constexpr auto last() const {
    return all().template last<Count>();
  }
  template <std::size_t Offset, std::size_t Count = dynamic>
  [[nodiscard]] constexpr auto subspan() const {
    return all().template subspan<Offset, Count>();
  }

  friend constexpr bool operator==(const bounded_entry& a, const bounded_entry& b) noexcept {
    return std::is_eq(a <=> b);
  }

  friend constexpr std::strong_ordering operator<=>(const bounded_entry& a,
                                                    const bounded_entry& b) noexcept {
    return detail::compare_symbols(a.detail_symbols, a.detail_size, b.detail_symbols,
                                   b.detail_size);
  }

  // Not part of the interface. The symbols past the size are 0.
  Symbol detail_symbols[max_size]{};
  std::uint8_t detail_size = 0;

 private:
  [[nodiscard]] constexpr std::span<const Symbol> all() const noexcept {
    return {detail_symbols, detail_size};
  }
};

}  // namespace twisted::detail
