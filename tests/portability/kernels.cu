// Calls every constexpr function from a kernel, on values that are known only at run time.
// test_cuda.py compiles this, and looks at the device code. run_kernels.cu runs it.

#include <twisted/hana.hpp>
#include <twisted/symmetry.hpp>

#include "../support/built_in_orders.hpp"

using namespace twisted;

// The last store survives only if some path leads through the whole body.
#define KERNEL(name)                                       \
  __device__ __forceinline__ void body_of_##name(int* io); \
  extern "C" __global__ void name(int* io) {               \
    body_of_##name(io);                                    \
    io[99] = 123456789;                                    \
  }                                                        \
  __device__ void body_of_##name(int* io)

// Device code cannot name a constant of the host, but can copy one.
#define COPY(name) constexpr auto name = twisted::name

struct sample3 {
  int x, y, z;
};

struct engine {
  using result_type = unsigned;
  static constexpr unsigned min() { return 0; }
  static constexpr unsigned max() { return ~0U; }
  constexpr unsigned operator()() { return state = state * 69069U + 1U; }
  unsigned state;
};

__device__ auto adding_to(int* io) {
  return
      [io](const auto& entry) { io[entry[0] + 20] = (3 * io[entry[0] + 20] + entry[1]) % 10007; };
}

// In a namespace, these get mangled names, which are the ones that the test looks for.
namespace lists {
constexpr signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};
constexpr int sides[4][2]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
}  // namespace lists
using namespace lists;

