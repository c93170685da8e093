// Kept for programs that include this path. The code is in compile_time/group_tables.hpp.
#include <twisted/compile_time/group_tables.hpp>
