// Kept for programs that include this path. The code is in core/data/traits.hpp.
#include <twisted/core/data/traits.hpp>
