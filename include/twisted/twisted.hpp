#pragma once

// The main header: everything that needs no heap, streams, threads or other libraries.

#include <twisted/platform/prologue.hpp>
TWISTED_DETAIL_BEGIN_OWN_PACKING

// These are listed in order of dependence, which keeps the "included from" lines of an error few.
// clang-format off
#include <twisted/core/precondition.hpp>
#include <twisted/core/integer.hpp>
#include <twisted/core/printing.hpp>
#include <twisted/core/data/traits.hpp>
#include <twisted/core/signed_permutation.hpp>
#include <twisted/core/data/negate.hpp>
#include <twisted/core/data/apply.hpp>
#include <twisted/core/twist.hpp>
#include <twisted/core/moves.hpp>
#include <twisted/core/count.hpp>

#include <twisted/text/result.hpp>
#include <twisted/text/parse.hpp>
#include <twisted/text/write.hpp>
#include <twisted/text/matrix.hpp>

#include <twisted/group/action.hpp>
#include <twisted/group/product.hpp>
#include <twisted/group/matrix.hpp>
#include <twisted/group/mounting.hpp>
#include <twisted/group/from_numbers.hpp>
#include <twisted/group/sign_mask.hpp>

#include <twisted/ruler/generator.hpp>
#include <twisted/ruler/table.hpp>

#include <twisted/orders/order.hpp>
#include <twisted/orders/plain_changes.hpp>
#include <twisted/orders/twisted_plain_changes.hpp>
#include <twisted/orders/binary_counting.hpp>
#include <twisted/orders/burnt_pancakes.hpp>
#include <twisted/orders/corbett.hpp>
#include <twisted/orders/coxeter_changes.hpp>
#include <twisted/orders/mixed_radix_gray.hpp>
#include <twisted/orders/reflected_gray.hpp>
#include <twisted/orders/zaks.hpp>

#include <twisted/generate/rank.hpp>
#include <twisted/generate/table.hpp>
#include <twisted/generate/for_each.hpp>
#include <twisted/generate/for_each_twist.hpp>
#include <twisted/generate/for_each_arrangement.hpp>
#include <twisted/generate/for_each_image.hpp>
#include <twisted/generate/permutations.hpp>
#include <twisted/generate/fill.hpp>
#include <twisted/generate/generator.hpp>
#include <twisted/generate/view.hpp>
#include <twisted/generate/sample.hpp>
#include <twisted/generate/shard.hpp>

#include <twisted/compile_time/pieces.hpp>
#include <twisted/compile_time/tables.hpp>
#include <twisted/compile_time/assertions.hpp>
#include <twisted/compile_time/proofs.hpp>
#include <twisted/compile_time/permutation_proofs.hpp>
#include <twisted/compile_time/arrays.hpp>
#include <twisted/compile_time/valid_order.hpp>
#include <twisted/compile_time/rotations.hpp>
#include <twisted/compile_time/group_tables.hpp>

#include <twisted/embedded/packed_changes.hpp>
#include <twisted/embedded/packed_table.hpp>
// clang-format on

TWISTED_DETAIL_END_OWN_PACKING
#include <twisted/platform/epilogue.hpp>
