// Kept for programs that include this path. The code is in core/data/apply.hpp.
#include <twisted/core/data/apply.hpp>
