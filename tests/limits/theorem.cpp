// The paper's theorem at the largest n.

#include "../support/theorem.hpp"

static_assert(theorem_holds<6, 46'080>());

int main() {}
