#pragma once

// The built-in orders that take any n. Every test of all the orders reads this list, in C++ or
// through names.py. It is a macro because one name stands for an order, its reference and its
// files.
#define EACH_BUILT_IN_ORDER(WITH) \
  WITH(twisted_plain_changes)     \
  WITH(plain_changes)             \
  WITH(zaks)                      \
  WITH(corbett)                   \
  WITH(burnt_pancakes)            \
  WITH(coxeter_changes)           \
  WITH(reflected_gray)            \
  WITH(binary_counting)
