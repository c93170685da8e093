#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace baseline {

// The paper's loopless algorithm: focus pointers over the bases n, ..., 2 and n twos, an inverse to
// find symbols, and the twists written in line.
template <std::size_t N, std::invocable<const std::int8_t*, std::size_t> Visitor>
constexpr void papers_step(Visitor& visit) {
  constexpr int n = N;
  constexpr int m = 2 * n - 1;
  std::int8_t p[N]{};
  int where[N + 1]{};
  int digit[2 * N]{};
  int top[2 * N]{};
  int direction[2 * N]{};
  int focus[2 * N]{};
  for (int i = 0; i < n; ++i) p[where[i + 1] = i] = static_cast<std::int8_t>(i + 1);
  for (int j = 0; j <= m; ++j) {
    top[j] = j < n - 1 ? n - 1 - j : 1;
    direction[j] = 1;
    focus[j] = j;
  }
  visit(p, N);
  for (int j = 0; (j = focus[0]) != m; visit(p, N)) {
    focus[0] = 0;
    const int d = direction[j];
    digit[j] += d;
    if (digit[j] == 0 || digit[j] == top[j]) {
      direction[j] = -d;
      focus[j] = focus[j + 1];
      focus[j + 1] = j + 1;
    }
    if (j < n - 1) {
      const int from = where[n - j];
      const int to = from - d;
      const std::int8_t passed = p[to];
      p[to] = static_cast<std::int8_t>(-p[from]);
      p[from] = static_cast<std::int8_t>(-passed);
      where[n - j] = to;
      where[passed < 0 ? -passed : passed] = from;
    } else {
      const int at = where[m - j];
      p[at] = static_cast<std::int8_t>(-p[at]);
    }
  }
}

}  // namespace baseline
