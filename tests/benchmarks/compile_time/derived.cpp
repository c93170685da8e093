// A user's table or proof, chosen by WORKLOAD. With BY_HAND it is the same job in one loop, which
// needs the compiler's limits raised.
#include <twisted/twisted.hpp>

using namespace twisted;

#if defined(BY_HAND)
#include <algorithm>

// Calls visit(p) for each signed permutation, by next_permutation and a mask of signs.
template <std::size_t N>
constexpr void for_each_by_hand(auto visit) {
  std::int8_t magnitudes[N];
  for (std::size_t i = 0; i != N; ++i) magnitudes[i] = static_cast<std::int8_t>(i + 1);
  signed_permutation<N> p;
  do {
    for (unsigned signs = 0; signs != 1U << N; ++signs) {
      for (std::size_t i = 0; i != N; ++i)
        p.detail_symbols[i] =
            static_cast<std::int8_t>(((signs >> i) & 1U) != 0 ? -magnitudes[i] : magnitudes[i]);
      visit(p);
    }
  } while (std::next_permutation(magnitudes, magnitudes + N));
}

template <std::size_t N>
constexpr bool prove(auto predicate) {
  bool holds = true;
  for_each_by_hand<N>([&](const auto& p) { holds = holds && predicate(p); });
  return holds;
}
#else
template <std::size_t N>
constexpr bool prove(auto predicate) {
  return holds_for_all<N>(predicate);
}
#endif

#if WORKLOAD == 1 && defined(BY_HAND)
constexpr auto made = [] {
  std::array<std::uint64_t, count(6)> values{};
  for_each_by_hand<6>(
      [next = values.data()](const auto& p) mutable { *next++ = rank(inverse(p)); });
  return values;
}();
const void* kept() { return &made; }
#elif WORKLOAD == 1
constexpr auto made = table_of<6>([](const auto& p) { return rank(inverse(p)); });
const void* kept() { return &made; }

#elif WORKLOAD == 2 && defined(BY_HAND)
constexpr auto made = [] {
  std::array<signed_permutation<4>, 384> all{};
  for_each_by_hand<4>([&](const auto& p) { all[rank<std::size_t>(p)] = p; });
  std::array<std::uint16_t, std::size_t{384} * 384> products{};
  std::uint16_t* next = products.data();
  for (const auto& p : all) {
    for (const auto& q : all) *next++ = rank<std::uint16_t>(p * q);
  }
  return products;
}();
const void* kept() { return &made; }
#elif WORKLOAD == 2
const void* kept() { return &product_table<4>; }

#elif WORKLOAD == 3
static_assert(prove<6>([](const auto& p) { return p * inverse(p) == signed_permutation<6>{}; }));

#elif WORKLOAD == 4
constexpr auto leads_on = [](const auto& before, twist move, const auto& after) {
  return (move.length == 1 || move.length == 2) && apply(move, before) == after;
};
#if defined(BY_HAND)  // next_permutation does not take these steps, so this walks the order.
static_assert([] {
  detail::walker<6, orders::twisted_plain_changes> walker;
  for (auto before = walker.current(); walker.next(); before = walker.current()) {
    if (!leads_on(before, walker.last_move(), walker.current())) return false;
  }
  return true;
}());
#else
static_assert(holds_for_all_steps<6>(leads_on));
#endif

#elif WORKLOAD == 5
#if defined(BY_HAND)  // This proves less: nothing about stepping backwards or jumping.
static_assert([] {
  detail::walker<6, orders::twisted_plain_changes> walker;
  std::uint64_t k = 0;
  do {
    if (rank(walker.current()) != k || unrank<6>(k) != walker.current()) return false;
    ++k;
  } while (walker.next());
  return k == count(6);
}());
#else
static_assert(assert_valid_order<6, orders::twisted_plain_changes>());
#endif

#elif WORKLOAD == 6
// A heavy predicate: Gaussian elimination, as a user would write it.
constexpr double eliminated(std::array<std::array<double, 5>, 5> m) {
  double product = 1;
  for (std::size_t j = 0; j != 5; ++j) {
    std::size_t pivot = j;
    while (m[pivot][j] == 0) ++pivot;
    std::swap(m[pivot], m[j]);
    product *= pivot == j ? m[j][j] : -m[j][j];
    for (std::size_t i = j + 1; i != 5; ++i) {
      const double factor = m[i][j] / m[j][j];
      for (std::size_t k = j; k != 5; ++k) m[i][k] -= factor * m[j][k];
    }
  }
  return product;
}
static_assert(prove<5>([](const auto& p) {
  return eliminated(to_matrix<double>(p)) == determinant(p);
}));
#endif
