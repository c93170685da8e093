// Kept for programs that include this path. The code is in core/data/negate.hpp.
#include <twisted/core/data/negate.hpp>
