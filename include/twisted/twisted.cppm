// `import twisted;`: the public names of twisted.hpp, symmetry.hpp, find_orbits.hpp, greedy.hpp,
// meta.hpp and io.hpp.

module;

#define TWISTED_DETAIL_MODULE 1
#if !defined(TWISTED_NO_FMT)
#define TWISTED_NO_FMT  // The module depends on nothing but the standard library.
#endif
#include <twisted/find_orbits.hpp>
#include <twisted/greedy.hpp>
#include <twisted/io.hpp>
#include <twisted/meta.hpp>
#include <twisted/symmetry.hpp>

export module twisted;

// clang-format off
export namespace twisted {

// core
using twisted::apply, twisted::count, twisted::coxeter_move, twisted::data_traits,
    twisted::digit_step, twisted::get, twisted::integer, twisted::max_size, twisted::negate,
    twisted::precondition_error, twisted::precondition_handler, twisted::prefix_rotation,
    twisted::reversal, twisted::set_precondition_handler, twisted::signed_permutation,
    twisted::suffix_complement, twisted::twist, twisted::operator==, twisted::operator<=>;

// text
using twisted::cause, twisted::fixed_text, twisted::input_error, twisted::parse,
    twisted::parse_matrix, twisted::result, twisted::to_axes, twisted::to_matrix_text,
    twisted::to_text;

// group
using twisted::determinant, twisted::from_indices, twisted::from_matrix, twisted::from_sign_mask,
    twisted::from_symbols, twisted::inverse, twisted::nearest, twisted::parse_nearest,
    twisted::permutation_and_mask, twisted::to_matrix, twisted::to_quaternion,
    twisted::to_sign_mask, twisted::operator*;

// ruler
using twisted::max_bases, twisted::ruler_generator, twisted::ruler_table,
    twisted::signed_ruler_generator, twisted::signed_ruler_table;

// orders
using twisted::alphabet, twisted::enable_blocks, twisted::entry_t, twisted::move_t, twisted::order;

namespace orders {
using orders::binary_counting, orders::burnt_pancakes, orders::corbett, orders::coxeter_changes,
    orders::mixed_radix_gray, orders::plain_changes, orders::reflected_gray,
    orders::twisted_plain_changes, orders::zaks;
}  // namespace orders

// generate
using twisted::changes, twisted::fill, twisted::for_each, twisted::for_each_arrangement,
    twisted::for_each_image, twisted::for_each_twist, twisted::generator, twisted::permutations,
    twisted::rank, twisted::rank_range, twisted::sample, twisted::shard,
    twisted::signed_permutations, twisted::table, twisted::unrank, twisted::view;

// compile_time
using twisted::assert_for_all, twisted::assert_for_all_pairs, twisted::assert_for_all_steps,
    twisted::assert_valid_order, twisted::count_where, twisted::counterexample,
    twisted::entries_where, twisted::find_counterexample, twisted::holds_for_all,
    twisted::holds_for_all_pairs, twisted::holds_for_all_steps, twisted::inverse_table,
    twisted::pieces_of, twisted::product_table, twisted::rotations, twisted::table_of,
    twisted::tabulate;
using twisted::assert_for_all_permutations, twisted::assert_for_all_signed_permutations;

// embedded
using twisted::packed_changes, twisted::packed_entries, twisted::packed_table,
    twisted::packed_twists;

// symmetry
using twisted::assert_invariant, twisted::breaking_generator, twisted::canonical_form,
    twisted::class_representatives, twisted::coxeter_length, twisted::cycle_lengths,
    twisted::cycle_type, twisted::for_each_twist_between, twisted::is_invariant,
    twisted::least_image, twisted::period, twisted::power, twisted::subgroup,
    twisted::twist_distance;
using twisted::grid_strides, twisted::index_in, twisted::inverses_in, twisted::is_group,
    twisted::move_cell, twisted::on_arrays, twisted::on_cells, twisted::on_corners,
    twisted::on_masks, twisted::on_points, twisted::orbits, twisted::products_in;
using twisted::action_table, twisted::find_orbits;

// greedy
using twisted::greedy, twisted::greedy_move, twisted::greedy_result;

namespace meta {
using meta::apply, meta::apply_t, meta::for_each_constant, meta::permutations_t,
    meta::signed_permutations_t, meta::with_constant;
}  // namespace meta

// io
using twisted::PrintTo, twisted::to_c_array, twisted::to_string, twisted::operator<<;

}  // namespace twisted
// clang-format on

// Clang 22 leaves out of a module what a header adds to the standard library's variable templates.
// The constraints make these more specialised than the header's, and so no second definitions.
template <std::size_t N, twisted::order Order>
inline constexpr bool std::ranges::enable_view<twisted::view<N, Order>> = true;
template <std::size_t N, twisted::order Order>
inline constexpr bool std::ranges::enable_borrowed_range<twisted::view<N, Order>> = true;

// GCC 15 and 16 drop a header's specialisation of a class template, unless the module itself uses
// it.
namespace twisted::detail {
struct kept_specialisations {
  std::hash<signed_permutation<1>> permutation_hash;
  std::hash<cycle_lengths> lengths_hash;
  std::hash<twist> twist_hash;
#if defined(__cpp_lib_format)
  std::formatter<signed_permutation<1>> permutation_formatter;
  std::formatter<cycle_lengths> lengths_formatter;
  std::formatter<twist> other_formatter;
#endif
};
}  // namespace twisted::detail
