#pragma once

// What lies between one signed permutation and the whole group: cycles, distances, classes,
// subgroups and invariants. All of it works in a constant expression, with no heap.

#include <twisted/core/detail/prologue.hpp>

#include <twisted/twisted.hpp>

#include <twisted/symmetry/detail/actions.hpp>
#include <twisted/symmetry/detail/classes.hpp>
#include <twisted/symmetry/detail/cycles.hpp>
#include <twisted/symmetry/detail/distances.hpp>
#include <twisted/symmetry/detail/subgroup.hpp>

#include <twisted/core/detail/epilogue.hpp>
