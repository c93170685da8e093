#pragma once

// What lies between one signed permutation and the whole group: cycles, distances, classes,
// groups, their actions and their orbits. All of it works in a constant expression, with no heap.

#include <twisted/platform/prologue.hpp>

#include <twisted/twisted.hpp>

#include <twisted/symmetry/actions.hpp>
#include <twisted/symmetry/canonical_form.hpp>
#include <twisted/symmetry/classes.hpp>
#include <twisted/symmetry/cycles.hpp>
#include <twisted/symmetry/distances.hpp>
#include <twisted/symmetry/groups.hpp>
#include <twisted/symmetry/invariants.hpp>
#include <twisted/symmetry/lifts.hpp>
#include <twisted/symmetry/lists.hpp>
#include <twisted/symmetry/orbits.hpp>
#include <twisted/symmetry/subgroup.hpp>

#include <twisted/platform/epilogue.hpp>
