// Kept for programs that include this path. The code is in text/parse.hpp.
#include <twisted/text/parse.hpp>