// clang-format off
KERNEL(values) {
  COPY(apply);
  const signed_permutation p{io[0], io[1], io[2]};
  const signed_permutation<> q{std::span{io, std::size_t(io[3])}};
  io[0] = apply(p, sample3{io[4], io[5], io[6]}).x + apply(q, std::array{1.F, 2.F, 3.F})[0];
  io[1] = apply(twist{io[7], io[8]}, p)[0] + (p < q) + int(count(io[9]));
  apply(p, std::span{io, 3});
}
template <std::size_t... N>
__device__ void multiply_each(int* io) {
  const auto multiply = [&](const auto& p, const auto& q) {
    io[10 + p.size()] = int(rank(p * inverse(q)) % 1000003) + determinant(p) + (p < q) + (p >= q) + power(p, io[3])[0] + int(period(q));
  };
  (multiply(unrank<N>(io[1] % count(N)), unrank<N>(io[2] % count(N))), ...);
}
KERNEL(each_size) { multiply_each<1, 2, 3, 4, 8, 16>(io); }
KERNEL(group) {
  const auto p = unrank<9>(io[0]);
  const auto q = unrank(io[1], io[2]);
  io[0] = int(rank(p * inverse(p * p)) + rank(q * inverse(q * p))) + determinant(p) + determinant(q);
  io[1] = from_sign_mask(to_sign_mask(p).indices, io[3])[0] + to_matrix(p)[1][2] + to_matrix(q)[1][2];
  io[1] += from_symbols(q).has_value() + from_indices(to_sign_mask(p).indices, io[3]).has_value();
  for_each_image(sample3{io[4], io[5], io[6]}, [&](sample3 image) { io[image.x] = image.y; });
}
KERNEL(exact_matrix) { io[0] = (*from_matrix(std::array{io[0] * 1.F, io[1] * 1.F, io[2] * 1.F, io[3] * 1.F}))[0]; }
KERNEL(nearest_matrix) {
  double m[9];
  for (int k = 0; k != 9; ++k) m[k] = io[k];
  io[0] = int(100 * to_quaternion(*nearest(m))[1]);
}
KERNEL(text) {
  const char* const symbols = reinterpret_cast<const char*>(io + 10);
  const char* const rows = reinterpret_cast<const char*>(io + 20);
  const std::string_view given{symbols, std::size_t(io[0])};
  const std::string_view matrix{rows, std::size_t(io[1])};
  io[0] = to_text(*parse<3>(given)).c_str()[1] + (to_axes(*parse(given)) == given) + parse<2>(given).error().message()[0];
  io[1] = to_matrix_text(*parse_matrix<3>(matrix)).c_str()[1] + (*parse_matrix(matrix))[0] + (*parse_nearest(matrix))[0];
  io[2] = (to_text(*parse<3>(symbols)) == "1 2 3") + (*parse_matrix<3>(rows))[0] + parse_nearest("1 0 0; 0 1 0; 0 0 1").has_value();
}
KERNEL(rulers) {
  signed_ruler_generator<3, 2> fixed;
  ruler_generator chosen{std::span{io, 3}};
  fixed.seek(io[3]);
  chosen.seek(io[4]);
  io[0] = fixed.next() + fixed.prev() + fixed.digit(1) + chosen.next() + chosen.prev();
}
KERNEL(every_entry) { for_each<5>(adding_to(io)); }
KERNEL(traversals) {
  for_each<5>(io[0], io[1], adding_to(io));
  for_each<20>(io[0], io[1], adding_to(io));
  for_each(io[2], adding_to(io));
  for_each_twist<5>([&](twist t) { ++io[50 + t.position]; });
  for_each_twist(io[3], [&](twist t) { ++io[60 + t.position]; });
  for_each_arrangement(std::span{io, std::size_t(io[4])}, [&](twist t) { io[9 + t.position] += io[0]; });
  double reals[4]{double(io[0]), 2, 3, 4};
  for_each_arrangement(std::span{reals}, [&](twist) { io[9] += int(reals[0]); });
  for (const auto& v : permutations(reals)) io[9] += int(v[0]);
  for (const auto& v : signed_permutations(reals)) io[9] += int(v[0]);
}
__device__ void walk(auto g, int* io) {
  g.seek(io[0]);
  g.next();
  g.prev();
  for (const auto& entry : g) adding_to(io)(entry);
}
KERNEL(generators) {
  walk(generator<5>{}, io);
  walk(generator{io[1]}, io);
  for (const auto entry : view<5>{}) adding_to(io)(entry);
  signed_permutation<5> some[7];
  fill<5>(some, io[2]);
  engine random{unsigned(io[3])};
  io[0] = view<5>{}[io[4]][0] + some[6][0] + int(shard<5>(io[5], io[6]).last) + sample<5>(random)[0] + sample(io[7], random)[0];
}
template <class... Order>
__device__ void walk_each(int* io) {
  (walk(generator<4, Order>{}, io), ...);
  (for_each<4, Order>(adding_to(io)), ...);
  io[0] = int((rank<Order>(unrank<4, Order>(io[1])) + ...));
}
KERNEL(every_order) {
#define AND_ORDER(name) , orders::name
  walk_each<orders::mixed_radix_gray<3, 2, 2, 2> EACH_BUILT_IN_ORDER(AND_ORDER)>(io);
}
KERNEL(packed) {
  constexpr auto entries = packed_table<3>;
  constexpr auto twists = packed_changes<3>;
  io[0] = entries[io[0]][0] + twists[io[1]].length;
  for (const twist t : twists) ++io[t.position];
}
KERNEL(proofs) {
  const auto below = [&](const auto& p, const auto&...) { return p[0] < io[0]; };
  io[1] = holds_for_all<3>(below) + holds_for_all_pairs<2>(below) + holds_for_all_steps<3>(below);
  io[2] = int(count_where<3>(below) + find_counterexample<3>(below).has_value() + count_where<turns>(below) + count_where<3>([](const auto& p) { return p[0] == 1; }));
}
KERNEL(cycles) {
  const auto p = unrank<9>(io[0]);
  const auto q = unrank(io[1], io[2]);
  io[0] = power(p, io[3])[0] + int(period(p) + coxeter_length(p) + twist_distance(p, q)) + cycle_type(p)[0];
  io[1] = power(q, io[3])[0] + int(period(q) + coxeter_length(q)) + cycle_type(q)[0];
  for_each_twist_between(p, q, [&](twist t) { ++io[t.position]; });
}
KERNEL(actions) {
  COPY(on_corners);
  constexpr auto on_board = on_cells<3>;
  constexpr auto on_sides = on_points<sides>;
  const auto p = unrank<2>(io[0]);
  io[0] = int(on_board(p, io[1]) + on_sides(p, io[2])) + on_masks(on_corners)(p, io[3]) + on_masks(on_board)(p, io[4]);
  io[1] = on_arrays(on_corners)(p, std::array{io[0], io[1], io[2], io[3]})[0] + move_cell(p, {io[4], io[5]}, {3, 2})[0];
  io[2] = int(grid_strides(p, {io[6], io[7]}).origin + index_in<turns>(p).value_or(9)) + is_group(std::array{p, p * p});
}
KERNEL(invariants) {
  COPY(apply);
  COPY(on_corners);
  const auto on_sets = on_masks(on_corners);
  const sample3 point{io[0], io[1], io[2]};
  const auto on_x = [=](const auto& p, sample3 v) { return apply(p, v).x; };
  io[0] = is_invariant<3>(io[2], on_sets) + is_invariant<turns>(io[3], on_sets) + breaking_generator<3>(io[4], on_sets).has_value() + assert_invariant<3>(io[5], on_sets);
  io[1] = canonical_form<3>(point, on_x).image + canonical_form<3>(io[6], on_sets).permutation[0] + canonical_form<5>(unsigned(io[7]), on_sets).permutation[0];
  io[2] = canonical_form<turns>(io[8], on_sets).permutation[0] + canonical_form<turns>(io[9], on_corners).permutation[0];
}
KERNEL(each_constant) { meta::for_each_constant<2>([&]<auto P>() { io[P[0] + 2] = 3 * io[P[0] + 2] + P[1]; }); }
KERNEL(tuples) {
  using boost::hana::at_c;
  const auto turned = meta::apply<signed_permutation{2, -1}>(boost::hana::tuple<int, long>{io[0], io[1]});
  io[0] = at_c<0>(at_c<1>(meta::permutations(turned))) + at_c<1>(at_c<3>(meta::signed_permutations(turned)));
}
// clang-format on
