#pragma once

// What lies between one signed permutation and the whole group: cycles, distances, classes,
// subgroups and invariants. All of it works in a constant expression, with no heap.

#include <twisted/platform/prologue.hpp>

#include <twisted/twisted.hpp>

#include <twisted/symmetry/classes.hpp>
#include <twisted/symmetry/cycles.hpp>
#include <twisted/symmetry/distances.hpp>
#include <twisted/symmetry/invariants.hpp>
#include <twisted/symmetry/subgroup.hpp>

#include <twisted/platform/epilogue.hpp>
