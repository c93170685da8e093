// The whole algorithm: read the signed ruler sequence, and make the twist that each term calls for.

#include <twisted/twisted.hpp>

constexpr int n = 4;
// The bases are n down to 1, and then n twos.
inline constexpr auto& ruler = twisted::signed_ruler_table<4, 3, 2, 1, 2, 2, 2, 2>;

constexpr int position_of(int symbol, const twisted::signed_permutation<n>& entry) {
  int position = 0;
  for (const int v : entry) {
    if (v == symbol || v == -symbol) break;
    ++position;
  }
  return position;
}

constexpr twisted::twist twist_for(int term, const twisted::signed_permutation<n>& entry) {
  const int digit = term < 0 ? -term : term;
  // Each of the last n digits twists one symbol alone.
  if (digit > n) return {position_of(2 * n + 1 - digit, entry), 1};
  // Each of the first n twists one symbol with a neighbour: the left one for +, the right for -.
  const int position = position_of(n + 1 - digit, entry);
  return {term > 0 ? position - 1 : position, 2};
}

constexpr auto entries = [] {
  std::array<twisted::signed_permutation<n>, ruler.size() + 1> all{};  // all[0] is 1 2 3 4
  for (std::size_t k = 0; k != ruler.size(); ++k)
    all[k + 1] = twisted::apply(twist_for(ruler[k], all[k]), all[k]);
  return all;
}();

static_assert(entries == twisted::table<n>);

int main() {}
