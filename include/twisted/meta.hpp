#pragma once

// Generic programming without Boost: the same orders and actions, on lists of types and as template
// arguments. hana.hpp adds tuples of values.

#include <twisted/platform/prologue.hpp>

#include <twisted/twisted.hpp>

#include <twisted/meta/constants.hpp>
#include <twisted/meta/lists.hpp>

#include <twisted/platform/epilogue.hpp>
