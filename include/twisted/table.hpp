#pragma once

// `table` and `changes` of the default order, and as little else as can be.

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/detail/rows/tables.hpp>

#include <twisted/platform/epilogue.hpp>
