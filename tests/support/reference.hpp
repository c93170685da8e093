#pragma once

// The orders and the ruler sequences, by their definitions. Nothing here uses the library.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace reference {

// The first n symbols are the entry, and the rest are 0.
using state = std::array<std::int8_t, 8>;

constexpr int size_of(int symbol) { return symbol < 0 ? -symbol : symbol; }
constexpr std::size_t index(int i) { return static_cast<std::size_t>(i); }

constexpr int find(const state& s, int symbol) {
  int i = 0;
  while (size_of(s[index(i)]) != symbol) ++i;
  return i;
}

// Reverses s[first..last] and multiplies it by `sign`, if that lies within the entry.
constexpr std::optional<state> flipped(const state& s, int n, int first, int last, int sign) {
  if (first < 0 || last >= n) return std::nullopt;
  state t = s;
  for (int i = first; i <= last; ++i) {
    t[index(i)] = static_cast<std::int8_t>(sign * s[index(first + last - i)]);
  }
  return t;
}

constexpr state complemented(state s, int first, int last) {
  for (int i = first; i <= last; ++i) s[index(i)] = s[index(i)] == 0 ? 1 : 0;
  return s;
}

// A definition has the name of its order, and takes one of two forms:
//
// - A greedy one has moves(n) moves, of which move(s, n, 0) is the most preferred. It starts from
//   zeros if `bits` is true, and otherwise from the identity.
// - Any other has list(n, visit), which calls visit(state) for each entry in turn.
template <class Definition>
concept is_greedy = requires { Definition::moves(0); };

struct twisted_plain_changes {
  static constexpr bool bits = false;
  static constexpr int moves(int n) { return 3 * n; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    if (k >= 2 * n) return flipped(s, n, find(s, 3 * n - k), find(s, 3 * n - k), -1);
    const int first = find(s, n - k / 2) - 1 + k % 2;
    return flipped(s, n, first, first + 1, -1);
  }
};

struct plain_changes {
  static constexpr bool bits = false;
  static constexpr int moves(int n) { return 2 * n; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    const int first = find(s, n - k / 2) - 1 + k % 2;
    return flipped(s, n, first, first + 1, 1);
  }
};

template <int Sign>
struct pancakes {
  static constexpr bool bits = false;
  static constexpr int moves(int n) { return n; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    return flipped(s, n, 0, k, Sign);
  }
};
using zaks = pancakes<1>;
using burnt_pancakes = pancakes<-1>;

struct corbett {
  static constexpr bool bits = false;
  static constexpr int moves(int n) { return n - 1; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    const int length = k % 2 == 0 ? n - k / 2 : 2 + k / 2;
    state t = s;
    for (int i = 0; i < length; ++i) t[index((i + 1) % length)] = s[index(i)];
    return t;
  }
};

struct coxeter_changes {
  static constexpr bool bits = false;
  static constexpr int moves(int n) { return 2 * n; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    const int at = find(s, 1 + k / 2);
    if (k % 2 == 1) return flipped(s, n, at - 1, at, 1);
    return at == n - 1 ? flipped(s, n, at, at, -1) : flipped(s, n, at, at + 1, 1);
  }
};

template <bool WholeSuffix>
struct bit_flips {
  static constexpr bool bits = true;
  static constexpr int moves(int n) { return n; }
  static constexpr std::optional<state> move(const state& s, int n, int k) {
    return complemented(s, n - 1 - k, WholeSuffix ? n - 1 : n - 1 - k);
  }
};
using reflected_gray = bit_flips<false>;
using binary_counting = bit_flips<true>;

template <class Definition>
constexpr state start(int n) {
  state s{};
  for (int i = 0; i < n; ++i) s[index(i)] = static_cast<std::int8_t>(Definition::bits ? 0 : i + 1);
  return s;
}

// A different number below 2^n n! for each signed permutation: its Lehmer code, with the signs.
constexpr std::size_t number_of(const std::int8_t* symbols, int n) {
  int number = 0;
  for (int i = 0; i < n; ++i) {
    int smaller = 0;
    for (int j = i + 1; j < n; ++j) smaller += size_of(symbols[j]) < size_of(symbols[i]) ? 1 : 0;
    number = (number * (n - i) + smaller) * 2 + (symbols[i] < 0 ? 1 : 0);
  }
  return index(number);
}

// Calls visit(state) along the greedy order, for n up to 8.
template <class Definition>
void greedy(int n, auto visit) {
  std::size_t room = 1;
  for (int i = 1; i <= n; ++i) room *= index(2 * i);
  std::vector<bool> seen(room);
  const auto is_new = [&](const state& s) {
    std::size_t number = 0;
    for (int i = 0; Definition::bits && i < n; ++i) number = 2 * number + index(s[index(i)]);
    if (!Definition::bits) number = number_of(s.data(), n);
    const bool fresh = !seen[number];
    seen[number] = true;
    return fresh;
  };
  state s = start<Definition>(n);
  is_new(s);
  visit(s);
  for (int k = 0; k < Definition::moves(n); ++k) {
    if (const auto t = Definition::move(s, n, k); t && is_new(*t)) {
      visit(s = *t);
      k = -1;
    }
  }
}

// Calls visit(state) for each entry, whichever form the definition takes.
template <class Definition>
void list(int n, auto visit) {
  if constexpr (is_greedy<Definition>) {
    greedy<Definition>(n, visit);
  } else {
    Definition::list(n, visit);
  }
}

inline std::vector<int> ruler(const std::vector<int>& bases, bool is_signed) {
  std::vector<int> s;
  for (std::size_t m = 1; m <= bases.size(); ++m) {
    std::vector<int> mirrored{s.rbegin(), s.rend()};
    for (int& entry : mirrored) entry = -entry;
    std::vector<int> longer = s;
    for (int copy = 1; copy < bases[m - 1]; ++copy) {
      longer.push_back(static_cast<int>(m));
      for (const int entry : is_signed&& copy % 2 == 1 ? mirrored : s) longer.push_back(entry);
    }
    s = longer;
  }
  return s;
}

}  // namespace reference
