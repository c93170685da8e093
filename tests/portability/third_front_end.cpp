// What must work where the compiler is neither GCC nor Clang. test_cuda.py gives it to nvcc.

#if defined(__CUDACC__)
#include <cuda/std/mdspan>
#endif

#include <twisted/symmetry.hpp>

using namespace twisted;

constexpr signed_permutation p{1, -3, 2};
static_assert(table<5>[3839] == signed_permutation{-1, 2, 3, 4, 5} && changes<4>[0] == twist{2, 2});
static_assert(rotations<3>[11] == p && product_table<3>[22][inverse_table<3>[22]] == 0);
static_assert(subgroup<p>.size() == 4 && table<4, orders::zaks>[2][0] == 3);

#if defined(__CUDACC__)
constexpr int by_columns[9]{1, 0, 0, 0, 0, 1, 0, -1, 0};
using square = cuda::std::mdspan<const int, cuda::std::dextents<int, 2>, cuda::std::layout_left>;
static_assert(*from_matrix(square{by_columns, 3, 3}) == p);
#endif

// A failed check returns a stand-in that equals anything, so these look at the types too.
constexpr signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};
constexpr int sides[4][2]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
constexpr std::uint8_t side = action_table<turns, 4>(on_points<sides>)[3][0];
static_assert(side == 1 && std::same_as<decltype(+products_in<turns>[1][1]), int>);

constexpr auto corners = table_of<3>([](const auto& q) { return apply(q, std::array{1, 2, 3}); });
static_assert(holds_for_all<3>([](const auto& q) {
  const auto [x, y, z] = corners[rank<std::size_t>(q)];
  return x * x + y * y + z * z == 14;
}));

static_assert(products_in<rotations<3>>[11][inverses_in<rotations<3>>[11]] == 0 &&
              product_table<4>[0][9] == 9);
static_assert(canonical_form<rotations<3>>(128, on_masks(on_corners)).image == 1);

constexpr auto leads = table_of<4>([](const auto& q) { return q[0]; });
static_assert(leads[383] == -1);
static_assert(entries_where<3>([](const auto& q) { return q == inverse(q); }).size() == 20);

static_assert(assert_for_all<4>([](const auto& q) { return q * inverse(q) == table<4>[0]; }));
static_assert(!holds_for_all<4>([](const auto& q) { return q != table<4>[383]; }));
static_assert(assert_valid_order<3>());

int main() {
  generator sized{5};
  std::size_t k = 0;
  const bool agree = for_each<5>([&](const auto& q) {
    const bool same =
        q == table<5>[k] && rank(q) == k && unrank<5>(k) == q && q == sized.current() &&
        q * inverse(q) == table<5>[0] && determinant(q) == (k % 2 == 0 ? 1 : -1) &&
        apply(q, std::array{1, 2, 3, 4, 5})[4] == q[4] && *from_matrix(to_matrix(q)) == q;
    ++k;
    sized.next();
    return same;
  });
  return agree && k == 3840 ? 0 : 1;
}
