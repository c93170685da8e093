// Kept for programs that include this path. The code is in text/result.hpp.
#include <twisted/text/result.hpp>
