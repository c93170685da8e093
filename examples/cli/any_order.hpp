#pragma once

// The library's orders, chosen by name at run time. Ranks and counts can have 250 digits, so they
// cross this interface in decimal.

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <twisted/orders/order.hpp>

namespace cli {

using entry = std::span<const std::int8_t>;

/// Any order's move, as what it does to which positions.
struct change {
  const char* name;
  std::size_t position;
  std::size_t length;
};

/// Is handed each entry and the move that leads on from it, and returns whether to go on.
using visitor = std::function<bool(entry, const std::optional<change>&)>;

struct any_order {
  const char* name;
  twisted::alphabet symbols;
  bool twists;  ///< whether every move is a twist
  std::string (*count)(std::size_t n);
  std::string (*rank)(entry);
  void (*walk)(std::size_t n, const std::string& from, const visitor&);
};

/// The default comes first.
std::span<const any_order> all_orders();

/// Says that `rank` is past the end.
[[noreturn]] void refuse_rank(const any_order& order, std::size_t n, const std::string& rank);

/// How many entries there are from rank `from` on, capped at the largest 64-bit number.
std::uint64_t entries_from(const any_order& order, std::size_t n, const std::string& from);

/// The number of entries. If `fits` rejects that, it refuses with `limit` and the largest n that
/// would do.
std::uint64_t entries_within(const any_order& order, std::size_t n, const std::string& limit,
                             const std::function<bool(std::size_t n, std::uint64_t entries)>& fits);

}  // namespace cli
