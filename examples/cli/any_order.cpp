#include "any_order.hpp"

#include <algorithm>

#include <boost/multiprecision/cpp_int.hpp>

#include <twisted/twisted.hpp>

#include "failure.hpp"

namespace cli {
namespace {

using big = boost::multiprecision::cpp_int;

// Each kind of move that an order makes needs one of these.
change describe(twisted::twist m, std::size_t /*n*/) { return {"twist", m.position, m.length}; }
change describe(twisted::reversal m, std::size_t /*n*/) {
  return {"reverse", m.position, m.length};
}
change describe(twisted::prefix_rotation m, std::size_t /*n*/) { return {"rotate", 0, m.length}; }
change describe(twisted::coxeter_move m, std::size_t n) {
  return m.position + 1U == n ? change{"twist", m.position, 1} : change{"reverse", m.position, 2};
}
change describe(twisted::digit_step m, std::size_t /*n*/) { return {"complement", m.position, 1}; }
change describe(twisted::suffix_complement m, std::size_t n) {
  return {"complement", n - m.length, m.length};
}

// Boost's own constructor is not used, because it reads a leading zero as octal.
big from_decimal(const std::string& digits) {
  big value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

std::string to_decimal(const big& value) {
  std::string digits;
  for (big rest = value; digits.empty() || rest != 0; rest /= 10) {
    digits.push_back(static_cast<char>('0' + static_cast<int>(rest % 10)));
  }
  return {digits.rbegin(), digits.rend()};
}

// An order that does not say is not cyclic.
template <class Order>
concept cyclic = bool{Order::cyclic};

// The move from the last entry back to the first, if there is one. It covers exactly the positions
// where they differ.
template <twisted::order Order>
std::optional<change> closing_move(entry last) {
  const auto first = twisted::unrank<Order>(last.size(), 0);
  if (!cyclic<Order> || std::ranges::equal(last, first)) return std::nullopt;
  const auto from = std::mismatch(last.begin(), last.end(), first.begin()).first;
  const auto to = std::mismatch(last.rbegin(), last.rend(), first.rbegin()).first.base();
  const bool negates = to - from == 1 && Order::symbols == twisted::alphabet::signed_permutation;
  return change{negates ? "twist" : describe(twisted::move_t<Order>{}, last.size()).name,
                static_cast<std::size_t>(from - last.begin()), static_cast<std::size_t>(to - from)};
}

template <twisted::order Order>
void walk(std::size_t n, const std::string& from, const visitor& visit) {
  twisted::generator ahead{n, Order{}};
  ahead.seek(from_decimal(from));
  std::array<std::int8_t, twisted::max_size> symbols{};
  const entry here{symbols.data(), n};
  for (bool more = true; more;) {
    std::copy_n(ahead.current().begin(), n, symbols.begin());
    more = ahead.next();
    if (!visit(here, more ? describe(ahead.last_move(), n) : closing_move<Order>(here))) return;
  }
}

template <twisted::order Order>
constexpr any_order named(const char* name) {
  return {name,
          Order::symbols,
          cyclic<Order> && std::same_as<twisted::move_t<Order>, twisted::twist>,
          [](std::size_t n) { return to_decimal(twisted::count<Order, big>(n)); },
          [](entry symbols) { return to_decimal(twisted::rank<Order, big>(symbols)); },
          walk<Order>};
}

}  // namespace

std::span<const any_order> all_orders() {
  using namespace twisted::orders;
  static constexpr std::array orders{named<twisted_plain_changes>("twisted_plain_changes"),
                                     named<plain_changes>("plain_changes"),
                                     named<zaks>("zaks"),
                                     named<corbett>("corbett"),
                                     named<burnt_pancakes>("burnt_pancakes"),
                                     named<coxeter_changes>("coxeter_changes"),
                                     named<reflected_gray>("reflected_gray"),
                                     named<binary_counting>("binary_counting")};
  return orders;
}

void refuse_rank(const any_order& order, std::size_t n, const std::string& rank) {
  throw failure{"rank " + rank + " is past the end: the last for n = " + std::to_string(n) +
                " is " + to_decimal(from_decimal(order.count(n)) - 1)};
}

std::uint64_t entries_from(const any_order& order, std::size_t n, const std::string& from) {
  const big total = from_decimal(order.count(n));
  const big left = total - from_decimal(from);
  if (left <= 0) refuse_rank(order, n, from);
  constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
  return left > most ? most : static_cast<std::uint64_t>(left);
}

std::uint64_t entries_within(const any_order& order, std::size_t n, const std::string& limit,
                             const std::function<bool(std::size_t, std::uint64_t)>& fits) {
  std::size_t largest = n;
  while (!fits(largest, entries_from(order, largest, "0"))) --largest;
  if (largest == n) return entries_from(order, n, "0");
  throw failure{"n = " + std::to_string(n) + " is too large: " + limit + ", which allows n up to " +
                std::to_string(largest)};
}

}  // namespace cli
