#pragma once

#include <twisted/twisted.hpp>

extern const std::array<twisted::signed_permutation<3>, 48> mountings;

using addresses = std::array<const void*, 4>;
addresses seen_from_the_other_unit();
