// The paper's theorem. test_limits.py gives it the largest n.

#include "../support/theorem.hpp"

static_assert(theorem_holds<SYMBOLS, ENTRIES>());

int main() {}
