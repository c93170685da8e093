#pragma once

// The light header. It gives `table` and `changes` for the default order, with
// `signed_permutation<N>` and `twist`, and compiles faster than <twisted/twisted.hpp>.

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/detail/rows/tables.hpp>  // IWYU pragma: export

#include <twisted/platform/epilogue.hpp>
